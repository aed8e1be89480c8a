#include "app/report/merge.h"

#include "app/report/results_json.h"

#include <QDir>

namespace flipside {
namespace {

struct Part {
    QString path;
    QString results;
    Run run;
};

void listDifferences(const QJsonObject& a, const QJsonObject& b, const QString& prefix, QStringList& keys)
{
    QStringList all = a.keys() + b.keys();
    all.removeDuplicates();
    for (const QString& key : all) {
        if (a[key].isObject() || b[key].isObject())
            listDifferences(a[key].toObject(), b[key].toObject(), prefix + key + u'.', keys);
        else if (a[key] != b[key])
            keys << prefix + key;
    }
}

Error cannotMerge(const QString& first, const QString& other, const Text& reason)
{
    return Error(Text("Merging", "Cannot merge %1 with %2: %3.").arg(first).arg(other).arg(reason));
}

void checkAlike(const Part& first, const Part& other)
{
    const auto mismatch = [&](const Text& how) { return cannotMerge(first.path, other.path, how); };
    QStringList keys;
    listDifferences(toJson(first.run.settings), toJson(other.run.settings), {}, keys);
    if (!keys.isEmpty())
        throw mismatch(Text("Merging", "their settings differ in %1").arg(keys.join(", ")));
    if (first.run.shard.count != other.run.shard.count)
        throw mismatch(Text("Merging", "one is of %1 shards and the other of %2")
                           .arg(first.run.shard.count)
                           .arg(other.run.shard.count));
    if (first.run.pairingId != other.run.pairingId || first.run.versions != other.run.versions)
        throw mismatch(Text("Merging", "they were run on different sets of files"));
}

std::vector<Part> readParts(const QStringList& paths)
{
    std::vector<Part> parts;
    QMap<int, QString> pathOfShard;
    for (const QString& path : paths) {
        const QString results = QFileInfo(path).isDir() ? path + "/results.json" : path;
        const Part& part = parts.emplace_back(Part{path, results, readRun(results)});
        checkAlike(parts.front(), part);
        if (pathOfShard.contains(part.run.shard.number))
            throw cannotMerge(pathOfShard[part.run.shard.number], path,
                              Text("Merging", "both are shard %1").arg(part.run.shard.number));
        pathOfShard[part.run.shard.number] = path;
    }
    const int count = parts.front().run.shard.count;
    QStringList missing;
    for (int number = 1; number <= count && missing.size() < 100; ++number) {
        if (!pathOfShard.contains(number))
            missing << QStringLiteral("%1/%2").arg(number).arg(count);
    }
    if (!missing.isEmpty())
        throw Error(Text("Merging", "Cannot merge: missing shard %1.").arg(missing.join(", ")));
    return parts;
}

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

} // namespace

Run mergeShards(const QStringList& paths, const Destinations& destinations, const MetricRegistry& registry,
                const std::function<void(const Run&)>& onMerged, const Execution& execution)
{
    const std::vector<Part> parts = readParts(paths);
    QStringList inputs;
    std::vector<std::pair<const PairResult*, const Part*>> entries;
    for (const Part& part : parts) {
        inputs << part.results;
        for (const PairResult& result : part.run.pairs) {
            entries.emplace_back(&result, &part);
            inputs << QDir(part.run.folder).filePath(result.pair.reference)
                   << QDir(part.run.folder).filePath(result.pair.test);
        }
    }
    std::ranges::sort(entries, {}, [](const auto& entry) { return entry.first->pair.index; });
    Run run = parts.front().run;
    run.settings.check(registry);
    run.shard = {};
    run.pairs.clear();
    for (const auto& entry : entries)
        run.pairs.push_back(*entry.first);

    const Outputs outputs(inputs);
    destinations.check(outputs);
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
        const PicturePolicy policy = destinations.neededPictures();
        const std::vector<bool> selected = policy.select(run, run.settings.leadMetric(registry));
        forEachPair(int(entries.size()), execution, [&](int i) {
            const ReportFolder from(QFileInfo(entries[i].second->results).path(), outputs);
            std::optional<PairRecord> record = from.find(run.pairs[i], run.versions);
            if (!record && run.pairs[i].isCompared() && QFileInfo(entries[i].second->path).isDir())
                throw Error(Text("Merging", "Cannot merge: %1 has lost files of the pair %2. Run that shard again.")
                                .arg(entries[i].second->path)
                                .arg(run.pairs[i].pair.label()));
            if (!record)
                return;
            policy.trim(record->assets, selected[i]);
            run.pairs[i] = record->result;
            failures.attempt(OutputFailures::Kind::Report,
                             [&] { assets[i] = copyAssets(*record, from, *folder, run.versions); });
        });
    }
    failures.noteIn(run);
    if (onMerged)
        failures.attempt(OutputFailures::Kind::Other, [&] { onMerged(run); });
    destinations.write(run, assets, folder.get(), registry, outputs, failures);
    failures.raise();
    return run;
}

} // namespace flipside
