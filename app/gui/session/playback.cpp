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
    playing &= session_.pairing().frames.size() > 1;
    if (playing && !isPlaying_)
        wasAlternating_ = view_->alternates;
    if (std::exchange(isPlaying_, playing) != playing)
        view_.set(&View::alternates, !playing && (wasAlternating_ || view_->alternates));
    direction_ = 1;
    shownAt_.clear();
    frames_.setPlaying(isPlaying_ ? upcoming() : std::vector<int>());
    clock_.start();
    due_ = 1000 / view_->framesPerSecond;
    if (isPlaying_)
        frameTimer_.start(qRound(due_));
    else
        frameTimer_.stop();
    Q_EMIT playingChanged(isPlaying_);
}

std::pair<int, int> Playback::range() const
{
    const int last = std::max(0, int(session_.pairing().frames.size()) - 1);
    const int first = std::clamp(view_->inPoint.value_or(0), 0, last);
    return {first, std::clamp(view_->outPoint.value_or(last), first, last)};
}

void Playback::step(int frames)
{
    setPlaying(false);
    const auto [first, last] = range();
    const int next = session_.frame() + frames;
    session_.selectFrame(next > last ? first : next < first ? last : next);
}

double Playback::realRate() const
{
    const auto now = double(clock_.elapsed());
    if (shownAt_.size() < 2)
        return 0;
    // While a frame is awaited, the rate falls.
    return 1000 * double(shownAt_.size() - 1) / std::max({1.0, shownAt_.back() - shownAt_.front(), now - shownAt_[1]});
}

std::vector<int> Playback::upcoming() const
{
    constexpr int furthest = 500;
    const auto [first, last] = range();
    const int now = session_.frame();
    const int count = last - first + 1;
    std::vector<int> frames;
    if (!view_->pingPongs || now < first || now > last || count == 1) {
        for (int i = 1; i <= std::min(count, furthest); ++i)
            frames.push_back(first + ((now < first || now > last ? -1 : now - first) + i) % count);
        return frames;
    }
    for (const int direction : {direction_, -direction_}) {
        for (int frame = now + direction; frame >= first && frame <= last && frames.size() < furthest;
             frame += direction)
            frames.push_back(frame);
    }
    return frames;
}

void Playback::advance()
{
    const int next = upcoming().front();
    if (!frames_.canShow(next)) {
        frames_.setPlaying(upcoming()); // The range may have changed.
        return;
    }
    const double period = 1000 / view_->framesPerSecond;
    const auto now = double(clock_.elapsed());
    due_ = (now - due_ > period / 2 ? now : due_) + period;
    frameTimer_.start(std::max(0, qRound(due_ - now)));
    shownAt_.push_back(now);
    while (shownAt_.size() > 3 && now - shownAt_.front() > 1500)
        shownAt_.pop_front();
    direction_ = next == session_.frame() - 1 ? -1 : 1;
    session_.selectFrame(next);
    frames_.setPlaying(upcoming());
}

} // namespace flipside::gui
