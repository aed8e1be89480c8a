#pragma once

#include "metrics/api/text.h"
#include "metrics/filter/separability.h"

namespace flipside {

/// What the SVD says of a kernel, perhaps after noise was added to it.
struct KernelAnalysis {
    /// `noise` is the standard deviation over the largest weight. The noise is the same every time. Throws Error.
    explicit KernelAnalysis(const Kernel& original, double noise = 0);

    Kernel kernel;
    Separation separation;
    std::optional<RotatedAxes> rotatedAxes;
    /// With noise: the relative error of 1, 2, … terms against the clean kernel.
    std::vector<double> errorAgainstClean;
};

/// A kernel cut down to a number of terms.
struct Approximation {
    Approximation(const KernelAnalysis& analysis, int terms);

    int terms;
    Kernel kernel;
    Kernel residual;
    int taps;
    int fullTaps;
    double largestError;
    bool rings; ///< It has negative weights where the kernel has none.
};

/// "Separable", or "Rank 14; 4 terms hold 75%".
Text verdictText(const KernelAnalysis& analysis, int terms, double tolerance);
Text costText(const KernelAnalysis& analysis, const Approximation& approximation);
/// On ringing, rotated axes and noise, where they apply.
std::vector<Text> remarks(const KernelAnalysis& analysis, const Approximation& approximation);

} // namespace flipside
