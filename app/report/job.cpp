#include "app/report/job.h"

#include "app/batch/results_json.h"
#include "app/compare/other_references.h"
#include "app/report/writers.h"

namespace flipside {
namespace {

class JobWriter : public PairSink {
public:
    JobWriter(Engine& engine, const Job& job, const BatchObserver& observer, const Execution& execution)
        : engine_(engine), job_(job), destinations_(job.destinations), maps_(destinations_.mapFolders()),
          registry_(engine.registry()), observer_(observer), execution_(execution.quiet())
    {
        if (job.resume && destinations_.report.isEmpty() && QFile::exists(destinations_.json)) {
            for (const PairResult& result : readRunWithoutSettings(destinations_.json).pairs)
                stored_[result.fingerprint] = result;
        }
    }

    QStringList outputFolders() const override { return maps_.all() << destinations_.report; }

    void open(Run& run, const Pairing& pairing) override
    {
        run_ = &run;
        outputs_ = Outputs(pairing.files() + filesOfOtherReferences(pairing.pairs, run.settings) +
                           run.settings.inputFiles() + job_.otherInputs);
        assets_.resize(run.pairs.size());
        takeReview(run, pairing);
        checkWritable(destinations_, outputs_);
        for (const QString& folder : maps_.all())
            failures_.prepare(Output::Maps, [&] { makeFolder(folder); });
        failures_.prepare(Output::Report, [&] {
            folder_ = destinations_.assetFolder(outputs_);
            if (folder_)
                folder_->prepare(job_.shard);
        });
        if (folder_)
            planPictures();
    }

    std::optional<PairResult> storedResult(int i, const PairResult& wanted) override
    {
        std::optional<PairRecord> record = folder_ ? folder_->find(wanted, run_->versions) : std::nullopt;
        if (const auto found = stored_.constFind(wanted.fingerprint); !folder_ && found != stored_.cend())
            record = {*found, {}};
        if (!record || !record->result.isCompared() || (folder_ && record->assets.review != run_->reviewOf(wanted)))
            return {};
        if (folder_ && record->result.hdr &&
            record->assets.view != (job_.pictureView ? job_.pictureView->name() : QString()))
            return {};
        record->result.pair = wanted.pair;
        if (!record->result.otherReference.isEmpty())
            record->result.pair.reference = record->result.otherReference;
        if (!hasMapFiles(record->result, maps_, registry_) || maps_.details || !maps_.exposures.isEmpty())
            return {};
        assets_[i] = record->assets;
        return record->result;
    }

    CompareOptions optionsFor(const Pair& pair) override
    {
        CompareOptions options{.detailMaps = maps_.details, .readUnpaired = folder_ != nullptr};
        if (!maps_.exposures.isEmpty())
            options.onExposure = [this, pair](const QString& id, const ExposureStep& step) {
                failures_.attempt(Output::Maps, [&] {
                    writeExposureStep(pair, requireMetric(registry_, id).info(), step, maps_.exposures, outputs_);
                });
            };
        return options;
    }

    bool picturesAtOnce(const PairResult& result, bool isLastChance) const override
    {
        const bool isCertain = hasRoomForAll() && (policy_.kind != PicturePolicy::Kind::Failing || !result.passed());
        return folder_ && (isCertain || isLastChance);
    }

    void take(int i, const Comparison& comparison, bool isLastChance) override
    {
        assets_[i] = {};
        if (comparison.result.isCompared())
            failures_.attempt(Output::Maps, [&] { writeMapFiles(comparison, maps_, registry_, outputs_, execution_); });
        if (folder_ && (comparison.decoded[0] || comparison.decoded[1]))
            store(i, comparison, picturesAtOnce(comparison.result, isLastChance));
    }

    int revisitCount() const override { return folder_ && !hasRoomForAll() ? policy_.most() : 0; }

    std::vector<int> pairsToRevisit() override
    {
        std::vector<int> lacking;
        const std::vector<bool> selected = policy_.select(*run_, run_->settings.leadMetric());
        for (size_t i = 0; folder_ && i < selected.size(); ++i) {
            policy_.trim(assets_[i], selected[i]);
            if (selected[i] && (!assets_[i].hasPictures() || (policy_.exr && !assets_[i].files.contains("layers.exr"))))
                lacking.push_back(int(i));
        }
        return lacking;
    }

    void revisit(int i, const Comparison& comparison) override { store(i, comparison, true); }

    void finish(Run& run)
    {
        failures_.noteIn(run);
        failures_.attempt(Output::Other, [&] { observer_.onCompared(run); });
        FigureOrder order = job_.figure;
        order.path = destinations_.figure;
        if (!order.path.isEmpty())
            failures_.attempt(Output::Other, [&] { writeFigure(engine_, run, order, outputs_, execution_); });
        writeSummaries(destinations_, run, assets_, folder_.get(), outputs_, failures_, execution_);
        failures_.raise();
    }

private:
    using Output = OutputFailures::Kind;

    void takeReview(Run& run, const Pairing& pairing) const
    {
        Review review;
        run.needingWork = job_.review.namesNeedingWork(pairing.pairs);
        if (!job_.review.isEmpty() && review.takeIn(job_.review, pairing.pairs) == 0 && run.needingWork.isEmpty())
            run.notes.push_back({"review-unused", Text("Review", "The review is about none of these pairs.")});
        for (const PairResult& result : run.pairs) {
            if (const PairReview own = review.of(result.pair); !own.isEmpty())
                run.reviews[result.pair.index] = own;
        }
    }

