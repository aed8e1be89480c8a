#pragma once

#include "metrics/image/image.h"
#include "metrics/system/parallel.h"

#include <vector>

namespace flipside::flip {

/// A grid that tells where two images differ. Far from any difference the error is exactly 0 and needs no filtering.
class ChangedAreas {
public:
    static constexpr int cellWidth = 32;
    static constexpr int cellHeight = 16;

    ChangedAreas(const Image& reference, const Image& test, const Execution& execution);

    /// False only if the images are the same throughout `area`.
    bool touches(const QRect& area) const;

private:
    void scanRow(const float* reference, const float* test, uint8_t* cells) const;

    QRect image_;
    int columns_;
    std::vector<uint8_t> changed_;
};

} // namespace flipside::flip
