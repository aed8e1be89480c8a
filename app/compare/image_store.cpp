#include "app/compare/image_store.h"

#include "app/io/file_errors.h"

#include <QScopeGuard>

namespace flipside {

SharedImage ImageStore::get(const QString& path, const ReadOptions& options, const Execution& execution)
{
    if (const auto reader = provided_.constFind(path); reader != provided_.cend())
        return std::make_shared<const SourceImage>((*reader)(options, execution));
    return fetch(path, {options}, execution).front();
}

std::vector<SharedImage> ImageStore::getLayers(const QString& path, const QStringList& layers,
                                               const ReadOptions& options, const Execution& execution)
{
    std::vector<ReadOptions> wanted;
    for (const QString& layer : layers)
        wanted.emplace_back(options).layer = layer;
    return fetch(path, wanted, execution);
}

std::vector<SharedImage> ImageStore::fetch(const QString& path, const std::vector<ReadOptions>& wanted,
                                           const Execution& execution)
{
    const FileStamp stamp = FileStamp::of(path);
    const auto placeOf = [&](const Entry& entry) {
        return entry.path == path && entry.stamp == stamp
                   ? size_t(std::ranges::find(wanted, entry.options) - wanted.begin())
                   : wanted.size();
    };
    std::unique_lock lock(mutex_);
    loaded_.wait(lock, execution.stop, [&] {
        return std::ranges::none_of(
            entries_, [&](const Entry& entry) { return entry.loading && placeOf(entry) < wanted.size(); });
    });
    execution.throwIfStopped();
    entries_.remove_if([](const Entry& entry) { return !entry.loading && entry.image.expired(); });
    std::vector<SharedImage> images(wanted.size());
    for (const Entry& entry : entries_) {
        if (const size_t place = placeOf(entry); place < wanted.size())
            images[place] = entry.image.lock();
    }
    std::list<Entry> pending;
    std::vector<std::pair<size_t, Entry*>> lacking;
    std::vector<std::optional<QString>> layers;
    for (size_t i = 0; i < wanted.size(); ++i) {
        if (!images[i]) {
            lacking.emplace_back(i, &pending.emplace_back(Entry{path, stamp, wanted[i]}));
            layers.push_back(wanted[i].layer);
        }
    }
    if (lacking.empty())
        return images;
    entries_.splice(entries_.end(), pending);
    lock.unlock();

    const auto announce = qScopeGuard([&] {
        lock.lock();
        for (const auto& entry : lacking)
            entry.second->loading = false;
        loaded_.notify_all();
    });
    ++decodes_;
    std::vector<SourceImage> read = readLayers(path, layers, wanted.front(), execution);
    // Pixels from two states of a file are a picture that never was. A change of its status alone may mean nothing.
    if (FileStamp::of(path) != stamp && digestOfFile(path) != read.front().digest)
        throw cannotRead(path, Text("Reading", "it changed while it was being read"));
    for (size_t i = 0; i < read.size(); ++i)
        lacking[i].second->image = images[lacking[i].first] = std::make_shared<const SourceImage>(std::move(read[i]));
    return images;
}

void ImageStore::forget()
{
    const std::scoped_lock lock(mutex_);
    entries_.remove_if([](const Entry& entry) { return !entry.loading; });
}

} // namespace flipside
