#include "app/report/merge.h"

#include "app/batch/shards.h"
#include "app/report/writers.h"

#include <QFileInfo>

namespace flipside {
namespace {

PairAssets copyAssets(const PairRecord& record, const ReportFolder& from, const ReportFolder& to,
                      const QStringList& versions)
{
    return to.store(record.result, versions, [&](const AssetWriter& write) {
        for (const QString& file : record.assets.files)
            write(file, [&](QIODevice& device) {
                device.write(readFile(from.filePath(record.assets, file), std::numeric_limits<qint64>::max()));
            });
        return record.assets;
    });
}

JoinedShards joinOrWriteFailure(const QStringList& paths, const Destinations& destinations,
                                const MetricRegistry& registry)
{
    try {
        return joinShards(paths, registry);
    } catch (const Error& error) {
        QStringList results;
        std::ranges::transform(paths, std::back_inserter(results), resultsPathOf);
        writeFailure(destinations, {paths.front(), paths}, {}, error.text(), registry, results);
        throw;
    }
}

} // namespace

Run mergeShards(const QStringList& paths, const Destinations& destinations, const MetricRegistry& registry,
                const std::function<void(const Run&)>& onMerged, const Execution& execution)
{
    JoinedShards joined = joinOrWriteFailure(paths, destinations, registry);
    Run& run = joined.run;
    const Outputs outputs(joined.files);
    checkWritable(destinations, outputs);
    std::vector<PairAssets> assets(run.pairs.size());
    OutputFailures failures;
    std::unique_ptr<ReportFolder> folder;
    failures.prepare(OutputFailures::Kind::Report, [&] {
        folder = destinations.assetFolder(outputs);
        if (folder) {
            outputs.check(folder->resultsPath());
            folder->prepare({});
        }
    });
    if (folder) {
        const PicturePolicy policy = destinations.neededPictures(0);
        const std::vector<bool> selected = policy.select(run, run.settings.leadMetric());
        forEachPair(int(run.pairs.size()), execution, [&](int i) {
            const ReportFolder from(QFileInfo(resultsPathOf(joined.sources.at(i))).path(), outputs);
            std::optional<PairRecord> record = from.find(run.pairs[i], run.versions);
            if (!record && run.pairs[i].isCompared() && QFileInfo(joined.sources.at(i)).isDir())
                throw Error(Text("Merging", "Cannot merge: %1 has lost files of the pair %2. Run that shard again.")
                                .arg(joined.sources.at(i))
                                .arg(run.pairs[i].pair.label()));
            if (!record)
                return;
            policy.trim(record->assets, selected[i]);
            run.pairs[i] = record->result;
            failures.attempt(OutputFailures::Kind::Report, [&] {
                assets[i] = destinations.report.isEmpty() ? folder->borrow(record->assets, from)
                                                          : copyAssets(*record, from, *folder, run.versions);
            });
        });
    }
    // Shards of an earlier release have their review only among their assets.
    for (size_t i = 0; i < assets.size(); ++i) {
        if (!assets[i].review.isEmpty())
            run.reviews[run.pairs[i].pair.index] = assets[i].review;
    }
    failures.noteIn(run);
    if (onMerged)
        failures.attempt(OutputFailures::Kind::Other, [&] { onMerged(run); });
    writeSummaries(destinations, run, assets, folder.get(), outputs, failures, execution);
    failures.raise();
    return run;
}

} // namespace flipside
