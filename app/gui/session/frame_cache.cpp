#include "app/gui/session/frame_cache.h"

namespace flipside::gui {
namespace {

/// From this size on, the pictures are shown before their maps are done.
constexpr qint64 slowPixels = 4'000'000;

constexpr size_t mostFrames = 500;

qint64 pixelsOf(const Frame& frame)
{
    return qint64(frame.size().width()) * frame.size().height();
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
            if (worker.ticket == session_.viewTicket(session_.current()))
                Q_EMIT progressed(done);
        });
    }
}

std::shared_ptr<const Frame> FrameCache::find(int index) const
{
    const auto found = std::ranges::find(frames_, session_.viewTicket(index).files,
                                         [](const auto& frame) { return frame->ticket.files; });
    return found == frames_.end() ? nullptr : *found;
}

std::shared_ptr<const Frame> FrameCache::ready(int index) const
{
    std::shared_ptr<const Frame> frame = find(index);
    const bool hasMap =
        frame && frame->metrics.contains(needs_.metric) && (!frame->isCompact || frame->mapOnView == needs_.map);
    return hasPictures(index) && (frame->isComplete || needs_.metric.isEmpty() || hasMap) ? frame : nullptr;
}

bool FrameCache::hasPictures(int index) const
{
    const auto frame = find(index);
    return frame && frame->ticket == session_.viewTicket(index) && (frame->hasDifferences || !needs_.differences);
}

QSet<quint64> FrameCache::filesInMemory() const
{
    QSet<quint64> files;
    for (const auto& frame : frames_)
        files << frame->ticket.files;
    return files;
}

bool FrameCache::canShow(int frame) const
{
    return std::ranges::all_of(
        indicesOf(frame), [this](int index) { return hasPictures(index) || session_.entry(index).isBeingWritten; });
}

std::vector<int> FrameCache::indicesOf(int frame) const
{
    std::vector<int> indices{session_.nearestIndex(frame)};
    for (const int version : needs_.versions) {
        if (const int index = session_.indexAt(frame, version); index >= 0 && index != indices[0])
            indices.push_back(index);
    }
    return indices;
}

bool FrameCache::isSatisfied(int index) const
{
    const auto frame = ready(index);
    return session_.entry(index).isBeingWritten || (frame && (isPlaying() || frame->isComplete));
}

bool FrameCache::isUpToDate() const
{
    return shown_ && session_.isOpen() && shown_->ticket == session_.viewTicket(session_.current());
}

bool FrameCache::isBusy() const
{
    return session_.isOpen() && !isSatisfied(session_.current());
}

void FrameCache::setNeeds(Needs needs)
{
    if (needs != needs_) {
        needs_ = std::move(needs);
        update();
    }
}

void FrameCache::setPlaying(std::vector<int> frames)
{
    const bool changes = playing_.empty() != frames.empty();
    playing_ = std::move(frames);
    update();
    if (changes)
        Q_EMIT busyChanged();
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
    if (isPlaying()) {
        for (const int frame : playing_)
            std::ranges::for_each(indicesOf(std::min(frame, frameCount - 1)), add);
    } else {
        std::ranges::for_each(indicesOf(session_.frame()), add);
        for (int version = 0; version < std::min<qsizetype>(session_.pairing().versions.size(), 9); ++version)
            add(session_.indexAt(session_.frame(), version));
        add(session_.nearestIndex((session_.frame() + 1) % frameCount));
        add(session_.indexAt(session_.frame() - 1, session_.version()));
    }

    // A frame that is yet to be made is taken to be like the largest of its kind.
    size_t usual = 1;
    for (const auto& frame : frames_)
        usual = std::max(usual, frame->isCompact == isPlaying() ? frame->bytes() : 0);
    // What is on view is kept whatever it takes, and playing cannot go on without the next frame.
    const size_t least = indicesOf(session_.frame()).size() + (isPlaying() ? needs_.versions.size() + 1 : 0);
    size_t count = 0;
    for (size_t total = 0; count < std::min(indices.size(), mostFrames); ++count) {
        const auto frame = find(indices[count]);
        total += std::max(usual, frame ? frame->bytes() : 0);
        if (total > capacity_ && count >= least)
            break;
    }
    indices.resize(count);
    return indices;
}

void FrameCache::update()
{
    if (!session_.isOpen())
        return;
    show();
    std::vector<int> indices = wanted();
    trim(indices);
    if (isBusy() && !isPlaying())
        indices.resize(1);
    std::erase_if(indices, [this](int index) { return isSatisfied(index); });
    if (isPlaying())
        std::stable_partition(indices.begin(), indices.end(), [this](int index) { return !hasPictures(index); });
    for (Worker& worker : workers_) {
        const auto isItsJob = [&](int index) { return session_.viewTicket(index) == worker.ticket; };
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
    const bool hasWhatIsOnView = frame->isComplete || ready(index) || isPlaying();
    if (hasWhatIsOnView || !shown_ || pixelsOf(*frame) >= slowPixels) {
        shown_ = frame;
        frames_.splice(frames_.begin(), frames_, std::ranges::find(frames_, frame));
        Q_EMIT shownChanged();
    }
}

void FrameCache::start(Worker& worker, int index)
{
    FrameOrder order{.pair = session_.pairing().pairs[index],
                     .ticket = session_.viewTicket(index),
                     .settings = session_.viewSettings(index),
                     .cached = find(index)};
    if (isPlaying() || (!order.cached && index == session_.current())) {
        order.complete = false;
        order.compact = isPlaying();
        order.differences = !isPlaying() || needs_.differences;
        order.map = needs_.map;
        if (isPlaying() && hasPictures(index) && order.settings.metrics.contains(needs_.metric))
            order.metrics = {needs_.metric};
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
        session_.store(frame->ticket, frame->comparison.result, {frame->thumbnail, frame->visibility});
    update();
    Q_EMIT frameAdded();
}

void FrameCache::trim(const std::vector<int>& indices)
{
    size_t total = bytes();
    for (auto frame = frames_.end(); frame != frames_.begin() && (total > capacity_ || frames_.size() > mostFrames);) {
        --frame;
        if (*frame != shown_ && std::ranges::none_of(indices, [&](int index) {
                return session_.viewTicket(index).files == (*frame)->ticket.files;
            })) {
            total -= (*frame)->bytes();
            frame = frames_.erase(frame);
        }
    }
}

} // namespace flipside::gui
