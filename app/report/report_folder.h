#pragma once

#include "app/io/write/folder_lock.h"
#include "app/io/write/outputs.h"
#include "app/report/content.h"

class QTemporaryDir;

namespace flipside {

/// A pair as a report folder stores it.
struct PairRecord {
    PairResult result;
    PairAssets assets;
};

/// A report on disk. Each pair's files are in a folder named by its fingerprint, so a new report grows beside the old
/// one, which stays whole until commit(). A pair's record lists its files, and nothing unlisted is ever deleted.
class ReportFolder {
public:
    ReportFolder(QString path, const Outputs& outputs) : path_(std::move(path)), outputs_(outputs) {}

    /// A folder that is removed with the object. Throws Error if there is no place for one.
    static std::unique_ptr<ReportFolder> temporary(const Outputs& outputs);

    /// Makes the folder, and locks it for the life of this object. Throws Error if another run is writing there, or if
    /// the report would replace someone else's files, or another shard's.
    void prepare(Shard shard);

    QString resultsPath() const { return path_ + "/results.json"; }
    QString filePath(const PairAssets& assets, const QString& file) const
    {
        return path_ + "/pairs/" + assets.folder + u'/' + file;
    }

    /// The record of the pair with this name and fingerprint, if all of its files are there.
    std::optional<PairRecord> find(const PairResult& result, const QStringList& versions) const;

    /// Stores the files that `make` writes, and then the record. A failure takes back the files that were new.
    PairAssets store(const PairResult& result, const QStringList& versions,
                     const std::function<PairAssets(const AssetWriter&)>& make) const;

    /// For a temporary folder: links to a pair's folder in another report.
    PairAssets borrow(const PairAssets& assets, const ReportFolder& from) const;

    /// Replaces the page and the results, then deletes the pairs' files that are not listed.
    void commit(const ReportContent& content) const;

private:
    void checkOwnership(Shard shard) const;
    void write(const QString& path, const std::function<void(QIODevice&)>& fill) const;
    void prune(const QString& folder, const PairAssets* kept) const;

    QString path_;
    const Outputs& outputs_;
    std::shared_ptr<QTemporaryDir> scratch_;
    std::unique_ptr<FolderLock> lock_;
};

} // namespace flipside
