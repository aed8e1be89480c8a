#pragma once

#include "metrics/image/image.h"
#include "metrics/system/parallel.h"

#include <memory>

namespace flipside::gui {

/// One channel at full size and at each half of that, so that a view can shrink it without aliasing.
class Pyramid {
public:
    /// Copies `count` values of the full size from (x, y) on. It owns what it reads.
    using Reader = std::function<void(int x, int y, int count, float* out)>;
    enum class Reduce { Mean, Maximum };

    Pyramid(QSize size, Reader reader, Reduce reduce, const Execution& execution);
    /// Over a plane that `owner` keeps alive.
    static std::shared_ptr<const Pyramid> of(const Plane& plane, std::shared_ptr<const void> owner,
                                             const Execution& execution);

    /// A copy in half floats that needs nothing else kept. Null gives null.
    static std::shared_ptr<const Pyramid> compacted(const std::shared_ptr<const Pyramid>& pyramid);
    /// The first less the second, worked out as it is read. Both have one size.
    static std::shared_ptr<const Pyramid> difference(std::shared_ptr<const Pyramid> first,
                                                     std::shared_ptr<const Pyramid> second);

    int levelCount() const { return int(sizes_.size()); }
    QSize size(int level = 0) const { return sizes_[level]; }
    void read(int level, int x, int y, int count, float* out) const { reader_(level, x, y, count, out); }
    /// What it holds itself.
    size_t bytes() const { return bytes_; }
    /// The same only for the same content, which an address is not.
    quint64 id() const { return id_; }

private:
    using LevelReader = std::function<void(int level, int x, int y, int count, float* out)>;

    Pyramid(std::vector<QSize> sizes, LevelReader reader, size_t bytes, quint64 id)
        : sizes_(std::move(sizes)), reader_(std::move(reader)), bytes_(bytes), id_(id)
    {
    }

    std::vector<QSize> sizes_;
    LevelReader reader_;
    size_t bytes_ = 0;
    quint64 id_;
};

/// Four channels of one size. One that is null reads as 0. In a picture, the fourth marks NaN (1) and infinity (0.5).
using Channels = std::array<std::shared_ptr<const Pyramid>, 4>;

} // namespace flipside::gui
