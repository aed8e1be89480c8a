#pragma once

#include "app/gui/session/frame_cache.h"
#include "app/gui/session/view_state.h"

#include <QElapsedTimer>

namespace flipside::gui {

/// The two clocks: the flip-book's, and the sequence's. Playing waits for a frame rather than skip it.
class Playback : public QObject {
    Q_OBJECT

public:
    Playback(Session& session, FrameCache& frames, ViewState& view);

    bool isPlaying() const { return isPlaying_; }
    void setPlaying(bool playing);

Q_SIGNALS:
    void playingChanged(bool playing);

private:
    void setFlipClock();
    void advance();

    Session& session_;
    FrameCache& frames_;
    ViewState& view_;
    bool isPlaying_ = false;
    QTimer flipTimer_;
    QTimer frameTimer_;
    QElapsedTimer clock_;
    double due_ = 0; ///< In milliseconds of the clock, so that rounding never adds up.
};

} // namespace flipside::gui
