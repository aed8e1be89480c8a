#include "app/kernel/analysis.h"

#include <cmath>
#include <numeric>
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

QString brief(double value)
{
    return QString::number(value, 'g', 3);
}

} // namespace

KernelAnalysis::KernelAnalysis(const Kernel& original, double noise)
    : kernel(withNoise(original, noise)), separation(kernel), rotatedAxes(findRotatedAxes(kernel, separation))
{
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

Approximation::Approximation(const KernelAnalysis& analysis, int terms)
    : terms(terms), kernel(sumOfTerms(analysis.separation.terms(terms))), residual(analysis.kernel - kernel),
      taps(terms * (kernel.rows() + kernel.columns())), fullTaps(kernel.rows() * kernel.columns()),
      largestError(residual.largestMagnitude()),
      rings(std::ranges::min(analysis.kernel.values()) >= 0 &&
            std::ranges::min(kernel.values()) < -1e-6 * analysis.kernel.largestMagnitude())
{
}

Text verdictText(const KernelAnalysis& analysis, int terms, double tolerance)
{
    const int rank = analysis.separation.rank(tolerance);
    if (rank == 1)
        return Text("Kernel", "Separable: one horizontal and one vertical pass make it");
    const double percent = std::floor(100 * analysis.separation.share(terms) + 1e-3);
    return terms == 1 ? Text("Kernel", "Rank %1; 1 term holds %2%").arg(rank).arg(percent)
                      : Text("Kernel", "Rank %1; %2 terms hold %3%").arg(rank).arg(terms).arg(percent);
}

Text costText(const KernelAnalysis& analysis, const Approximation& approximation)
{
    return Text("Kernel", "%1 taps against %2 for the 2D filter. The largest error is %3, and the relative error %4%.")
        .arg(approximation.taps)
        .arg(approximation.fullTaps)
        .arg(brief(approximation.largestError))
        .arg(QString::number(100 * analysis.separation.relativeError(approximation.terms), 'f', 2));
}

std::vector<Text> remarks(const KernelAnalysis& analysis, const Approximation& approximation)
{
    std::vector<Text> texts;
    const int columns = analysis.kernel.columns();
    if (const int side = int(std::lround(std::sqrt(columns)));
        analysis.kernel.rows() == 1 && side > 2 && side * side == columns)
        texts.push_back(
            Text("Kernel", "This is a single row. If it is meant to be %1×%1, put each row on a line of its own.")
                .arg(side));
    if (approximation.rings)
        texts.push_back(
            Text("Kernel", "The approximation goes negative, down to %1, so it will ring around bright lights.")
                .arg(brief(std::ranges::min(approximation.kernel.values()))));
    if (analysis.rotatedAxes)
        texts.push_back(
            (analysis.rotatedAxes->degrees < 0
                 ? Text("Kernel", "It is nearly rank 1 along axes turned %1° clockwise: two passes in those "
                                  "directions leave an error of %2%.")
                 : Text("Kernel", "It is nearly rank 1 along axes turned %1° anticlockwise: two passes in those "
                                  "directions leave an error of %2%."))
                .arg(QString::number(std::abs(analysis.rotatedAxes->degrees), 'f', 1))
                .arg(QString::number(100 * analysis.rotatedAxes->relativeError, 'f', 1)));
    if (const auto& errors = analysis.errorAgainstClean; !errors.empty())
        texts.push_back(Text("Kernel", "Rank %1 is closest to the clean kernel; further terms only add noise.")
                            .arg(double(std::ranges::min_element(errors) - errors.begin() + 1)));
    return texts;
}

} // namespace flipside
