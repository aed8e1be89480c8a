#include "app/report/batch.h"

#include "app/report/results_json.h"

#include <QCryptographicHash>
#include <QDir>

#include <shared_mutex>

namespace flipside {
namespace {

QString hashOf(const QStringList& parts)
{
    return QString::fromLatin1(
        QCryptographicHash::hash(parts.join(QChar(0)).toUtf8(), QCryptographicHash::Sha1).toHex().left(24));
}

QString stampOf(const QString& path)
{
    const FileStamp stamp = FileStamp::of(path);
    return QString::number(stamp.size) + u' ' + QString::number(stamp.modified);
}

QStringList outputFolders(const Batch& batch)
{
    return batch.maps.all() << batch.destinations.report;
}

class Runner {
public:
    Runner(Engine& engine, const Batch& batch, const BatchObserver& observer, const Execution& execution)
        : engine_(engine), registry_(engine.registry()), batch_(batch), observer_(observer), execution_(execution),
          pairing_(pairInputs(batch.inputs, batch.settings.alignStart, outputFolders(batch), execution.quiet())),
          outputs_(pairing_.files()), run_{batch.inputs, QDir::currentPath(), batch.settings, pairing_.versions,
                                           batch.shard},
          policy_(batch.destinations.neededPictures())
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
        observer_.onPaired(pairing_);
        observer_.onStep(Text("Batch", "Comparing"), int(run_.pairs.size()));
        forEachPair(int(run_.pairs.size()), execution_, [&](int i) { process(i); });
        if (folder_)
            settlePictures();
        execution_.throwIfStopped();
        observer_.onCompared(run_);
        batch_.destinations.write(run_, assets_, folder_.get(), registry_, outputs_);
        return run_;
    }

private:
    void prepareOutputs()
    {
        const Destinations& destinations = batch_.destinations;
        destinations.check(outputs_);
        for (const QString& folder : batch_.maps.all())
            makeFolder(folder);
        folder_ = destinations.assetFolder(outputs_);
        if (folder_)
            folder_->prepare(batch_.shard);
        if (batch_.resume && destinations.report.isEmpty() && QFile::exists(destinations.json)) {
            for (const PairResult& result : readRun(destinations.json).pairs)
                earlier_[result.fingerprint] = result;
        }
    }

    void plan()
    {
        QStringList common{FLIPSIDE_VERSION, QString::fromUtf8(jsonText(toJson(run_.settings)))};
        for (const QString& id : run_.settings.metrics)
            common << stampOf(registry_.pathOf(id));
        const QString settingsHash = hashOf(common);
        QStringList names;
        for (const Pair& pair : pairing_.pairs) {
            names << pair.name;
            if (!batch_.shard.holds(pair))
                continue;
            run_.pairs.push_back({.pair = pair,
                                  .fingerprint = hashOf({settingsHash, pair.name, pair.reference,
                                                         stampOf(pair.reference), pair.test, stampOf(pair.test)})});
            ++references_[pair.reference].uses;
        }
        run_.pairingId = hashOf(names);
        assets_.resize(run_.pairs.size());
        states_.resize(run_.pairs.size());
    }

    AssetChoice choice(bool pictures) const { return {pictures, !batch_.destinations.report.isEmpty(), policy_.exr}; }
    bool wantsPicturesAtOnce(const PairResult& result) const
    {
        return policy_.kind == PicturePolicy::Kind::All ||
               (policy_.kind == PicturePolicy::Kind::Failing && !result.passed());
    }
    bool isComplete(const PairAssets& assets) const
    {
        return assets.hasPictures() && (!policy_.exr || assets.files.contains("layers.exr"));
    }

    bool resume(int i)
    {
        std::optional<PairRecord> record = folder_ ? folder_->find(run_.pairs[i], run_.versions) : std::nullopt;
        if (const auto found = earlier_.constFind(run_.pairs[i].fingerprint); !folder_ && found != earlier_.cend())
            record = {*found, {}};
        if (!record || !record->result.isCompared())
            return false;
        record->result.pair = run_.pairs[i].pair;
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
            comparison.result = {.pair = pair, .status = PairResult::Status::Error, .message = describeFailure(pair)};
            use(comparison);
        }
    }

    void storeAssets(int i, Comparison& comparison, bool pictures)
    {
        comparison.result.fingerprint = run_.pairs[i].fingerprint;
        run_.pairs[i] = comparison.result;
        assets_[i] = {};
        if (folder_ && comparison.result.isCompared())
            assets_[i] = folder_->store(comparison.result, run_.versions, [&](const AssetWriter& write) {
                return makeAssets(comparison, run_.settings, registry_, choice(pictures), write, execution_.quiet());
            });
    }

    void process(int i)
    {
        const Pair pair = run_.pairs[i].pair;
        const bool resumed = batch_.resume && resume(i);
        CompareOptions options{.detailMaps = batch_.maps.details};
        if (!batch_.maps.exposures.isEmpty())
            options.onExposure = [&](const QString& id, const ExposureStep& step) {
                writeExposureStep(pair, requireMetric(registry_, id).info(), step, batch_.maps.exposures, outputs_);
            };
        if (!resumed) {
            withComparison(pair, options, [&](Comparison& comparison) {
                keepReference(pair, comparison.reference);
                if (comparison.result.isCompared())
                    writeMapFiles(comparison, batch_.maps, registry_, outputs_, execution_.quiet());
                storeAssets(i, comparison, wantsPicturesAtOnce(comparison.result));
            });
        }
        const std::scoped_lock lock(mutex_);
        if (--references_[pair.reference].uses == 0)
            references_.remove(pair.reference);
        states_[i] = resumed ? State::Resumed : State::Done;
        for (; published_ < states_.size() && states_[published_] != State::Waiting; ++published_)
            observer_.onResult(run_.pairs[published_], states_[published_] == State::Resumed);
    }

    void keepReference(const Pair& pair, const SharedImage& image)
    {
        const std::scoped_lock lock(mutex_);
        references_[pair.reference].image = image;
    }

    /// Which pairs are the worst is known only now, so they are compared again for their pictures.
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
            withComparison(Pair(run_.pairs[lacking[n]].pair), {},
                           [&](Comparison& comparison) { storeAssets(lacking[n], comparison, true); });
        });
    }

    enum class State { Waiting, Done, Resumed };

    /// Held until its last pair is done, so that it is decoded once.
    struct Reference {
        int uses = 0;
        SharedImage image;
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
    std::vector<PairAssets> assets_;
    std::unique_ptr<ReportFolder> folder_;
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
