#include "app/gui/session/scorer.h"

#include "app/batch/rating.h"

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
        const auto isItsJob = [&](const Pair& pair) {
            return std::ranges::count(worker.tickets, session_.ticket(pair.index)) > 0;
        };
        if (isPaused_ || std::ranges::none_of(session_.pairing().pairs, isItsJob))
            worker.task.cancel();
    }
    fill();
}

bool Scorer::isWaiting(int index) const
{
    const auto hasIt = [&](const Worker& worker) {
        return worker.task.isBusy() && std::ranges::count(worker.tickets, session_.ticket(index)) > 0;
    };
    return !session_.isScored(index) && !session_.entry(index).isBeingWritten && std::ranges::none_of(workers_, hasIt);
}

/// The next pair that waits, with the other layers of its files, so that those are decompressed once.
std::vector<int> Scorer::nextIndices() const
{
    const std::vector<Pair>& pairs = session_.pairing().pairs;
    const int count = int(pairs.size());
    std::vector<int> indices;
    for (int step = 0; step < count; ++step) {
        const int index = (session_.current() + step) % count;
        if (!indices.empty() && pairs[index].fileFrame != pairs[indices[0]].fileFrame)
            break;
        if ((indices.empty() || pairs[index].name == pairs[indices[0]].name) && isWaiting(index))
            indices.push_back(index);
    }
    return indices;
}

void Scorer::fill()
{
    struct Scored {
        PairResult result;
        Glance glance;
        SharedImage reference;
    };

    if (isPaused_ || frames_.isPlaying() || frames_.isBusy() || session_.isLocking())
        return;
    for (Worker& worker : workers_) {
        if (worker.task.isBusy())
            continue;
        std::vector<Pair> pairs;
        worker.tickets.clear();
        for (const int index : nextIndices()) {
            pairs.push_back(session_.pairing().pairs[index]);
            worker.tickets.push_back(session_.ticket(index));
        }
        if (pairs.empty()) {
            lastReference_.reset();
            return;
        }
        // Together the workers fill the cores once, which leaves the window its share.
        const int threads = std::max(1, Execution().threadCount() / int(workers_.size()));
        const auto score = [&engine = session_.engine(), pairs, settings = session_.stack(),
                            threads](const Execution& execution) {
            const Execution share{threads, execution.stop};
            const std::vector<SharedImage> held = engine.preload(pairs, settings.forPair(pairs.front()), share);
            std::vector<Scored> all;
            for (const Pair& pair : pairs) {
                const Comparison comparison =
                    engine.compare(pair, settings.forPair(pair), {.readUnpaired = true}, share);
                try {
                    all.push_back({comparison.result,
                                   {thumbnailOf(comparison), visibilityOf(comparison, settings.leadMetric(), share)},
                                   comparison.decoded[0]});
                } catch (const std::bad_alloc&) {
                    all.push_back({comparison.result, {}, {}});
                }
            }
            return all;
        };
        worker.task.start(score, [this, tickets = worker.tickets](const std::vector<Scored>& all) {
            lastReference_ = all.front().reference;
            for (size_t i = 0; i < all.size(); ++i)
                session_.store(tickets[i], all[i].result, all[i].glance);
            fill();
        });
    }
}

} // namespace flipside::gui