    bool hasRoomForAll() const { return size_t(policy_.most()) >= assets_.size(); }

    /// Takes one pair from the middle to stand for all.
    void planPictures()
    {
        std::vector<const Pair*> complete;
        for (const PairResult& result : run_->pairs) {
            if (result.pair.isComplete())
                complete.push_back(&result.pair);
        }
        const auto count = qint64(complete.size());
        const Pair sample = count > 0 ? *complete[count / 2] : Pair();
        // No report is a hundred times its inputs, so most runs need no closer look.
        const qint64 limit = destinations_.maxSize.value_or(1000 * megabyte);
        const qint64 inputBytes = count * (FileStamp::of(sample.reference).size + FileStamp::of(sample.test).size);
        const bool isSizeWanted =
            destinations_.report.isEmpty() ? !destinations_.html.isEmpty() : 100 * inputBytes > limit;
        SharedImage image;
        try {
            if (count > 1 && isSizeWanted)
                image = engine_.images().get(sample.test, run_->settings.forPair(sample).readOptions(sample, 1),
                                             execution_);
        } catch (const Error&) {
            // Its own pair reports this.
        }
        const qint64 pixels = image ? qint64(image->rgb.width()) * image->rgb.height() : 0;
        policy_ = destinations_.neededPictures(std::min(pixels, 3 * FileStamp::of(sample.test).size));
        if (destinations_.report.isEmpty()) {
            if (3 * qint64(policy_.count) >= count) // Picturing every pair is then quicker than scoring some again.
                policy_.count = std::max(policy_.count, int(assets_.size()));
            return;
        }
        constexpr qint64 mostBytesOfPixel = 80;
        const qint64 pictured = std::min<qint64>(count, policy_.most());
        if (pictured * pixels * mostBytesOfPixel <= limit ||
            (!destinations_.maxSize && policy_.kind == PicturePolicy::Kind::Failing))
            return;
        const PairSizes sizes = measurePair(engine_, sample, run_->settings, execution_);
        const qint64 total = sizes.ofFolder(count, pictured, policy_.exr);
        if (total <= limit)
            return;
        if (destinations_.maxSize) {
            // Pictures come before EXRs, so these are made only if every pair's pictures fit.
            const qint64 fitting = limit / std::max<qint64>(1, sizes.ofFullPair(false)) + 1;
            policy_.room = int(std::min<qint64>(fitting, policy_.room));
            policy_.exr = policy_.exr && fitting > pictured;
        } else {
            observer_.onNotice(
                Text::verbatim("The report will take about %1. --max-size, --report-images or --no-report-exr make it "
                               "smaller, and --html writes one file that can be sent.")
                    .arg(sizeInWords(total)));
        }
    }

    Comparison ofLayer(const Comparison& comparison, const std::optional<QString>& layer)
    {
        Settings settings = run_->settings.forResult(comparison.result);
        if (comparison.result.pair.layer || layer == settings.read.layer)
            return comparison;
        settings.read.layer = layer;
        settings.normalizeData = true; // As the window showed it.
        return engine_.compare(comparison.result.pair, settings, {.readUnpaired = true}, execution_);
    }

    void store(int i, const Comparison& comparison, bool pictures)
    {
        const AssetChoice choice{pictures, policy_.cropsOfAll, !destinations_.report.isEmpty(), policy_.exr,
                                 job_.pictureView.get()};
        failures_.attempt(Output::Report, [&] {
            assets_[i] = folder_->store(comparison.result, run_->versions, [&](const AssetWriter& write) {
                PairAssets assets = makeAssets(comparison, run_->settings, choice, write, execution_);
                assets.review = run_->reviewOf(comparison.result);
                for (size_t n = 0; n < assets.review.notes.size(); ++n)
                    addNoteAssets(assets, int(n) + 1, ofLayer(comparison, assets.review.notes[n].layer),
                                  run_->settings.leadMetric(), choice.view, write);
                return assets;
            });
        });
    }

    Engine& engine_;
    const Job& job_;
    const Destinations& destinations_;
    const MapFolders maps_;
    const MetricRegistry& registry_;
    const BatchObserver& observer_;
    const Execution execution_;
    PicturePolicy policy_;
    const Run* run_ = nullptr; ///< While the batch runs.
    Outputs outputs_;
    std::vector<PairAssets> assets_;
    std::unique_ptr<ReportFolder> folder_;
    OutputFailures failures_;
    QHash<QString, PairResult> stored_;
};

} // namespace

Run runJob(Engine& engine, const Job& job, const BatchObserver& observer, const Execution& execution)
{
    checkPaths(job.destinations);
    std::unique_ptr<JobWriter> writer;
    Run run;
    try {
        writer = std::make_unique<JobWriter>(engine, job, observer, execution);
        run = runBatch(engine, {job.inputs, job.settings, job.shard, job.resume}, *writer, observer, execution);
    } catch (const Error& error) {
        Job failed = job;
        if (!writer) // The file to resume from could not be read, and may be worth keeping.
            failed.otherInputs << job.destinations.json;
        writer.reset(); // It may hold the report folder's lock.
        writeFailure(failed, error.text(), engine.registry());
        throw;
    }
    writer->finish(run);
    return run;
}

void writeFailure(const Job& job, const Text& cause, const MetricRegistry& registry)
{
    const bool hasSettings = !job.settings.general().metrics.isEmpty();
    writeFailure(job.destinations, job.inputs, job.shard, cause, registry,
                 hasSettings ? job.otherInputs + job.settings.inputFiles() : job.otherInputs);
}

} // namespace flipside
