#include "app/compare/outline_store.h"

namespace flipside {

std::shared_ptr<const causes::Outline> OutlineStore::get(const QString& path, const ReadOptions& options,
                                                         const std::function<SharedImage()>& read,
                                                         const Execution& execution)
{
    constexpr size_t mostEntries = 64;
    Entry wanted{path, FileStamp::of(path), options, nullptr};
    {
        const std::scoped_lock lock(mutex_);
        for (const Entry& entry : entries_) {
            if (entry.path == path && entry.stamp == wanted.stamp && entry.options == options)
                return entry.outline;
        }
    }
    const SharedImage image = read();
    if (!image)
        return nullptr;
    wanted.outline = std::make_shared<const causes::Outline>(causes::Outline::of(image->rgb, execution));
    const std::scoped_lock lock(mutex_);
    entries_.push_front(wanted);
    if (entries_.size() > mostEntries)
        entries_.pop_back();
    return wanted.outline;
}

} // namespace flipside
