#include "app/batch/batch.h"

#include "app/batch/kept_inputs.h"
#include "app/batch/run_notes.h"
#include "app/compare/explaining.h"
#include "app/compare/pairing/layer_pairing.h"
#include "metrics/api/traits.h"

#include <QDir>

#include <shared_mutex>

namespace flipside {
namespace {

/// Of a pair's files, and of those before them where a metric looks back.
using Digests = QStringList;

Digests filesOf(const Comparison& comparison)
{
    Digests digests =
        comparison.result.digests + (comparison.previousFrame[0] ? digestsOf(comparison.previousFrame) : Digests());
    // What a file's tag needs of the config is not known before it is read, so such a pair is never resumed.
    if (std::ranges::any_of(comparison.decoded,
                            [](const SharedImage& image) { return image && image->colorSpace.askedConfig; }))
        digests << "config";
    return digests;
}

PairingOptions pairingOptions(const SettingsStack& settings)
{
    PairingOptions options = settings.pairing();
    options.allowsNoReference = true;
    return options;
}

class Runner {
public:
    Runner(Engine& engine, const Batch& batch, PairSink& sink, const BatchObserver& observer,
           const Execution& execution)
        : engine_(engine), registry_(engine.registry()), batch_(batch), sink_(sink), observer_(observer),
          execution_(execution),
          pairing_(pairInputs(batch.inputs, pairingOptions(batch.settings), sink.outputFolders(), execution.quiet())),
          run_{batch.inputs, QDir::currentPath(), batch.settings, pairing_.versions, batch.shard}
    {
    }

    Run run()
    {
        plan();
        sink_.open(run_, pairing_);
        kept_.emplace(sink_.revisitCount());
        if (run_.settings.general().lockExposures) {
            // Every shard looks at every reference, so all arrive at one range.
            observer_.onStep(Text("Batch", "Finding the exposure range"), int(pairing_.frames.size()));
            const auto locked = engine_.lockedParameters(pairing_.pairs, run_.settings.general(), execution_);
            run_.settings = run_.settings.edited([&](SettingsLayers& layers) { layers.locked = locked; });
        }
        takeFingerprints();
        observer_.onPlanned(run_);
        const std::vector<std::vector<int>> groups = groupByFiles(pairs_);
        observer_.onStep(Text("Batch", "Comparing"), int(groups.size()));
        forEachPair(int(groups.size()), execution_, [&](int i) { process(groups[i]); });
        revisit(sink_.pairsToRevisit());
        execution_.throwIfStopped();
        return run_;
    }

private:
    void plan()
    {
        QStringList names;
        for (const Pair& pair : pairing_.pairs) {
            names << pair.label();
            if (!batch_.shard.holds(pair))
                continue;
            pairs_.push_back(pair);
            run_.pairs.push_back({.pair = pair});
            ++references_[pair.reference].uses;
            if (looksBack_)
                unscored_[pair.index] = {};
            if (looksBack_ && pair.previous)
                awaited_[pair.previous->index] = {};
        }
        for (const QString& id : run_.settings.general().metrics) {
            for (const QString& key : traitsOf(requireMetric(registry_, id)).averagedValues)
                run_.averaged << id + u'.' + key;
        }
        run_.pairingId = hashOf(names);
        run_.skipped = pairing_.skipped;
        run_.changedUnread = pairing_.changedUnread;
        run_.notes = notesOnRun(run_.settings, run_.inputs, pairing_);
        if (const Text failure = run_.failure(); !failure.isEmpty())
            throw Error(failure);
        states_.resize(pairs_.size());
    }

    /// Of every shard's pairs, so that all shards say the same of the files that were loaded.
    void takeFingerprints()
    {
        const Fingerprints fingerprints = fingerprintsOf(run_.settings, pairing_.pairs);
        run_.loaded = fingerprints.loaded;
        QStringList program{FLIPSIDE_VERSION};
        for (const QString& id : run_.settings.general().metrics) {
            const FileStamp plugin = FileStamp::of(registry_.pathOf(id));
            program << QString::number(plugin.size) << QString::number(plugin.modified);
        }
        for (const Pair& pair : pairs_) {
            // A stored result holds its verdict too.
            const Settings own = run_.settings.forPair(pair);
            QStringList parts{fingerprints.ofPairs[pair.index],
                              digestOfOptions(own, OptionInfo::Effect::Verdict, run_.settings.table())};
            for (const int rule : own.rules)
                parts << QString::number(rule);
            settingsHashes_ << hashOf(program + parts);
        }
    }

    /// By the files' content, since a size and a time can stay as they were.
    QString fingerprintOf(int i, Digests digests) const
    {
        const Pair& pair = pairs_[i];
        // Whichever reference was the closest, the first stands here. The others are in the settings' hash.
        if (!digests.isEmpty() && run_.loaded.contains("also-reference"))
            digests[0] = digestOfFile(pair.reference).toHex();
        return hashOf({settingsHashes_.at(i), pair.label(), pair.reference, digests.value(0), pair.test,
                       digests.mid(1).join(u' ')});
    }

    bool resume(int i, const Digests& digests)
    {
        const std::optional<PairResult> result =
            sink_.storedResult(i, {.pair = pairs_[i], .fingerprint = fingerprintOf(i, digests)});
        // The fingerprint knows nothing of the other frame.
        if (!result ||
            (result->explanation && std::ranges::count(result->explanation->causes, "frame-offset", &Cause::kind) > 0))
            return false;
        run_.pairs[i] = *result;
        return true;
    }

