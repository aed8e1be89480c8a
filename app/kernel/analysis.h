#pragma once

#include "metrics/api/text.h"
#include "metrics/filter/separability.h"

#include <memory>

namespace flipside {

class FitCache;

/// What the SVD says of a kernel, perhaps after noise was added to it.
struct KernelAnalysis {
    /// `noise` is the standard deviation over the largest weight. The noise is the same every time. Throws Error.
    explicit KernelAnalysis(const Kernel& original, double noise = 0);

    Kernel kernel;
    Separation separation;
    std::optional<RotatedAxes> rotatedAxes;
    /// With noise: the relative error of 1, 2, … terms against the clean kernel.
    std::vector<double> errorAgainstClean;
    Text whyNotNonNegative; ///< Empty if it can be fitted so.
    std::shared_ptr<FitCache> fits;
};

} // namespace flipside
