#pragma once

#include "metrics/image/image.h"
#include "metrics/system/parallel.h"

namespace flipside::bias {

inline constexpr int blockSide = 4;
inline constexpr int smallestCell = 32;

/// Of one channel over a cell.
struct Sums {
    double difference = 0; ///< S: test less reference.
    double squares = 0;    ///< Q: of the blocks' differences.
    double magnitude = 0;  ///< M: of the reference.

    Sums& operator+=(const Sums& other)
    {
        return *this = {difference + other.difference, squares + other.squares, magnitude + other.magnitude};
    }
    double change() const { return magnitude > 0 ? difference / magnitude : 0; }
};

/// Cells of one size, row by row.
struct Cells {
    QSize count;
    std::vector<std::array<Sums, 3>> sums = decltype(sums)(size_t(count.width()) * count.height());

    size_t indexOf(int column, int row) const { return size_t(row) * count.width() + column; }
};

/// What tells whether the noise is of the kind that the test assumes. It is taken from the green channel.
struct NoiseSigns {
    double unevenBlocks = 0;           ///< Whose difference is not the same in each column.
    double slopingBlocks = 0;          ///< Where it mostly rises, or mostly falls.
    std::array<double, 2> roughness{}; ///< Of the reference and the test: the steps from row to row.
};

struct Survey {
    Cells cells; ///< The smallest.
    NoiseSigns noise{};
};

Survey surveyPair(const Image& reference, const Image& test, const Execution& execution);

} // namespace flipside::bias
