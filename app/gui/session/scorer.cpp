#include "app/gui/session/scorer.h"

namespace flipside::gui {

Scorer::Scorer(Session& session, FrameCache& frames)
    : session_(session), frames_(frames), workers_(std::clamp(Execution().threadCount(), 1, 4))
{
    connect(&session, &Session::invalidated, this, &Scorer::dropStale);
    connect(&session, &Session::opened, this, [this] { setPaused(false); });
    connect(&frames, &FrameCache::busyChanged, this, &Scorer::fill);
}

void Scorer::setPaused(bool paused)
{
    if (std::exchange(isPaused_, paused) != paused)
        Q_EMIT pausedChanged(paused);
    dropStale();
}

void Scorer::dropStale()
{
    for (Worker& worker : workers_) {
        const auto isItsJob = [&](const Pair& pair) { return session_.ticket(pair.index) == worker.ticket; };
        if (isPaused_ || std::ranges::none_of(session_.pairing().pairs, isItsJob))
            worker.task.cancel();
    }
    fill();
}

int Scorer::nextIndex() const
{
    const int count = int(session_.pairing().pairs.size());
    for (int step = 0; step < count; ++step) {
        const int index = (session_.current() + step) % count;
        const auto hasIt = [&](const Worker& worker) {
            return worker.task.isBusy() && worker.ticket == session_.ticket(index);
        };
        if (!session_.isScored(index) && !session_.entry(index).isBeingWritten && std::ranges::none_of(workers_, hasIt))
            return index;
    }
    return -1;
}

void Scorer::fill()
{
    struct Outcome {
        PairResult result;
        QImage thumbnail;
        SharedImage reference;
    };

    if (isPaused_ || frames_.isBusy() || session_.isLocking())
        return;
    for (Worker& worker : workers_) {
        if (worker.task.isBusy())
            continue;
        const int index = nextIndex();
        if (index < 0) {
            lastReference_.reset();
            return;
        }
        worker.ticket = session_.ticket(index);
        // Together the workers fill the cores once, which leaves the window its share.
        const int threads = std::max(1, Execution().threadCount() / int(workers_.size()));
        const auto score = [&engine = session_.engine(), pair = session_.pairing().pairs[index],
                            settings = session_.settings(), threads](const Execution& execution) {
            const Comparison comparison =
                engine.compare(pair, settings, {.readUnpaired = true}, {threads, execution.stop});
            try {
                return Outcome{comparison.result, thumbnailOf(comparison), comparison.reference};
            } catch (const std::bad_alloc&) {
                return Outcome{comparison.result, {}, {}};
            }
        };
        worker.task.start(score, [this, ticket = worker.ticket](const Outcome& outcome) {
            lastReference_ = outcome.reference;
            session_.store(ticket, outcome.result, outcome.thumbnail);
            fill();
        });
    }
}

} // namespace flipside::gui
