#include "app/gui/session/frame_cache.h"

namespace flipside::gui {
namespace {

/// From this size on, the pictures are shown before their maps are done.
constexpr qint64 slowPixels = 4'000'000;

qint64 pixelsOf(const Frame& frame)
{
    return frame.anyImage() ? qint64(frame.anyImage()->rgb.width()) * frame.anyImage()->rgb.height() : 0;
}

} // namespace

FrameCache::FrameCache(Session& session) : session_(session)
{
    connect(&session, &Session::selectionChanged, this, &FrameCache::update);
    connect(&session, &Session::invalidated, this, &FrameCache::update);
    connect(&session, &Session::opened, this, [this] {
        frames_.clear();
        shown_.reset();
        Q_EMIT shownChanged();
    });
    for (Worker& worker : workers_) {
        connect(&worker.task, &Task::progressed, this, [this, &worker](double done) {
            if (worker.ticket == session_.ticket(session_.current()))
                Q_EMIT progressed(done);
        });
    }
}

std::shared_ptr<const Frame> FrameCache::find(int index) const
{
    const auto found =
        std::ranges::find(frames_, session_.ticket(index).files, [](const auto& frame) { return frame->ticket.files; });
    return found == frames_.end() ? nullptr : *found;
}

std::shared_ptr<const Frame> FrameCache::ready(int index) const
{
    std::shared_ptr<const Frame> frame = find(index);
    return frame && frame->ticket == session_.ticket(index) &&
                   (frame->isComplete || metricOnView_.isEmpty() || frame->metrics.contains(metricOnView_))
               ? frame
               : nullptr;
}

bool FrameCache::isSatisfied(int index) const
{
    const auto frame = ready(index);
    return session_.entry(index).isBeingWritten || (frame && (isPlaying_ || frame->isComplete));
}

bool FrameCache::isUpToDate() const
{
    return shown_ && session_.isOpen() && shown_->ticket == session_.ticket(session_.current());
}

bool FrameCache::isBusy() const
{
    return session_.isOpen() && !isSatisfied(session_.current());
}

void FrameCache::setMetricOnView(const QString& id)
{
    if (std::exchange(metricOnView_, id) != id)
        update();
}

void FrameCache::setPlaying(bool playing)
{
    isPlaying_ = playing;
    update();
}

void FrameCache::setCapacity(size_t bytes)
{
    capacity_ = bytes;
    update();
}

size_t FrameCache::bytes() const
{
    size_t total = 0;
    for (const auto& frame : frames_)
        total += frame->bytes();
    return total;
}

/// The most urgent first, and no more than fit.
std::vector<int> FrameCache::wanted() const
{
    const int frameCount = int(session_.pairing().frames.size());
    std::vector<int> indices{session_.current()};
    const auto add = [&](int index) {
        if (index >= 0 && std::ranges::count(indices, index) == 0)
            indices.push_back(index);
    };
    for (int version = 0; !isPlaying_ && version < std::min<qsizetype>(session_.pairing().versions.size(), 9);
         ++version)
        add(session_.indexAt(session_.frame(), version));
    for (int step = 1; step <= (isPlaying_ ? 48 : 1); ++step)
        add(session_.nearestIndex((session_.frame() + step) % frameCount));
    if (!isPlaying_)
        add(session_.indexAt(session_.frame() - 1, session_.version()));

    size_t largest = 1;
    for (const int index : indices) {
        if (const auto frame = find(index))
            largest = std::max(largest, frame->bytes());
    }
    // Playing cannot go on without room for the next frame.
    indices.resize(std::min(indices.size(), std::max<size_t>(capacity_ / largest, isPlaying_ ? 2 : 1)));
    return indices;
}

void FrameCache::update()
{
    if (!session_.isOpen())
        return;
    show();
    std::vector<int> indices = wanted();
    trim(indices);
    if (isBusy() && !isPlaying_)
        indices.resize(1);
    std::erase_if(indices, [this](int index) { return isSatisfied(index); });
    for (Worker& worker : workers_) {
        const auto isItsJob = [&](int index) { return session_.ticket(index) == worker.ticket; };
        if (worker.task.isBusy() && std::erase_if(indices, isItsJob) == 0)
            worker.task.cancel();
    }
    // A cancelled job may take a moment to end, so the workers take turns.
    std::array<Worker*, 3> order{&workers_[0], &workers_[1], &workers_[2]};
    std::ranges::sort(order, {}, [](const Worker* worker) { return worker->ticket.settings; });
    for (Worker* worker : order) {
        if (!worker->task.isBusy() && !indices.empty()) {
            start(*worker, indices.front());
            indices.erase(indices.begin());
        }
    }
    if (std::exchange(wasBusy_, isBusy()) != isBusy())
        Q_EMIT busyChanged();
}

void FrameCache::show()
{
    const int index = session_.current();
    const auto frame = find(index);
    if (!frame || frame == shown_)
        return;
    const bool hasWhatIsOnView = frame->isComplete || ready(index);
    if (hasWhatIsOnView || !shown_ || pixelsOf(*frame) >= slowPixels) {
        shown_ = frame;
        frames_.splice(frames_.begin(), frames_, std::ranges::find(frames_, frame));
        Q_EMIT shownChanged();
    }
}

void FrameCache::start(Worker& worker, int index)
{
    FrameOrder order{.pair = session_.pairing().pairs[index],
                     .ticket = session_.ticket(index),
                     .settings = session_.settings(),
                     .earlier = find(index)};
    if (isPlaying_ || (!order.earlier && index == session_.current())) {
        order.complete = false;
        order.metrics =
            isPlaying_ && order.settings.metrics.contains(metricOnView_) ? QStringList(metricOnView_) : QStringList();
    }
    worker.ticket = order.ticket;
    worker.task.start([&engine = session_.engine(),
                       order](const Execution& execution) { return makeFrame(engine, order, execution); },
                      [this](const std::shared_ptr<const Frame>& frame) { add(frame); });
}

void FrameCache::add(const std::shared_ptr<const Frame>& frame)
{
    frames_.remove_if([&](const auto& other) { return other->ticket.files == frame->ticket.files; });
    frames_.push_front(frame);
    if (frame->isComplete)
        session_.store(frame->ticket, frame->comparison.result, frame->thumbnail);
    update();
    Q_EMIT frameAdded();
}

void FrameCache::trim(const std::vector<int>& indices)
{
    constexpr size_t mostFrames = 500;
    size_t total = bytes();
    for (auto frame = frames_.end(); frame != frames_.begin() && (total > capacity_ || frames_.size() > mostFrames);) {
        --frame;
        if (*frame != shown_ && std::ranges::none_of(indices, [&](int index) {
                return session_.ticket(index).files == (*frame)->ticket.files;
            })) {
            total -= (*frame)->bytes();
            frame = frames_.erase(frame);
        }
    }
}

} // namespace flipside::gui
