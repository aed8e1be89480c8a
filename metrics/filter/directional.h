#pragma once

#include "metrics/filter/taps.h"
#include "metrics/system/parallel.h"

namespace flipside {

/// Taps along a line, one to a column or, if the line is steep, one to a row. So each blends two pixels at most.
struct DirectionalPass {
    double degrees = 0; ///< Anticlockwise from the x axis, in (-90, 90].
    TapPass taps;
};

/// One or two passes that, in turn, come closest to the kernel. Of fits that are nearly as close, it takes the one
/// with the fewest fetches. A kernel with no negative weight gets passes with none, and keeps its sum.
/// Throws as checkKernel() does.
std::vector<DirectionalPass> fitDirections(const Kernel& kernel, int count, const Execution& execution = {});

} // namespace flipside
