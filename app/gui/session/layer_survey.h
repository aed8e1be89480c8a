#pragma once

#include "app/gui/session/frame_cache.h"

namespace flipside::gui {

struct HiddenChange {
    int layers = 0;         ///< That are known to differ.
    bool isUnknown = false; ///< The files differ, and their layers have not been scored yet.

    bool isPossible() const { return layers > 0 || isUnknown; }
};

/// Scores each layer of the selected pair in the background.
class LayerSurvey : public QObject {
    Q_OBJECT

public:
    struct Layer {
        enum class State { Waiting, Identical, Changed, Missing, New, Alone };

        Pair pair;
        State state = State::Waiting;
        std::optional<double> score{};
        QImage thumbnail{};

        bool differs() const { return state >= State::Changed && state <= State::New; }
    };

    LayerSurvey(Session& session, const FrameCache& frames);

    /// None unless a file has several.
    const std::vector<Layer>& layers() const { return layers_; }
    bool isBusy() const { return task_.isBusy(); }
    /// The place of the layer on view, or -1.
    int shown() const;
    /// The names of those that differ, apart from the one on view.
    QStringList othersThatDiffer() const;
    /// Whether the list is of the pair on view. While playing, it is of the frame at which that began.
    bool isOfPairOnView() const;
    /// What a pair's other layers hide, if its scored one is the same. Any other pair's score tells of a change
    /// already.
    HiddenChange hiddenIn(const PairResult& result) const;
    void setPaused(bool paused);

Q_SIGNALS:
    void changed();
    /// hiddenIn() has a new answer for some pair.
    void learned();

private:
    void follow();
    void scoreNext();

    Session& session_;
    const FrameCache& frames_;
    std::vector<Layer> layers_;
    QStringList files_; ///< Their paths and digests.
    QStringList digests_;
    QHash<QStringList, int> changedByDigests_;
    LoadedContent loaded_;
    SettingsStack settings_;
    bool isPaused_ = false;
    Task task_;
};

} // namespace flipside::gui
