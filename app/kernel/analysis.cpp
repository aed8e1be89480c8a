#include "app/kernel/analysis.h"

#include "app/kernel/approximation.h"
#include "metrics/filter/non_negative.h"

#include <random>

namespace flipside {
namespace {

Kernel withNoise(Kernel kernel, double noise)
{
    checkKernel(kernel);
    if (noise > 0) {
        std::mt19937 random(1); // NOLINT(cert-msc32-c,cert-msc51-cpp): the picture must not jump as the slider moves
        std::normal_distribution<double> normal(0, noise * kernel.largestMagnitude());
        for (double& value : kernel.values())
            value += normal(random);
    }
    return kernel;
}

} // namespace

KernelAnalysis::KernelAnalysis(const Kernel& original, double noise)
    : kernel(withNoise(original, noise)), separation(kernel), rotatedAxes(findRotatedAxes(kernel, separation)),
      fits(std::make_shared<FitCache>())
{
    try {
        checkNonNegative(kernel);
    } catch (const Error& error) {
        whyNotNonNegative = error.text();
    }
    if (noise <= 0)
        return;
    Kernel residual = original;
    for (const SeparableTerm& term : separation.terms(int(separation.singularValues().size()))) {
        for (int y = 0; y < residual.rows(); ++y) {
            for (int x = 0; x < residual.columns(); ++x)
                residual.at(y, x) -= term.column[y] * term.row[x];
        }
        errorAgainstClean.push_back(residual.norm() / original.norm());
    }
}

} // namespace flipside
