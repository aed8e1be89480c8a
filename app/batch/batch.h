#pragma once

#include "app/batch/run.h"
#include "app/compare/engine.h"

namespace flipside {

struct Batch {
    Inputs inputs{};
    SettingsStack settings{};
    Shard shard{};
    bool resume = false;
};

/// Hears of a batch as it runs, from any thread but from one at a time.
struct BatchObserver {
    /// A step of the work begins; progress then goes from 0 to 1.
    std::function<void(const Text& step, int count)> onStep = [](const Text&, int) {};
    /// The run has its pairs and its notes, and no result yet.
    std::function<void(const Run&)> onPlanned = [](const Run&) {};
    /// Something that the user may want to stop the run for. runJob() calls this.
    std::function<void(const Text&)> onNotice = [](const Text&) {};
    /// In the order of the pairs.
    std::function<void(const PairResult&, bool resumed)> onResult = [](const PairResult&, bool) {};
    /// The results are complete, and their files are about to be written. runJob() calls this.
    std::function<void(const Run&)> onCompared = [](const Run&) {};
};

/// Takes a batch's pairs while their pixels are in memory. A pair is known by its place `i` in the run. The functions
/// that take one are called from several threads.
class PairSink {
public:
    virtual ~PairSink() = default;

    /// Folders that are not to be read as inputs.
    virtual QStringList outputFolders() const = 0;
    /// Before any work, so that it can refuse at once, or add a note. The run has its pairs, and no results. The
    /// pairing is that of all shards.
    virtual void open(Run& run, const Pairing& pairing) = 0;

    /// An earlier run's result with this fingerprint, if all that the sink would make of it is there.
    virtual std::optional<PairResult> storedResult(int i, const PairResult& wanted) = 0;
    virtual CompareOptions optionsFor(const Pair& pair) = 0;
    /// Whether take() would picture it. `isLastChance` is set for one of the worst pairs so far whose files could not
    /// be kept for a second visit.
    virtual bool picturesAtOnce(const PairResult&, bool /*isLastChance*/) const { return false; }
    virtual void take(int i, const Comparison& comparison, bool isLastChance) = 0;

    /// How many of the worst pairs it may ask for again.
    virtual int revisitCount() const = 0;
    /// Once the results are known. Each of these pairs then comes to revisit(), with the pixels that were scored.
    virtual std::vector<int> pairsToRevisit() = 0;
    virtual void revisit(int i, const Comparison& comparison) = 0;
};

/// Pairs and compares. A bad pair is in the results. Throws Cancelled, or Error if there is nothing to compare.
Run runBatch(Engine& engine, const Batch& batch, PairSink& sink, const BatchObserver& observer = {},
             const Execution& execution = {});

} // namespace flipside
