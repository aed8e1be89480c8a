#pragma once

#include "app/gui/session/frame_cache.h"

namespace flipside::gui {

/// Scores every pair in the background, onwards from the selected one, whose frame always goes first.
class Scorer : public QObject {
    Q_OBJECT

public:
    Scorer(Session& session, FrameCache& frames);

    bool isPaused() const { return isPaused_; }
    void setPaused(bool paused);

Q_SIGNALS:
    void pausedChanged(bool paused);

private:
    struct Worker {
        Task task;
        std::vector<Ticket> tickets; ///< Of the layers of one pair of files.
    };

    void dropStale();
    void fill();
    bool isWaiting(int index) const;
    std::vector<int> nextIndices() const;

    Session& session_;
    FrameCache& frames_;
    bool isPaused_ = false;
    SharedImage lastReference_; ///< The next pair may share it.
    std::vector<Worker> workers_;
};

} // namespace flipside::gui
