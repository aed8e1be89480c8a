#include "plugins/flip/changed_areas.h"

#include <algorithm>
#include <cstring>

namespace flipside::flip {

ChangedAreas::ChangedAreas(const Image& reference, const Image& test, const Execution& execution)
    : image_(reference.rect()), columns_((image_.width() + cellWidth - 1) / cellWidth),
      changed_(size_t(columns_) * ((image_.height() + cellHeight - 1) / cellHeight))
{
    if (&reference == &test)
        return;
    parallelRows(image_.height(), cellHeight, execution.quiet(), [&](int first, int end) {
        uint8_t* cells = &changed_[size_t(first / cellHeight) * columns_];
        for (int c = 0; c < 3; ++c) {
            for (int y = first; y < end; ++y)
                scanRow(reference[c].row(y), test[c].row(y), cells);
        }
    });
}

/// Reads only the cells not yet known to differ, so a noisy pair costs one look a cell.
void ChangedAreas::scanRow(const float* reference, const float* test, uint8_t* cells) const
{
    const auto differ = [&](const uint8_t* first, const uint8_t* end) {
        const ptrdiff_t x = (first - cells) * cellWidth;
        const ptrdiff_t count = std::min<ptrdiff_t>((end - cells) * cellWidth, image_.width()) - x;
        return std::memcmp(reference + x, test + x, count * sizeof(float)) != 0;
    };
    uint8_t* const last = cells + columns_;
    for (uint8_t* first = std::find(cells, last, 0); first != last;) {
        uint8_t* end = std::find(first, last, 1);
        if (differ(first, end)) {
            for (uint8_t* cell = first; cell != end; ++cell)
                *cell = differ(cell, cell + 1);
        }
        first = std::find(end, last, 0);
    }
}

bool ChangedAreas::touches(const QRect& area) const
{
    const QRect inside = area & image_;
    for (int row = inside.top() / cellHeight; row <= inside.bottom() / cellHeight; ++row) {
        for (int column = inside.left() / cellWidth; column <= inside.right() / cellWidth; ++column) {
            if (changed_[size_t(row) * columns_ + column])
                return true;
        }
    }
    return false;
}

} // namespace flipside::flip
