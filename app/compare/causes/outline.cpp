#include "app/compare/causes/outline.h"

#include "metrics/system/simd.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace flipside::causes {
namespace {

FLIPSIDE_WIDE_LOOPS void addMagnitudes(const float* row, std::span<float> columns)
{
    for (size_t x = 0; x < columns.size(); ++x)
        columns[x] += std::abs(row[x]) < largestValue ? std::abs(row[x]) : largestValue;
}

} // namespace

Outline Outline::of(const Image& image, const Execution& execution)
{
    Outline outline{Plane(QSize(image.width() / patchSide, image.height() / patchSide))};
    Plane& patches = outline.logarithms;
    parallelRows(patches.height(), 8, execution, [&](int first, int end) {
        std::vector<float> columns(size_t(patches.width()) * patchSide);
        for (int row = first; row < end; ++row) {
            std::ranges::fill(columns, 0);
            for (int c = 0; c < 3; ++c) {
                for (int y = row * patchSide; y < (row + 1) * patchSide; ++y)
                    addMagnitudes(image[c].row(y), columns);
            }
            for (int x = 0; x < patches.width(); ++x) {
                const float* left = &columns[size_t(x) * patchSide];
                patches.at(x, row) = std::accumulate(left, left + patchSide, 0.0F) / (3 * patchSide * patchSide);
            }
        }
    });
    std::vector<float> lit;
    std::ranges::copy_if(patches.values(), std::back_inserter(lit), [](float value) { return value > 1e-12F; });
    if (!lit.empty()) {
        std::ranges::nth_element(lit, lit.begin() + std::ssize(lit) / 2);
        outline.level = lit[lit.size() / 2];
    }
    for (float& value : patches.values())
        value = std::log2(value + outline.level / 64 + 1e-20F);
    return outline;
}

} // namespace flipside::causes
