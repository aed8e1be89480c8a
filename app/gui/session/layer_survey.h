#pragma once

#include "app/gui/session/frame_cache.h"

namespace flipside::gui {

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
    /// Of a pair whose scored layer is the same, how many others differ. Unset if its files differ, and have not been
    /// surveyed yet. For any other pair it is 0, since its score tells of a change already.
    std::optional<int> hiddenChangesIn(const PairResult& result) const;
    void setPaused(bool paused);

Q_SIGNALS:
    void changed();

private:
    void follow();
    void scoreNext();

    Session& session_;
    const FrameCache& frames_;
    std::vector<Layer> layers_;
    QStringList files_; ///< Their paths and digests.
    QStringList digests_;
    QHash<QStringList, int> changedByDigests_;
    SettingsStack settings_;
    bool isPaused_ = false;
    Task task_;
};

} // namespace flipside::gui
