#pragma once

#include "app/gui/session/frame_cache.h"
#include "app/gui/session/view_state.h"

#include <QElapsedTimer>

#include <deque>

namespace flipside::gui {

/// The two clocks: the flip-book's, and the sequence's. Playing waits for a frame rather than skip it.
class Playback : public QObject {
    Q_OBJECT

public:
    Playback(Session& session, FrameCache& frames, ViewState& view);

    bool isPlaying() const { return isPlaying_; }
    /// Playing holds one side, unless flipping is turned on meanwhile.
    void setPlaying(bool playing);
    /// Stops, and moves within the range.
    void step(int frames);
    /// The first and the last frame that are played.
    std::pair<int, int> range() const;
    /// The frames a second that were shown lately.
    double realRate() const;

Q_SIGNALS:
    void playingChanged(bool playing);

private:
    void setFlipClock();
    /// The frames to come, each once.
    std::vector<int> upcoming() const;
    void advance();

    Session& session_;
    FrameCache& frames_;
    ViewState& view_;
    bool isPlaying_ = false;
    bool wasAlternating_ = false;
    int direction_ = 1;
    QTimer flipTimer_;
    QTimer frameTimer_;
    QElapsedTimer clock_;
    double due_ = 0; ///< In milliseconds of the clock, so that rounding never adds up.
    std::deque<double> shownAt_;
};

} // namespace flipside::gui
