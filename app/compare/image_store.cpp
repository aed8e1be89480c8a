#include "app/compare/image_store.h"

#include <QFile>
#include <QScopeGuard>

#include <filesystem>

namespace flipside {

FileStamp FileStamp::of(const QString& path)
{
    const std::filesystem::path file = QFile::encodeName(path).toStdString();
    std::error_code error;
    const auto size = std::filesystem::file_size(file, error);
    if (error)
        return {};
    return {qint64(size),
            std::chrono::nanoseconds(std::filesystem::last_write_time(file, error).time_since_epoch()).count()};
}

SharedImage ImageStore::get(const QString& path, const ReadOptions& options, const Execution& execution)
{
    const FileStamp stamp = FileStamp::of(path);
    const auto isWanted = [&](const Entry& entry) {
        return entry.path == path && entry.stamp == stamp && entry.options == options;
    };
    std::unique_lock lock(mutex_);
    loaded_.wait(lock, execution.stop, [&] {
        return std::ranges::none_of(entries_, [&](const Entry& entry) { return entry.loading && isWanted(entry); });
    });
    execution.throwIfStopped();
    for (const Entry& entry : entries_) {
        if (SharedImage image = isWanted(entry) ? entry.image.lock() : nullptr)
            return image;
    }
    entries_.remove_if([](const Entry& entry) { return !entry.loading && entry.image.expired(); });
    Entry& entry = entries_.emplace_back(Entry{path, stamp, options});
    lock.unlock();

    std::weak_ptr<const SourceImage> result;
    const auto announce = qScopeGuard([&] {
        lock.lock();
        entry.image = result;
        entry.loading = false;
        loaded_.notify_all();
    });
    ++decodes_;
    SharedImage image = std::make_shared<const SourceImage>(readImage(path, options, execution));
    result = image;
    return image;
}

void ImageStore::forget()
{
    const std::scoped_lock lock(mutex_);
    entries_.remove_if([](const Entry& entry) { return !entry.loading; });
}

} // namespace flipside
