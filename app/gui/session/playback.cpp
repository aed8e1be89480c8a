#include "app/gui/session/playback.h"

namespace flipside::gui {

Playback::Playback(Session& session, FrameCache& frames, ViewState& view)
    : session_(session), frames_(frames), view_(view)
{
    flipTimer_.setTimerType(Qt::PreciseTimer);
    frameTimer_.setTimerType(Qt::PreciseTimer);
    frameTimer_.setSingleShot(true);
    connect(&flipTimer_, &QTimer::timeout, this, [this] { view_.set(&View::showsTest, !view_->showsTest); });
    connect(&frameTimer_, &QTimer::timeout, this, &Playback::advance);
    connect(&view, &ViewState::changed, this, &Playback::setFlipClock);
    connect(&session, &Session::opened, this, [this] { setPlaying(false); });
    connect(&frames, &FrameCache::frameAdded, this, [this] {
        if (isPlaying_ && !frameTimer_.isActive())
            advance();
    });
    setFlipClock();
}

void Playback::setFlipClock()
{
    const int interval = qRound(1000 / view_->flipsPerSecond);
    if (view_->mode != ViewMode::FlipBook || !view_->alternates)
        flipTimer_.stop();
    else if (!flipTimer_.isActive() || flipTimer_.interval() != interval)
        flipTimer_.start(interval);
}

void Playback::setPlaying(bool playing)
{
    isPlaying_ = playing && session_.pairing().frames.size() > 1;
    frames_.setPlaying(isPlaying_);
    clock_.start();
    due_ = 1000 / view_->framesPerSecond;
    if (isPlaying_)
        frameTimer_.start(qRound(due_));
    else
        frameTimer_.stop();
    Q_EMIT playingChanged(isPlaying_);
}

void Playback::advance()
{
    const int next = (session_.frame() + 1) % int(session_.pairing().frames.size());
    const int index = session_.nearestIndex(next);
    if (!frames_.ready(index) && !session_.entry(index).isBeingWritten)
        return;
    const double period = 1000 / view_->framesPerSecond;
    const auto now = double(clock_.elapsed());
    due_ = (now - due_ > period / 2 ? now : due_) + period;
    frameTimer_.start(std::max(0, qRound(due_ - now)));
    session_.selectFrame(next);
}

} // namespace flipside::gui
