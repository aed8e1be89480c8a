#include "app/report/batch.h"

#include "app/compare/layer_pairing.h"
#include "app/report/kept_inputs.h"
#include "app/report/results_json.h"

#include <QCryptographicHash>
#include <QDir>

#include <shared_mutex>

namespace flipside {
namespace {

using Output = OutputFailures::Kind;
using Digests = std::array<QByteArray, 2>;

QString hashOf(const QStringList& parts)
{
    return QString::fromLatin1(
        QCryptographicHash::hash(parts.join(QChar(0)).toUtf8(), QCryptographicHash::Sha1).toHex().left(24));
}

Digests digestsOf(const Comparison& comparison)
{
    const auto digest = [&](int side) { return comparison.read[side] ? comparison.read[side]->digest : QByteArray(); };
    return {digest(0), digest(1)};
}

QStringList outputFolders(const Batch& batch)
{
    return batch.maps.all() << batch.destinations.report;
}

class Runner {
public:
    Runner(Engine& engine, const Batch& batch, const BatchObserver& observer, const Execution& execution)
        : engine_(engine), registry_(engine.registry()), batch_(batch), observer_(observer), execution_(execution),
          pairing_(pairInputs(batch.inputs, batch.settings.pairing(), outputFolders(batch), execution.quiet())),
          outputs_(pairing_.files()), run_{batch.inputs, QDir::currentPath(), batch.settings, pairing_.versions,
                                           batch.shard},
          policy_(batch.destinations.neededPictures()), kept_(policy_.count)
    {
    }

    Run run()
    {
        prepareOutputs();
        if (run_.settings.lockExposures) {
            // Every shard looks at every reference, so all arrive at one range.
            observer_.onStep(Text("Batch", "Finding the exposure range"), int(pairing_.frames.size()));
            run_.settings.locked = engine_.lockedParameters(pairing_.pairs, run_.settings, execution_);
        }
        plan();
        observer_.onPlanned(run_);
        const std::vector<std::vector<int>> groups = groupByFiles(pairs_);
        observer_.onStep(Text("Batch", "Comparing"), int(groups.size()));
        forEachPair(int(groups.size()), execution_, [&](int i) { process(groups[i]); });
        if (folder_)
            settlePictures();
        execution_.throwIfStopped();
        failures_.noteIn(run_);
        failures_.attempt(Output::Other, [&] { observer_.onCompared(run_); });
        batch_.destinations.write(run_, assets_, folder_.get(), registry_, outputs_, failures_);
        failures_.raise();
        return run_;
    }

private:
    void prepareOutputs()
    {
        const Destinations& destinations = batch_.destinations;
        destinations.check(outputs_);
        for (const QString& folder : batch_.maps.all())
            failures_.prepare(Output::Maps, [&] { makeFolder(folder); });
        failures_.prepare(Output::Report, [&] {
            folder_ = destinations.assetFolder(outputs_);
            if (folder_)
                folder_->prepare(batch_.shard);
        });
        if (batch_.resume && destinations.report.isEmpty() && QFile::exists(destinations.json)) {
            for (const PairResult& result : readRun(destinations.json).pairs)
                earlier_[result.fingerprint] = result;
        }
    }

    void plan()
    {
        QStringList common{FLIPSIDE_VERSION, QString::fromUtf8(jsonText(toJson(run_.settings))),
                           run_.settings.checkColorSpaces()};
        for (const QString& id : run_.settings.metrics) {
            const FileStamp plugin = FileStamp::of(registry_.pathOf(id));
            common << QString::number(plugin.size) << QString::number(plugin.modified);
        }
        settingsHash_ = hashOf(common);
        QStringList names;
        for (const Pair& pair : pairing_.pairs) {
            names << pair.label();
            if (!batch_.shard.holds(pair))
                continue;
            pairs_.push_back(pair);
            run_.pairs.push_back({.pair = pair});
            ++references_[pair.reference].uses;
        }
        run_.pairingId = hashOf(names);
        run_.skipped = pairing_.skipped;
        run_.notes = run_.settings.doubtfulLimits(registry_);
        run_.notes.insert(run_.notes.end(), pairing_.notes.begin(), pairing_.notes.end());
        assets_.resize(pairs_.size());
        states_.resize(pairs_.size());
    }

    /// By the files' content, since a size and a time can stay as they were.
    QString fingerprintOf(int i, const Digests& digests) const
    {
        const Pair& pair = pairs_[i];
        return hashOf({settingsHash_, pair.label(), pair.reference, digests[0].toHex(), pair.test, digests[1].toHex()});
    }

    AssetChoice choice(bool pictures) const { return {pictures, !batch_.destinations.report.isEmpty(), policy_.exr}; }

    bool wantsPicturesAtOnce(int i, const Comparison& comparison)
    {
        const PairResult& result = comparison.result;
        if (policy_.kind != PicturePolicy::Kind::Worst)
            return policy_.kind == PicturePolicy::Kind::All || !result.passed();
        return size_t(policy_.count) >= pairs_.size() ||
               !kept_.offer(i, urgencyOf(result, run_.settings.leadMetric(registry_)), comparison);
    }

    bool isComplete(const PairAssets& assets) const
    {
        return assets.hasPictures() && (!policy_.exr || assets.files.contains("layers.exr"));
    }

