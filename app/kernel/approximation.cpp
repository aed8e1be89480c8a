#include "app/kernel/approximation.h"

#include "metrics/filter/non_negative.h"

#include <QPoint>

namespace flipside {
namespace {

/// Even under a light 10,000 times as bright as its surroundings, so little cannot be seen.
constexpr double weightlessShare = 1e-5;

TapPass tapsOf(std::span<const double> weights, int columns)
{
    const int rows = int(weights.size()) / columns;
    TapPass taps;
    for (int i = int(weights.size()) - 1; i >= 0; --i) {
        const QPoint offset(columns / 2 - i % columns, rows / 2 - i / columns);
        taps.push_back({double(offset.x()), double(offset.y()), weights[i]});
    }
    return taps;
}

} // namespace

int usefulCount(const KernelAnalysis& analysis, Fit::Method method, double tolerance)
{
    const int rank = analysis.separation.rank(tolerance);
    const int sides = std::min(analysis.kernel.rows(), analysis.kernel.columns());
    // Beyond rank 2, an exact fit without negative weights may take more terms than the rank.
    return std::array{rank, std::min({rank > 2 ? rank + rank / 2 : rank, sides, mostNonNegativeTerms}), 2,
                      1}[size_t(method)];
}

Fit chosenFit(const KernelAnalysis& analysis, Fit::Method method, std::optional<int> count, double tolerance)
{
    const int sides = std::min(analysis.kernel.rows(), analysis.kernel.columns());
    const int most = std::array{sides, std::min(sides, mostNonNegativeTerms), 2, 1}[size_t(method)];
    const Fit fit{method, count.value_or(method == Fit::Method::Directional
                                             ? most
                                             : std::min(most, analysis.separation.rank(tolerance)))};
    if (fit.count < 1 || fit.count > most)
        throw Error(Text::verbatim(fit.hasTerms() ? "this kernel has at most %1 terms" : "there are at most %1 passes")
                        .arg(most));
    return fit;
}

FittedPasses FitCache::get(const Kernel& kernel, Fit fit, const Execution& execution)
{
    if (const std::scoped_lock lock(mutex_); found_.contains(fit))
        return found_[fit];
    FittedPasses passes = fit.method == Fit::Method::NonNegative
                              ? FittedPasses{.terms = separateNonNegative(kernel, fit.count, execution)}
                              : FittedPasses{.directions = fitDirections(kernel, fit.count, execution)};
    const std::scoped_lock lock(mutex_);
    return found_[fit] = std::move(passes);
}

Approximation::Approximation(const KernelAnalysis& analysis, Fit fit, const Execution& execution)
    : fit(fit), kernel(analysis.kernel), taps(kernel.rows() * kernel.columns()), fullTaps(taps)
{
    const Kernel& original = analysis.kernel;
    if (fit.method == Fit::Method::Svd) {
        const std::span kept = analysis.separation.terms(fit.count);
        terms.assign(kept.begin(), kept.end());
    } else if (fit.method != Fit::Method::Direct) {
        FittedPasses::operator=(analysis.fits->get(original, fit, execution));
    }
    if (fit.hasTerms()) {
        kernel = sumOfTerms(terms);
        taps = fit.count * (kernel.rows() + kernel.columns());
    } else if (fit.method == Fit::Method::Directional) {
        kernel = kernelOfPasses(directionalTaps(), {original.columns(), original.rows()});
        taps = FetchPlan(*this, {}).fetches();
    }
    residual = padded(original, {kernel.columns(), kernel.rows()}) - kernel;
    largestError = residual.largestMagnitude();
    relativeError = fit.method == Fit::Method::Svd ? analysis.separation.relativeError(fit.count)
                                                   : residual.norm() / original.norm();
    rings = std::ranges::min(original.values()) >= 0 &&
            std::ranges::min(kernel.values()) < -1e-6 * original.largestMagnitude();
}

std::vector<TapPass> Approximation::directionalTaps() const
{
    std::vector<TapPass> passes;
    std::ranges::transform(directions, std::back_inserter(passes), &DirectionalPass::taps);
    return passes;
}

FetchPlan::FetchPlan(const Approximation& approximation, TapOptions options)
{
    const Kernel& kernel = approximation.kernel;
    for (const SeparableTerm& term : approximation.terms)
        terms.push_back({tapsOf(term.row, kernel.columns()), tapsOf(term.column, 1)});
    if (approximation.fit.method == Fit::Method::Directional)
        terms.push_back(approximation.directionalTaps());
    if (approximation.fit.method == Fit::Method::Direct)
        terms.push_back({tapsOf(kernel.values(), kernel.columns())});
    for (std::vector<TapPass>& term : terms) {
        for (TapPass& pass : term) {
            pass = options.drop ? withoutLightTaps(pass, weightlessShare) : pass;
            pass = options.merge ? mergedTaps(pass) : pass;
        }
    }
    if (terms.size() > 1)
        std::erase_if(terms,
                      [](const std::vector<TapPass>& term) { return std::ranges::any_of(term, &TapPass::empty); });
}

int FetchPlan::fetches() const
{
    int count = 0;
    for (const std::vector<TapPass>& term : terms) {
        for (const TapPass& pass : term)
            count += int(pass.size());
    }
    return count;
}

int FetchPlan::passes() const
{
    return int(terms.size() * terms.front().size());
}

} // namespace flipside
