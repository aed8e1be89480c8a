#include "app/report/report_folder.h"

#include "app/batch/results_json.h"
#include "app/compare/pairing/folder_scan.h"
#include "app/io/file_errors.h"
#include "app/report/html_report.h"
#include "app/report/tables.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <cerrno>

namespace flipside {
namespace {

constexpr int recordVersion = 1;
const QString recordName = QStringLiteral("pair.json");

/// Plain ASCII, which every file system, archive and URL takes as it is.
QString folderName(const PairResult& result)
{
    static const QRegularExpression other("[^A-Za-z0-9_-]+");
    return QString(result.pair.fileStem().right(48) + u'-' + result.fingerprint.left(16)).replace(other, "_");
}

QJsonObject readRecord(const QString& folder)
{
    QFile file(folder + u'/' + recordName);
    const QJsonObject record =
        file.open(QIODevice::ReadOnly) ? QJsonDocument::fromJson(file.readAll()).object() : QJsonObject();
    return record["flipside_pair"] == recordVersion ? record : QJsonObject();
}

/// Each of a result's messages, in a fixed order.
std::vector<Text*> textsOf(PairResult& result)
{
    std::vector<Text*> texts;
    for (Text& failure : result.failures)
        texts.push_back(&failure);
    for (Warning& warning : result.warnings)
        texts.push_back(&warning.message);
    for (SpaceNote& space : result.spaces)
        texts.insert(texts.end(), {&space.name, &space.origin});
    for (Text& remark : result.remarks)
        texts.push_back(&remark);
    return texts;
}

bool isForeign(const QString& path, const QByteArray& signature)
{
    QFile file(path);
    return file.exists() &&
           !(QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && file.read(1024).contains(signature));
}

} // namespace

std::unique_ptr<ReportFolder> ReportFolder::temporary(const Outputs& outputs)
{
    auto scratch = std::make_shared<QTemporaryDir>();
    if (!scratch->isValid())
        throwWriteError(QDir::tempPath(), errno);
    auto folder = std::make_unique<ReportFolder>(scratch->path(), outputs);
    folder->scratch_ = std::move(scratch);
    return folder;
}

void ReportFolder::prepare(Shard shard)
{
    checkOwnership(shard);
    lock_ = std::make_unique<FolderLock>(path_);
    makeFolder(path_ + "/pairs");
}

void ReportFolder::checkOwnership(Shard shard) const
{
    for (const auto& [name, signature] : {std::pair("/index.html", R"(<meta name="generator" content="Flipside)"),
                                          {"/results.json", R"("generator": "Flipside)"},
                                          {"/results.csv", "name,version,reference,test,"}}) {
        if (isForeign(path_ + name, signature))
            throw cannotWrite(path_ + name,
                              Text("Report", "Flipside did not write the file that is there; choose another folder"));
    }
    if (shard.count > 1 && QFile::exists(resultsPath())) {
        const Shard earlier = readRunWithoutSettings(resultsPath()).shard;
        if (earlier.count == shard.count && earlier.number != shard.number)
            throw cannotWrite(
                path_, Text("Report", "it holds shard %1; give each shard a folder of its own").arg(earlier.number));
    }
}

std::optional<PairRecord> ReportFolder::find(const PairResult& result, const QStringList& versions) const
{
    const QJsonObject json = readRecord(path_ + "/pairs/" + folderName(result));
    PairRecord record{pairFromJson(json["result"].toObject(), versions),
                      PairAssets::fromJson(json["assets"].toObject())};
    record.assets.folder = folderName(result);
    const auto isMissing = [&](const QString& file) { return !QFile::exists(filePath(record.assets, file)); };
    if (json.isEmpty() || record.result.fingerprint != result.fingerprint ||
        std::ranges::any_of(record.assets.files, isMissing))
        return {};
    record.result.pair = result.pair;
    const QJsonArray packed = json["texts"].toArray();
    const std::vector<Text*> texts = textsOf(record.result);
    for (qsizetype i = 0; i < std::min(packed.size(), qsizetype(texts.size())); ++i)
        *texts[i] = Text::unpack(packed[i].toVariant().toStringList());
    return record;
}

PairAssets ReportFolder::store(const PairResult& result, const QStringList& versions,
                               const std::function<PairAssets(const AssetWriter&)>& make) const
{
    const QString folder = path_ + "/pairs/" + folderName(result);
    const QStringList earlier = PairAssets::fromJson(readRecord(folder)["assets"].toObject()).files;
    std::mutex mutex;
    QStringList added;
    try {
        write(folder + u'/' + outputMarker, [](QIODevice&) {});
        PairAssets assets = make([&](const QString& name, const std::function<void(QIODevice&)>& fill) {
            write(folder + u'/' + name, fill);
            const std::scoped_lock lock(mutex);
            if (!earlier.contains(name))
                added << name;
        });
        assets.folder = folderName(result);

        if (scratch_)
            return assets;

        PairAssets onDisk = assets;
        onDisk.files = earlier + added;
        PairResult copy = result;
        QJsonArray texts;
        for (const Text* text : textsOf(copy))
            texts << QJsonArray::fromStringList(text->pack());
        outputs_.write(folder + u'/' + recordName, jsonText({{"flipside_pair", recordVersion},
                                                             {"result", toJson(result, versions)},
                                                             {"assets", onDisk.toJson()},
                                                             {"texts", texts}}));
        return assets;
    } catch (...) {
        for (const QString& name : earlier.isEmpty() ? added << outputMarker : added)
            QFile::remove(folder + u'/' + name);
        QDir().rmdir(folder);
        throw;
    }
}

PairAssets ReportFolder::borrow(const PairAssets& assets, const ReportFolder& from) const
{
    const QString link = path_ + "/pairs/" + assets.folder;
    if (!QFile::link(QFileInfo(from.filePath(assets, {})).absoluteFilePath(), link))
        throwWriteError(link, errno);
    return assets;
}

void ReportFolder::write(const QString& path, const std::function<void(QIODevice&)>& fill) const
{
    if (!scratch_) {
        outputs_.write(path, fill);
        return;
    }
    // Nobody else reads a temporary folder, so it need not wait for the disk.
    makeFolder(QFileInfo(path).path());
    QFile file(path);
    errno = 0;
    if (file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
        fill(file);
    if (file.error() != QFile::NoError)
        throwWriteError(path, errno != 0 ? errno : EIO);
}

void ReportFolder::commit(const ReportContent& content) const
{
    const Run& run = content.run;
    checkOwnership(run.shard);
    outputs_.writeTogether({{resultsPath(), jsonText(toJson(run))},
                            {path_ + "/results.csv", csvText(run, content.registry)},
                            {path_ + "/index.html", htmlText(content)}});

    if (!run.failure().isEmpty()) // The pairs stay, for --resume.
        return;
    QHash<QString, const PairAssets*> kept;
    for (const PairAssets& entry : content.assets)
        kept[entry.folder] = &entry;
    for (const QFileInfo& folder :
         QDir(path_ + "/pairs").entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot | QDir::NoSymLinks))
        prune(folder.filePath(), kept.value(folder.fileName()));
}

void ReportFolder::prune(const QString& folder, const PairAssets* kept) const
{
    QJsonObject record = readRecord(folder);
    const QStringList files = PairAssets::fromJson(record["assets"].toObject()).files;
    QStringList unused = files;
    unused.removeIf([&](const QString& file) { return kept && kept->files.contains(file); });
    if (unused.isEmpty() ||
        std::ranges::any_of(unused, [&](const QString& file) { return outputs_.isInput(folder + u'/' + file); }))
        return;
    if (kept) {
        record["assets"] = kept->toJson();
        outputs_.write(folder + u'/' + recordName, jsonText(record));
    } else {
        unused << recordName << outputMarker;
    }
    for (const QString& file : unused)
        QFile::remove(folder + u'/' + file);
    QDir().rmdir(folder);
}

} // namespace flipside