    bool resume(int i, const Digests& digests)
    {
        const PairResult wanted{.pair = pairs_[i], .fingerprint = fingerprintOf(i, digests)};
        std::optional<PairRecord> record = folder_ ? folder_->find(wanted, run_.versions) : std::nullopt;
        if (const auto found = earlier_.constFind(wanted.fingerprint); !folder_ && found != earlier_.cend())
            record = {*found, {}};
        if (!record || !record->result.isCompared())
            return false;
        record->result.pair = wanted.pair;
        if (!hasMapFiles(record->result, batch_.maps, registry_) || batch_.maps.details ||
            !batch_.maps.exposures.isEmpty())
            return false;
        run_.pairs[i] = record->result;
        assets_[i] = record->assets;
        return true;
    }

    /// A pair that runs out of memory beside others gets a second try alone.
    void withComparison(const Pair& pair, const CompareOptions& options, const std::function<void(Comparison&)>& use)
    {
        try {
            const std::shared_lock together(turn_);
            Comparison comparison = engine_.compare(pair, run_.settings, options, execution_.quiet());
            if (!comparison.ranOutOfMemory) {
                use(comparison);
                return;
            }
        } catch (const std::bad_alloc&) {
            // As above, but while writing.
        }
        const std::unique_lock alone(turn_);
        Comparison comparison = engine_.compare(pair, run_.settings, options, execution_.quiet());
        try {
            use(comparison);
        } catch (const std::bad_alloc&) {
            comparison = {};
            comparison.result = PairResult::ofCurrentException(pair);
            use(comparison);
        }
    }

    void storeAssets(int i, const Comparison& comparison, bool pictures)
    {
        failures_.attempt(Output::Report, [&] {
            assets_[i] = folder_->store(comparison.result, run_.versions, [&](const AssetWriter& write) {
                return makeAssets(comparison, run_.settings, registry_, choice(pictures), write, execution_.quiet());
            });
        });
    }

    /// The pairs of a group are layers of the same two files.
    void process(const std::vector<int>& group)
    {
        const Pair& first = pairs_[group.front()];
        const Digests digests =
            batch_.resume ? Digests{digestOfFile(first.reference), digestOfFile(first.test)} : Digests();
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
        const std::vector<SharedImage> held = engine_.preload(layers, run_.settings, execution_.quiet());
        for (const int i : open) {
            score(i);
            publish(i, State::Done);
        }
    }

    void score(int i)
    {
        const Pair& pair = pairs_[i];
        CompareOptions options{.detailMaps = batch_.maps.details};
        if (!batch_.maps.exposures.isEmpty())
            options.onExposure = [&](const QString& id, const ExposureStep& step) {
                failures_.attempt(Output::Maps, [&] {
                    writeExposureStep(pair, requireMetric(registry_, id).info(), step, batch_.maps.exposures, outputs_);
                });
            };
        withComparison(pair, options, [&](Comparison& comparison) {
            keepReference(pair, comparison.read[0]);
            comparison.result.fingerprint = fingerprintOf(i, digestsOf(comparison));
            run_.pairs[i] = comparison.result;
            assets_[i] = {};
            if (!comparison.result.isCompared())
                return;
            failures_.attempt(Output::Maps,
                              [&] { writeMapFiles(comparison, batch_.maps, registry_, outputs_, execution_.quiet()); });
            if (folder_)
                storeAssets(i, comparison, wantsPicturesAtOnce(i, comparison));
        });
    }

    enum class State { Waiting, Done, Resumed };

    void publish(int i, State state)
    {
        const std::scoped_lock lock(mutex_);
        if (--references_[pairs_[i].reference].uses == 0)
            references_.remove(pairs_[i].reference);
        states_[i] = state;
        for (; published_ < states_.size() && states_[published_] != State::Waiting; ++published_)
            observer_.onResult(run_.pairs[published_], states_[published_] == State::Resumed);
    }

    void keepReference(const Pair& pair, const SharedImage& image)
    {
        const std::scoped_lock lock(mutex_);
        references_[pair.reference].layers[pair.layer.value_or(QString())] = image;
    }

    /// Which pairs are the worst is known only now, so their maps are made again. Their results stand.
    void settlePictures()
    {
        const std::vector<bool> selected = policy_.select(run_, run_.settings.leadMetric(registry_));
        std::vector<int> lacking;
        for (size_t i = 0; i < selected.size(); ++i) {
            policy_.trim(assets_[i], selected[i]);
            if (selected[i] && !isComplete(assets_[i]))
                lacking.push_back(int(i));
        }
        if (!lacking.empty())
            observer_.onStep(Text("Batch", "Drawing the worst pairs"), int(lacking.size()));
        forEachPair(int(lacking.size()), execution_, [&](int n) {
            const int i = lacking[n];
            withComparison(kept_.pairOf(i, pairs_[i]), {}, [&](Comparison& comparison) {
                if (comparison.result.isCompared() &&
                    fingerprintOf(i, digestsOf(comparison)) == run_.pairs[i].fingerprint) {
                    comparison.result = run_.pairs[i];
                    storeAssets(i, comparison, true);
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
    const BatchObserver& observer_;
    const Execution& execution_;
    const Pairing pairing_;
    const Outputs outputs_;
    Run run_;
    PicturePolicy policy_;
    KeptInputs kept_;
    std::vector<Pair> pairs_; ///< This shard's.
    QString settingsHash_;
    std::vector<PairAssets> assets_;
    std::unique_ptr<ReportFolder> folder_;
    OutputFailures failures_;
    QHash<QString, PairResult> earlier_;
    std::shared_mutex turn_;

    std::mutex mutex_;
    QHash<QString, Reference> references_;
    std::vector<State> states_;
    size_t published_ = 0;
};

} // namespace

Run runBatch(Engine& engine, const Batch& batch, const BatchObserver& observer, const Execution& execution)
{
    return Runner(engine, batch, observer, execution).run();
}

} // namespace flipside
