#include "app/batch/shards.h"

#include "app/batch/results_json.h"

#include "app/batch/settings_json.h"
#include <QDir>

namespace flipside {
namespace {

struct Part {
    QString path;
    QString results;
    Run run;
};

Error cannotMerge(const QString& first, const QString& other, const Text& reason)
{
    return Error(Text("Merging", "Cannot merge %1 with %2: %3.").arg(first).arg(other).arg(reason));
}

void checkAlike(const Part& first, const Part& other)
{
    const auto mismatch = [&](const Text& how) { return cannotMerge(first.path, other.path, how); };
    const QStringList keys =
        differingFields(toJson(first.run.settings, first.run.loaded), toJson(other.run.settings, other.run.loaded));
    if (keys == QStringList("ocio_digests"))
        throw mismatch(Text("Merging", "they were scored with different OpenColorIO configs or LUTs"));
    if (!keys.isEmpty())
        throw mismatch(Text("Merging", "their settings differ in %1").arg(keys.join(", ")));
    if (first.run.shard.count != other.run.shard.count)
        throw mismatch(Text("Merging", "one is of %1 shards and the other of %2")
                           .arg(first.run.shard.count)
                           .arg(other.run.shard.count));
    if (first.run.pairingId != other.run.pairingId || first.run.versions != other.run.versions)
        throw mismatch(Text("Merging", "they were run on different sets of files"));
}

std::vector<Part> readParts(const QStringList& paths, const MetricRegistry& registry)
{
    std::vector<Part> parts;
    QMap<int, QString> pathOfShard;
    for (const QString& path : paths) {
        const QString results = resultsPathOf(path);
        const Part& part = parts.emplace_back(Part{path, results, readRun(results, registry)});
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

} // namespace

QString resultsPathOf(const QString& path)
{
    return QFileInfo(path).isDir() ? path + "/results.json" : path;
}

JoinedShards joinShards(const QStringList& paths, const MetricRegistry& registry)
{
    const std::vector<Part> parts = readParts(paths, registry);
    JoinedShards joined{parts.front().run};
    std::vector<std::pair<const PairResult*, const Part*>> entries;
    for (const Part& part : parts) {
        joined.files << part.results;
        joined.run.reviews.insert(part.run.reviews);
        joined.run.needingWork << part.run.needingWork;
        joined.run.needingWork.removeDuplicates();
        for (const PairResult& result : part.run.pairs) {
            entries.emplace_back(&result, &part);
            joined.files << QDir(part.run.folder).filePath(result.pair.reference)
                         << QDir(part.run.folder).filePath(result.pair.test);
        }
    }
    std::ranges::sort(entries, {}, [](const auto& entry) { return entry.first->pair.index; });
    joined.run.shard = {};
    joined.run.pairs.clear();
    for (const auto& [result, part] : entries) {
        joined.run.pairs.push_back(*result);
        joined.sources << part->path;
    }
    return joined;
}

} // namespace flipside
