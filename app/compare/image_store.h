#pragma once

#include "app/io/source_image.h"

#include <atomic>
#include <condition_variable>
#include <list>
#include <mutex>

namespace flipside {

/// Tells whether a file has changed without reading it.
struct FileStamp {
    qint64 size = -1;
    qint64 modified = 0; ///< In nanoseconds of the file clock.

    static FileStamp of(const QString& path);
    bool operator==(const FileStamp&) const = default;
};

using SharedImage = std::shared_ptr<const SourceImage>;

/// Decodes a file once for as long as anyone holds its image, however many threads ask. Thread-safe.
class ImageStore {
public:
    /// Throws as readImage() does.
    SharedImage get(const QString& path, const ReadOptions& options, const Execution& execution);

    /// Later calls read the files anew.
    void forget();

    int decodeCount() const { return decodes_; }

private:
    struct Entry {
        QString path;
        FileStamp stamp;
        ReadOptions options;
        std::weak_ptr<const SourceImage> image{};
        bool loading = true;
    };

    std::mutex mutex_;
    std::condition_variable_any loaded_;
    std::list<Entry> entries_;
    std::atomic<int> decodes_ = 0;
};

} // namespace flipside