    /// A pair that runs out of memory beside others gets a second try alone.
    void withComparison(int i, const Pair& pair, const CompareOptions& options,
                        const std::function<void(Comparison&, const Settings&)>& use)
    {
        const Settings settings = run_.settings.forPair(pairs_[i]);
        try {
            const std::shared_lock together(turn_);
            Comparison comparison = engine_.compare(pair, settings, options, execution_.quiet());
            if (!comparison.ranOutOfMemory) {
                use(comparison, settings);
                return;
            }
        } catch (const std::bad_alloc&) {
            // As above, but while writing.
        }
        const std::unique_lock alone(turn_);
        Comparison comparison = engine_.compare(pair, settings, options, execution_.quiet());
        try {
            use(comparison, settings);
        } catch (const std::bad_alloc&) {
            comparison = {};
            comparison.result = PairResult::ofCurrentException(pair);
            use(comparison, settings);
        }
    }

    /// The pairs of a group are layers of the same two files.
    void process(const std::vector<int>& group)
    {
        const Pair& first = pairs_[group.front()];
        Digests digests;
        for (const Pair* pair : {&first, looksBack_ ? first.previous.get() : nullptr}) {
            if (pair && batch_.resume)
                digests << digestOfFile(pair->reference).toHex() << digestOfFile(pair->test).toHex();
        }
        std::vector<int> open;
        std::vector<Pair> layers;
        for (const int i : group) {
            if (batch_.resume && resume(i, digests)) {
                publish(i, State::Resumed);
            } else {
                open.push_back(i);
                layers.push_back(pairs_[i]);
            }
        }
        const std::vector<SharedImage> held = engine_.preload(layers, run_.settings.forPair(first), execution_.quiet());
        for (const int i : open) {
            score(i);
            publish(i, State::Done);
        }
    }

    void score(int i)
    {
        const Pair& pair = pairs_[i];
        withComparison(i, pair, sink_.optionsFor(pair), [&](Comparison& comparison, const Settings& settings) {
            PairResult& result = comparison.result;
            keepReference(pair, comparison.decoded[0]);
            keepForNeighbours(comparison);
            result.fingerprint = fingerprintOf(i, filesOf(comparison));
            const Urgency urgency = urgencyOf(result, run_.settings.leadMetric());
            const bool isLastChance = result.isCompared() && !kept_->offer(i, urgency, comparison);
            explainIfWanted(engine_, comparison, settings, sink_.picturesAtOnce(result, isLastChance), execution_);
            run_.pairs[i] = result;
            sink_.take(i, comparison, isLastChance);
        });
    }

    enum class State { Waiting, Done, Resumed };

    void publish(int i, State state)
    {
        const std::scoped_lock lock(mutex_);
        if (--references_[pairs_[i].reference].uses == 0)
            references_.remove(pairs_[i].reference);
        if (pairs_[i].previous)
            awaited_.remove(pairs_[i].previous->index);
        unscored_.remove(pairs_[i].index);
        states_[i] = state;
        for (; published_ < states_.size() && states_[published_] != State::Waiting; ++published_)
            observer_.onResult(run_.pairs[published_], states_[published_] == State::Resumed);
    }

    void keepReference(const Pair& pair, const SharedImage& image)
    {
        const std::scoped_lock lock(mutex_);
        references_[pair.reference].layers[pair.layer.value_or(QString())] = image;
    }

    /// Either of two frames in a row may be done first.
    void keepForNeighbours(const Comparison& comparison)
    {
        const Pair& pair = comparison.result.pair;
        const std::scoped_lock lock(mutex_);
        if (awaited_.contains(pair.index))
            awaited_[pair.index] = comparison.decoded;
        if (pair.previous && unscored_.contains(pair.previous->index))
            unscored_[pair.previous->index] = comparison.previousFrame;
    }

    /// The maps are made again, but the results stand.
    void revisit(const std::vector<int>& indices)
    {
        if (!indices.empty())
            observer_.onStep(Text("Batch", "Drawing the worst pairs"), int(indices.size()));
        forEachPair(int(indices.size()), execution_, [&](int n) {
            const int i = indices[n];
            withComparison(i, kept_->pairOf(i, pairs_[i]), {}, [&](Comparison& comparison, const Settings& settings) {
                if (comparison.result.isCompared() &&
                    fingerprintOf(i, filesOf(comparison)) == run_.pairs[i].fingerprint) {
                    comparison.result = run_.pairs[i];
                    explainIfWanted(engine_, comparison, settings, true, execution_);
                    run_.pairs[i].explanation = comparison.result.explanation;
                    sink_.revisit(i, comparison);
                }
            });
        });
    }

    /// Held until its last pair is done, so that it is decoded once.
    struct Reference {
        int uses = 0;
        QHash<QString, SharedImage> layers;
    };

    Engine& engine_;
    const MetricRegistry& registry_;
    const Batch& batch_;
    PairSink& sink_;
    const BatchObserver& observer_;
    const Execution& execution_;
    const Pairing pairing_;
    Run run_;
    std::optional<KeptInputs> kept_;
    std::vector<Pair> pairs_; ///< This shard's.
    const bool looksBack_ = batch_.settings.general().looksBack(registry_);
    QStringList settingsHashes_; ///< For each of those.
    std::shared_mutex turn_;

    std::mutex mutex_;
    QHash<QString, Reference> references_;
    QHash<int, ImagePair> awaited_;  ///< By Pair::index: held until the frame after them is done.
    QHash<int, ImagePair> unscored_; ///< Likewise: decoded for the frame after them, and held until their own turn.
    std::vector<State> states_;
    size_t published_ = 0;
};

} // namespace

Run runBatch(Engine& engine, const Batch& batch, PairSink& sink, const BatchObserver& observer,
             const Execution& execution)
{
    return Runner(engine, batch, sink, observer, execution).run();
}

} // namespace flipside
