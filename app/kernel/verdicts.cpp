#include "app/kernel/verdicts.h"

#include <cmath>

namespace flipside {
namespace {

QString brief(double value)
{
    return QString::number(value, 'g', 3);
}

} // namespace

Text methodLabel(Fit::Method method)
{
    return std::array{Text("Kernel", "SVD"), Text("Kernel", "Non-negative"), Text("Kernel", "Directional"),
                      Text("Kernel", "Plain 2D")}[size_t(method)];
}

Text fitLabel(Fit fit)
{
    if (fit.method == Fit::Method::Direct)
        return methodLabel(fit.method);
    const Text one = fit.hasTerms() ? Text("Kernel", "%1, 1 term") : Text("Kernel", "%1, 1 pass");
    const Text several = fit.hasTerms() ? Text("Kernel", "%1, %2 terms") : Text("Kernel", "%1, %2 passes");
    return fit.count == 1 ? one.arg(methodLabel(fit.method)) : several.arg(methodLabel(fit.method)).arg(fit.count);
}

Text verdictText(const KernelAnalysis& analysis, const Approximation& approximation, double tolerance)
{
    const int rank = analysis.separation.rank(tolerance);
    const auto [method, terms] = approximation.fit;
    const auto angle = [&](int pass) { return QString::number(approximation.directions[pass].degrees, 'f', 1); };
    if (method == Fit::Method::Directional)
        return terms == 1
                   ? Text("Kernel", "Rank %1; one pass along %2°").arg(rank).arg(angle(0))
                   : Text("Kernel", "Rank %1; two passes, along %2° and %3°").arg(rank).arg(angle(0)).arg(angle(1));
    if (rank == 1)
        return Text("Kernel", "Separable: one horizontal and one vertical pass make it");
    if (method == Fit::Method::Direct)
        return Text("Kernel", "Rank %1; the whole kernel in one pass").arg(rank);
    if (method == Fit::Method::NonNegative)
        return terms == 1 ? Text("Kernel", "Rank %1; 1 term that cannot ring").arg(rank)
                          : Text("Kernel", "Rank %1; %2 terms that cannot ring").arg(rank).arg(terms);
    const double percent = std::floor(100 * analysis.separation.share(terms) + 1e-3);
    return terms == 1 ? Text("Kernel", "Rank %1; 1 term holds %2%").arg(rank).arg(percent)
                      : Text("Kernel", "Rank %1; %2 terms hold %3%").arg(rank).arg(terms).arg(percent);
}

Text costText(const Approximation& approximation, TapOptions options)
{
    Text cost =
        Text("Kernel", "%1 taps against %2 for the 2D filter. The largest error is %3, and the relative error %4%.")
            .arg(approximation.taps)
            .arg(approximation.fullTaps)
            .arg(brief(approximation.largestError))
            .arg(QString::number(100 * approximation.relativeError, 'f', 2));
    if (!options.merge && !options.drop)
        return cost;
    return Text::verbatim("%1 %2").arg(cost).arg(
        Text("Kernel", "Fetches in the export: %1.").arg(FetchPlan(approximation, options).fetches()));
}

std::vector<Text> remarks(const KernelAnalysis& analysis, const Approximation& approximation)
{
    std::vector<Text> texts;
    const bool isDirectional = approximation.fit.method == Fit::Method::Directional;
    const int columns = analysis.kernel.columns();
    if (const int side = int(std::lround(std::sqrt(columns)));
        analysis.kernel.rows() == 1 && side > 2 && side * side == columns)
        texts.push_back(
            Text("Kernel", "This is a single row. If it is meant to be %1×%1, put each row on a line of its own.")
                .arg(side));
    if (approximation.rings)
        texts.push_back(Text("Kernel", "The approximation goes negative, down to %1, so it will ring around bright "
                                       "lights. A non-negative fit cannot.")
                            .arg(brief(std::ranges::min(approximation.kernel.values()))));
    if (analysis.rotatedAxes && !isDirectional)
        texts.push_back((analysis.rotatedAxes->degrees < 0
                             ? Text("Kernel", "It is nearly rank 1 along axes turned %1° clockwise, so a directional "
                                              "fit needs only two passes.")
                             : Text("Kernel", "It is nearly rank 1 along axes turned %1° anticlockwise, so a "
                                              "directional fit needs only two passes."))
                            .arg(QString::number(std::abs(analysis.rotatedAxes->degrees), 'f', 1)));
    if (const auto& errors = analysis.errorAgainstClean; !errors.empty())
        texts.push_back(Text("Kernel", "Rank %1 is closest to the clean kernel; further terms only add noise.")
                            .arg(double(std::ranges::min_element(errors) - errors.begin() + 1)));
    return texts;
}

} // namespace flipside
