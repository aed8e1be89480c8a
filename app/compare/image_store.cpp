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
    const auto entryFor = [&](const ReadOptions& options) -> Entry* {
        for (auto [at, end] = entries_.equal_range({path, options.layer}); at != end; ++at) {
            if (at->second.stamp == stamp && at->second.options == options)
                return &at->second;
        }
        return nullptr;
    };
    std::unique_lock lock(mutex_);
    loaded_.wait(lock, execution.stop, [&] {
        return std::ranges::none_of(wanted, [&](const ReadOptions& options) {
            const Entry* entry = entryFor(options);
            return entry && entry->loading;
        });
    });
    execution.throwIfStopped();
    if (entries_.size() >= sweepAt_) {
        std::erase_if(entries_,
                      [](const auto& known) { return !known.second.loading && known.second.image.expired(); });
        sweepAt_ = 2 * entries_.size() + 16;
    }
    std::vector<SharedImage> images(wanted.size());
    std::vector<std::pair<size_t, Entry*>> lacking;
    std::vector<std::optional<QString>> layers;
    for (size_t i = 0; i < wanted.size(); ++i) {
        Entry* entry = entryFor(wanted[i]);
        images[i] = entry ? entry->image.lock() : nullptr;
        if (images[i])
            continue;
        if (!entry)
            entry = &entries_.emplace(std::pair(path, wanted[i].layer), Entry{stamp, wanted[i]})->second;
        lacking.emplace_back(i, entry);
        layers.push_back(wanted[i].layer);
    }
    if (lacking.empty())
        return images;
    // Only now, since nothing between here and the guard below can throw.
    for (const auto& entry : lacking)
        entry.second->loading = true;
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
    std::erase_if(entries_, [](const auto& known) { return !known.second.loading; });
}

} // namespace flipside
