#pragma once

#include "metrics/filter/kernel.h"
#include "metrics/system/parallel.h"

namespace flipside {

constexpr int mostNonNegativeTerms = 32;

enum class FitError {
    LowFrequencies, ///< Weighted by about 1/f², fading out near the pixel pitch. Images have their energy there.
    Plain,          ///< Least squares. The weights come closer, but the filtered images do not.
};

/// Separable terms with no weight below 0 and the kernel's sum, so that they cannot ring. A kernel that is its own
/// mirror image gets terms that are. The result is the same every time, with any number of threads.
/// Throws Error for a kernel with a negative weight, and as checkKernel() does.
std::vector<SeparableTerm> separateNonNegative(const Kernel& kernel, int count, const Execution& execution = {},
                                               FitError error = FitError::LowFrequencies);

/// Throws that Error.
void checkNonNegative(const Kernel& kernel);

} // namespace flipside
