#pragma once

#include "metrics/api/metric.h"
#include "metrics/image/color.h"

#include <array>
#include <vector>

// FLIP's model of the eye: Andersson et al., "FLIP: A Difference Evaluator for Alternating Images" (2020), with the
// filters separated as in Andersson, "A Note on the Separability of the Filters Used in FLIP" (2022).
namespace flipside::flip {

/// The weights of the seven 1D kernels at one distance from the centre. The layout is that of two std140 vec4s.
struct Tap {
    float y;
    float cx;
    float cz1;
    float cz2;
    float gauss;
    float edge; ///< The weight on the negative side; the positive side has its opposite.
    float point;
    float unused;
};

/// The CPU's vertical pass takes this many taps at a time.
constexpr int tapGroup = 5;

struct Filters {
    explicit Filters(double pixelsPerDegree);

    std::vector<Tap> taps; ///< From the centre to `radius`, then zeros to fill the last group.
    int radius;            ///< Of the Cz filter, the widest.
    int featureRadius;
    int narrowRadius; ///< Beyond this the Y and Cx weights are below 2e-7 and are left out.
};

/// The 2D filters that the taps separate.
std::vector<NamedKernel> fullKernels(double pixelsPerDegree);

/// The filters are linear, so they run on the opponent channels (y, x − y, y − z) without YCxCz's scales and offset.
struct ColorModel {
    using Matrix = std::array<float, 9>; ///< Row by row.

    Matrix rgbToOpponent;
    Matrix opponentToRgb;
    Matrix rgbToXyz;       ///< Divided by the white.
    float largestDistance; ///< Between pure green and pure blue.
};

const ColorModel& colorModel();

} // namespace flipside::flip
