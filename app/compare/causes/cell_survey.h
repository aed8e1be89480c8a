#pragma once

#include "app/compare/causes/kind.h"

// Sums over each cell of 32×32 pixels, of the difference that a chain leaves.
namespace flipside::causes {

/// What a chain and the files' formats may leave, without that being a change.
struct Leeway {
    Leeway(const Evidence& evidence, const Chain& chain);

    Rounding rounding;
    float precision;
    float floor; ///< A magnitude that is added to each, so that black does not make every change a large one.
    int lag;     ///< From how far apart two pixels have independent noise.
    bool isFitted = false;
    bool isCurved = false;   ///< Noise may have gone through a curve, which gives it a slight bias.
    float white = HUGE_VALF; ///< The test may be clipped from here up.

    /// How many times fewer independent values there are, once a filter has spread the noise over those pixels.
    double smearOver(int pixels) const { return std::max(1.0, double(lag * lag) / (pixels * pixels)); }
};

/// Those of the metric Bias, for one channel. See docs/metrics.md.
struct BiasSums {
    double difference = 0;
    double squares = 0;
    double allowed = 0; ///< How large the difference may be through rounding, clipping and an inexact fit.
    double magnitude = 0;

    void add(const BiasSums& other)
    {
        *this = {difference + other.difference, squares + other.squares, allowed + other.allowed,
                 magnitude + other.magnitude};
    }
};

struct Cell {
    /// Each is over the pixels and the channels. The excess is the part of a difference that is beyond rounding,
    /// relative to the values. A probe is a slope or the curvature of the pictures around a pixel.
    enum Sum : size_t {
        Known,
        Differing,
        Excess,
        Clipped,  ///< Counts the differences at which a side is white.
        Detailed, ///< Counts where the picture is not flat.
        Energy,   ///< The excess squared.
        Across,   ///< The excess times that `lag` pixels to the right.
        AcrossSquared,
        Down,
        DownSquared,
        PlainEnergy, ///< The plain difference squared.
        PlainBoth,   ///< It times those to the right and below.
        AlongX,      ///< The relative difference times a probe. That probe squared follows each.
        SlopeX,
        AlongY,
        SlopeY,
        AlongCurve,
        Curve,
        SumCount
    };

    std::array<double, SumCount> sums{};
    std::array<BiasSums, 3> bias{};
    /// 3×3 pixels all differ one way, by about as much, and by far more than is usual here. A firefly has a peak
    /// instead.
    bool hasSpeck = false;

    double operator[](Sum sum) const { return sums[sum]; }
};

/// Of one channel of 4×4 pixels.
struct Block {
    float difference = 0;
    float squares = 0; ///< Of the pixels' differences.
    float allowed = 0;
    float magnitude = 0;
};

inline constexpr int blockSide = 4;
inline constexpr int cellSide = 32;

struct CellSurvey {
    /// Amount has only the first three sums.
    enum class Depth { Amount, Pattern };

    Leeway leeway;
    QSize count;
    std::vector<Cell> cells; ///< Row by row.
    std::vector<std::array<Block, 3>>
        blocks{}; ///< Likewise, and of whole cells. Only a survey of the pattern has them.

    static CellSurvey of(const Evidence& evidence, const Chain& chain, Depth depth, const Execution& execution);

    int blocksAcross() const { return count.width() * (cellSide / blockSide); }
    const Cell& at(int column, int row) const { return cells[size_t(row) * count.width() + column]; }
};

} // namespace flipside::causes
