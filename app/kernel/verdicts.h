#pragma once

#include "app/kernel/approximation.h"

// Kernels and their approximations in words.
namespace flipside {

Text methodLabel(Fit::Method method);
/// "SVD, 4 terms".
Text fitLabel(Fit fit);

/// "Separable", or "Rank 14; 4 terms hold 75%".
Text verdictText(const KernelAnalysis& analysis, const Approximation& approximation, double tolerance);
Text costText(const Approximation& approximation, TapOptions options);
/// On ringing, rotated axes and noise, where they apply.
std::vector<Text> remarks(const KernelAnalysis& analysis, const Approximation& approximation);

} // namespace flipside
