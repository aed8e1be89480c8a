#include "app/report/job.h"

#include "app/batch/results_json.h"

namespace flipside {
namespace {

class JobWriter : public PairSink {
public:
    JobWriter(const Job& job, const MetricRegistry& registry, const Execution& execution)
        : job_(job), destinations_(job.destinations), registry_(registry), execution_(execution.quiet()),
          policy_(job.destinations.neededPictures())
    {
    }

    QStringList outputFolders() const override { return job_.maps.all() << destinations_.report; }

    void open(const Run& run, const QStringList& inputFiles) override
    {
        run_ = &run;
        outputs_ = Outputs(inputFiles);
        assets_.resize(run.pairs.size());
        destinations_.check(outputs_);
        for (const QString& folder : job_.maps.all())
            failures_.prepare(Output::Maps, [&] { makeFolder(folder); });
        failures_.prepare(Output::Report, [&] {
            folder_ = destinations_.assetFolder(outputs_);
            if (folder_)
                folder_->prepare(job_.shard);
        });
        if (job_.resume && destinations_.report.isEmpty() && QFile::exists(destinations_.json)) {
            for (const PairResult& result : readRun(destinations_.json).pairs)
                earlier_[result.fingerprint] = result;
        }
    }

    std::optional<PairResult> earlier(int i, const PairResult& wanted) override
    {
        std::optional<PairRecord> record = folder_ ? folder_->find(wanted, run_->versions) : std::nullopt;
        if (const auto found = earlier_.constFind(wanted.fingerprint); !folder_ && found != earlier_.cend())
            record = {*found, {}};
        if (!record || !record->result.isCompared())
            return {};
        record->result.pair = wanted.pair;
        if (!hasMapFiles(record->result, job_.maps, registry_) || job_.maps.details || !job_.maps.exposures.isEmpty())
            return {};
        assets_[i] = record->assets;
        return record->result;
    }

    CompareOptions optionsFor(const Pair& pair) override
    {
        CompareOptions options{.detailMaps = job_.maps.details};
        if (!job_.maps.exposures.isEmpty())
            options.onExposure = [this, pair](const QString& id, const ExposureStep& step) {
                failures_.attempt(Output::Maps, [&] {
                    writeExposureStep(pair, requireMetric(registry_, id).info(), step, job_.maps.exposures, outputs_);
                });
            };
        return options;
    }

    void take(int i, const Comparison& comparison, bool isLastChance) override
    {
        assets_[i] = {};
        if (!comparison.result.isCompared())
            return;
        failures_.attempt(Output::Maps, [&] { writeMapFiles(comparison, job_.maps, registry_, outputs_, execution_); });
        const bool isCertain =
            policy_.kind == PicturePolicy::Kind::Failing ? !comparison.result.passed() : picturesAll();
        if (folder_)
            store(i, comparison, isCertain || isLastChance);
    }

    int revisitCount() const override
    {
        return folder_ && policy_.kind == PicturePolicy::Kind::Worst && !picturesAll() ? policy_.count : 0;
    }

    std::vector<int> pairsToRevisit() override
    {
        std::vector<int> lacking;
        const std::vector<bool> selected = policy_.select(*run_, run_->settings.leadMetric(registry_));
        for (size_t i = 0; folder_ && i < selected.size(); ++i) {
            policy_.trim(assets_[i], selected[i]);
            if (selected[i] && (!assets_[i].hasPictures() || (policy_.exr && !assets_[i].files.contains("layers.exr"))))
                lacking.push_back(int(i));
        }
        return lacking;
    }

    void revisit(int i, const Comparison& comparison) override { store(i, comparison, true); }

    void finish(Run& run, const BatchObserver& observer)
    {
        failures_.noteIn(run);
        failures_.attempt(Output::Other, [&] { observer.onCompared(run); });
        destinations_.write(run, assets_, folder_.get(), registry_, outputs_, failures_);
        failures_.raise();
    }

private:
    using Output = OutputFailures::Kind;

    bool picturesAll() const
    {
        return policy_.kind == PicturePolicy::Kind::All ||
               (policy_.kind == PicturePolicy::Kind::Worst && size_t(policy_.count) >= assets_.size());
    }

    void store(int i, const Comparison& comparison, bool pictures)
    {
        const AssetChoice choice{pictures, !destinations_.report.isEmpty(), policy_.exr};
        failures_.attempt(Output::Report, [&] {
            assets_[i] = folder_->store(comparison.result, run_->versions, [&](const AssetWriter& write) {
                return makeAssets(comparison, run_->settings, registry_, choice, write, execution_);
            });
        });
    }

    const Job& job_;
    const Destinations& destinations_;
    const MetricRegistry& registry_;
    const Execution execution_;
    const PicturePolicy policy_;
    const Run* run_ = nullptr; ///< While the batch runs.
    Outputs outputs_;
    std::vector<PairAssets> assets_;
    std::unique_ptr<ReportFolder> folder_;
    OutputFailures failures_;
    QHash<QString, PairResult> earlier_;
};

} // namespace

Run runJob(Engine& engine, const Job& job, const BatchObserver& observer, const Execution& execution)
{
    JobWriter writer(job, engine.registry(), execution);
    Run run = runBatch(engine, {job.inputs, job.settings, job.shard, job.resume}, writer, observer, execution);
    writer.finish(run, observer);
    return run;
}

} // namespace flipside
