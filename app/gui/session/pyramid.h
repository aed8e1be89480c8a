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

    int levelCount() const { return int(levels_.size()) + 1; }
    QSize size(int level = 0) const { return level == 0 ? size_ : levels_[level - 1].size(); }
    void read(int level, int x, int y, int count, float* out) const;
    /// Not counting the full size.
    size_t bytes() const;
    /// Unique for the life of the program, as an address is not.
    quint64 id() const { return id_; }

private:
    QSize size_;
    Reader reader_;
    std::vector<Plane> levels_;
    quint64 id_;
};

/// Four channels of one size. One that is null reads as 0. In a picture, the fourth marks NaN (1) and infinity (0.5).
using Channels = std::array<std::shared_ptr<const Pyramid>, 4>;

} // namespace flipside::gui
