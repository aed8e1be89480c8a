#pragma once

#include "app/io/file_stamp.h"
#include "app/io/source_image.h"

#include <atomic>
#include <condition_variable>
#include <map>
#include <mutex>

namespace flipside {

using SharedImage = std::shared_ptr<const SourceImage>;

/// Decodes a file once for as long as anyone holds its image, however many threads ask. Thread-safe.
class ImageStore {
public:
    /// Throws as readImage() does.
    SharedImage get(const QString& path, const ReadOptions& options, const Execution& execution);

    /// Decodes several layers of a file in one go. While they are held, get() finds each under its name. Throws
    /// likewise.
    std::vector<SharedImage> getLayers(const QString& path, const QStringList& layers, const ReadOptions& options,
                                       const Execution& execution);

    using Reader = std::function<SourceImage(const ReadOptions&, const Execution&)>;
    /// From now on, this path stands for what `reader` gives, and for no file. Call it before any other function.
    void provide(const QString& path, Reader reader) { provided_[path] = std::move(reader); }

    /// Later calls read the files anew.
    void forget();

    int decodeCount() const { return decodes_; }

private:
    struct Entry {
        FileStamp stamp;
        ReadOptions options;
        std::weak_ptr<const SourceImage> image{};
        bool loading = false;
    };

    std::vector<SharedImage> fetch(const QString& path, const std::vector<ReadOptions>& wanted,
                                   const Execution& execution);

    QMap<QString, Reader> provided_;
    std::mutex mutex_;
    std::condition_variable_any loaded_;
    std::multimap<std::pair<QString, std::optional<QString>>, Entry> entries_; ///< By path and layer.
    size_t sweepAt_ = 0; ///< How many entries it takes before those that nobody holds are dropped.
    std::atomic<int> decodes_ = 0;
};

} // namespace flipside
