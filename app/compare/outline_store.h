#pragma once

#include "app/compare/causes/outline.h"
#include "app/compare/image_store.h"

#include <list>

namespace flipside {

/// The outlines of the last few frames, so that looking for a frame offset need not decode each frame of a sequence for
/// each of its neighbours, nor hold any. Thread-safe.
class OutlineStore {
public:
    /// Calls `read` unless the outline is here. Null if that gives null.
    std::shared_ptr<const causes::Outline> get(const QString& path, const ReadOptions& options,
                                               const std::function<SharedImage()>& read, const Execution& execution);

private:
    struct Entry {
        QString path;
        FileStamp stamp;
        ReadOptions options;
        std::shared_ptr<const causes::Outline> outline;
    };

    std::mutex mutex_;
    std::list<Entry> entries_; ///< The newest first.
};

} // namespace flipside
