#include "metrics/filter/non_negative.h"

#include "metrics/api/text.h"
#include "metrics/filter/fitting.h"
#include "metrics/filter/separability.h"
#include "metrics/system/simd.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <random>

namespace flipside::fitting {
namespace {

/// sums += Σ factors[i] · the `width` values at first + i · stride. Zeros, of which a fit has many, cost nothing.
FLIPSIDE_WIDE_LOOPS void addRows(double* __restrict sums, std::span<const double> factors,
                                 const double* __restrict first, ptrdiff_t stride, ptrdiff_t width)
{
    for (const double factor : factors) {
        for (ptrdiff_t x = 0; factor != 0 && x < width; ++x)
            sums[x] += factor * first[x];
        first += stride;
    }
}

Kernel transposed(const Kernel& kernel)
{
    Kernel result(kernel.columns(), kernel.rows());
    for (int y = 0; y < kernel.rows(); ++y) {
        for (int x = 0; x < kernel.columns(); ++x)
            result.at(x, y) = kernel.at(y, x);
    }
    return result;
}

std::span<const double> rowOf(const Kernel& kernel, int row)
{
    return kernel.values().subspan(size_t(row) * kernel.columns(), kernel.columns());
}

bool hasMirroredRows(const Kernel& kernel)
{
    for (int y = 0; y < kernel.rows(); ++y) {
        const std::span row = rowOf(kernel, y);
        if (!std::equal(row.begin(), row.end(), row.rbegin(),
                        [](double a, double b) { return std::abs(a - b) < 1e-9; }))
            return false;
    }
    return true;
}

/// The squared residual R, plus its correlation with itself under a Gaussian for each octave. Gaussians of one height
/// add up to a spectrum of 1/f², and each is separable, so the error of L terms costs L·n² and not n⁴.
///
/// A point is all the columns, and then all the rows.
class WeightedError {
public:
    WeightedError(const Kernel& kernel, int count, FitError error, double firstSigma, const Execution& execution)
        : count_(count), sides_{kernel.rows(), kernel.columns()},
          middle_(std::max(sides_[0], sides_[1])), isMirrored_{hasMirroredRows(transposed(kernel)),
                                                               hasMirroredRows(kernel)}
    {
        for (int octave = 0; error == FitError::LowFrequencies && std::ldexp(firstSigma, octave) < middle_; ++octave) {
            Vector& bell = bells_.emplace_back(2 * middle_ + 1);
            for (int i = -middle_; i <= middle_; ++i) {
                const double distance = i / std::ldexp(firstSigma, octave);
                bell[middle_ + i] =
                    std::abs(distance) < 9 ? std::sqrt(octaveWeight) * std::exp(-distance * distance / 2) : 0;
            }
        }
        Kernel weighted = kernel;
        for (const Vector& bell : bells_) {
            const Kernel blurred =
                blurredRows(transposed(blurredRows(transposed(kernel), bell, execution)), bell, execution);
            addScaled(weighted.values().data(), 1, blurred.values());
        }
        ofNothing_ = dot(weighted.values(), kernel.values());
        targets_ = {transposed(weighted), weighted};
    }

    size_t size() const { return size_t(count_) * (sides_[0] + sides_[1]); }
    /// Of a column (0) or a row (1).
    size_t startOf(int side, int term) const { return size_t(side) * count_ * sides_[0] + size_t(term) * sides_[side]; }
    /// About how many multiplications an evaluation takes.
    double cost() const
    {
        return double(size()) * double(bells_.size() + 1) * (middle_ + 3 * count_) + 60.0 * double(size());
    }

    void symmetrize(Vector& point) const
    {
        for (int part = 0; part < 2 * count_; ++part) {
            double* values = &point[startOf(part % 2, part / 2)];
            for (int i = 0, j = sides_[part % 2] - 1; isMirrored_[part % 2] && i < j; ++i, --j)
                values[i] = values[j] = (values[i] + values[j]) / 2;
        }
    }

    /// Over the error of no terms at all.
    double operator()(const Vector& point, Vector& gradient) const
    {
        std::ranges::fill(gradient, 0);
        for (int side = 0; side < 2; ++side) {
            for (int t = 0; t < count_; ++t)
                addRows(&gradient[startOf(side, t)], partOf(point, 1 - side, t), targets_[side].values().data(),
                        sides_[side], sides_[side]);
        }
        double value = ofNothing_ - dot(gradient, point); // Each side has the whole of that product.
        for (double& slope : gradient)
            slope = -slope;
        Vector blurred = point;
        value += addQuadraticPart(point, blurred, gradient);
        for (const Vector& bell : bells_) {
            std::ranges::fill(blurred, 0);
            for (int part = 0; part < 2 * count_; ++part)
                addRows(&blurred[startOf(part % 2, part / 2)], partOf(point, part % 2, part / 2), &bell[middle_], -1,
                        sides_[part % 2]);
            value += addQuadraticPart(point, blurred, gradient);
        }
        for (double& slope : gradient)
            slope *= 2 / ofNothing_;
        symmetrize(gradient);
        return value / ofNothing_;
    }

    std::span<const double> partOf(const Vector& point, int side, int term) const
    {
        return {&point[startOf(side, term)], size_t(sides_[side])};
    }

private:
    /// More of it flattens a disc's rim; less lets slow ripples through, which show on every image.
    static constexpr double octaveWeight = 0.7;

    Kernel blurredRows(const Kernel& kernel, const Vector& bell, const Execution& execution) const
    {
        Kernel result(kernel.rows(), kernel.columns());
        parallelFor(kernel.rows(), execution.quiet(),
                    [&](int y) { addRows(&result.at(y, 0), rowOf(kernel, y), &bell[middle_], -1, kernel.columns()); });
        return result;
    }

    double addQuadraticPart(const Vector& point, const Vector& blurred, Vector& gradient) const
    {
        std::array<Kernel, 2> products{Kernel(count_, count_), Kernel(count_, count_)};
        for (int side = 0; side < 2; ++side) {
            for (int t = 0; t < count_; ++t) {
                for (int s = 0; s <= t; ++s)
                    products[side].at(t, s) = products[side].at(s, t) =
                        dot(partOf(point, side, t), partOf(blurred, side, s));
            }
            for (int t = 0; t < count_; ++t)
                addRows(&gradient[startOf(1 - side, t)], rowOf(products[side], t), &blurred[startOf(1 - side, 0)],
                        sides_[1 - side], sides_[1 - side]);
        }
        return dot(products[0].values(), products[1].values());
    }

    int count_;
    std::array<int, 2> sides_;
    int middle_;
    std::array<bool, 2> isMirrored_;
    std::vector<Vector> bells_;
    std::array<Kernel, 2> targets_; ///< The weighted kernel, with a row for each weight of the other side.
    double ofNothing_ = 0;
};

/// Takes the rows that are least like one another, and gives every row of the kernel to the nearest. That is exact if
/// the kernel has no more kinds of row than there are terms. `side` is 1 if those are really its columns.
Vector startFromRows(const Kernel& kernel, int side, int count, const WeightedError& error)
{
    Vector point(error.size());
    Vector misses;
    for (int y = 0; y < kernel.rows(); ++y)
        misses.push_back(dot(rowOf(kernel, y), rowOf(kernel, y)));
    std::vector<int> owners(misses.size());
    Vector factors(misses.size());
    for (int t = 0; t < count && std::ranges::max(misses) > 1e-13; ++t) {
        const std::span chosen = rowOf(kernel, int(std::ranges::max_element(misses) - misses.begin()));
        std::ranges::copy(chosen, &point[error.startOf(1 - side, t)]);
        for (int y = 0; y < kernel.rows(); ++y) {
            const std::span row = rowOf(kernel, y);
            const double overlap = dot(row, chosen);
            const double factor = overlap / dot(chosen, chosen);
            if (const double miss = dot(row, row) - factor * overlap; miss < misses[y] - 1e-14)
                std::tie(misses[y], owners[y], factors[y]) = std::tie(miss, t, factor);
        }
    }
    for (int y = 0; y < kernel.rows(); ++y)
        point[error.startOf(side, owners[y]) + y] = factors[y];
    return point;
}

struct Attempt {
    Vector point;
    double value = 0;
};

void improve(std::vector<Attempt>& attempts, const WeightedError& error, double work, int most,
             const Execution& execution)
{
    // The effort depends on the sizes alone, and never on a clock.
    const int evaluations = int(std::clamp(work / error.cost(), 40.0, double(most)));
    parallelFor(int(attempts.size()), execution.quiet(), [&](int i) {
        error.symmetrize(attempts[i].point);
        const auto objective = [&](const Vector& point, Vector& gradient) {
            execution.throwIfStopped();
            return error(point, gradient);
        };
        attempts[i].value = minimizeNonNegative(objective, attempts[i].point, evaluations);
    });
    // An exact fit is one but for rounding, and the first of those is the tidiest.
    std::ranges::stable_sort(attempts, {}, [](const Attempt& attempt) { return std::max(attempt.value, 1e-14); });
}

std::vector<Attempt> startsFromKernel(const Kernel& kernel, int count, const WeightedError& error)
{
    return {{startFromRows(kernel, 0, count, error)}, {startFromRows(transposed(kernel), 1, count, error)}};
}

Vector bestOfManyStarts(const Kernel& kernel, int count, const WeightedError& error, const Execution& execution)
{
    std::vector<Attempt> attempts = startsFromKernel(kernel, count, error);
    std::mt19937 random(1); // NOLINT(cert-msc32-c,cert-msc51-cpp): the fit must be repeatable
    const double scale = 2 * std::sqrt(kernel.sum() / double(kernel.values().size()) / count) / 0x1p32;
    while (attempts.size() < 10)
        std::ranges::generate(attempts.emplace_back(Attempt{Vector(error.size())}).point,
                              [&] { return scale * double(random()); });
    improve(attempts, error, 1e9, 500, execution);
    attempts.resize(2);
    improve(attempts, error, 5e9, 2500, execution);
    return attempts.front().point;
}

/// A large kernel is fitted at a small size first.
Vector fitPoint(const Kernel& kernel, int count, FitError kind, const WeightedError& error, const Execution& execution)
{
    const int factor = factorFor(kernel, 72);
    if (factor == 1)
        return bestOfManyStarts(kernel, count, error, execution);
    const Kernel small = reducedBy(kernel, factor);
    const WeightedError smallError(small, count, kind, 1, execution);
    const Vector coarse = bestOfManyStarts(small, count, smallError, execution);
    std::vector<Attempt> attempts = startsFromKernel(kernel, count, error);
    Vector& enlarged = attempts.emplace_back(Attempt{Vector(error.size())}).point;
    for (int part = 0; part < 2 * count; ++part) {
        for (int i = 0; i < (part % 2 == 0 ? kernel.rows() : kernel.columns()); ++i)
            enlarged[error.startOf(part % 2, part / 2) + i] =
                coarse[smallError.startOf(part % 2, part / 2) + i / factor];
    }
    improve(attempts, error, 0, 40, execution);
    attempts.resize(1);
    improve(attempts, error, 6e9, 2000, execution);
    return attempts.front().point;
}

} // namespace
} // namespace flipside::fitting

namespace flipside {

void checkNonNegative(const Kernel& kernel)
{
    checkKernel(kernel);
    const auto lowest = std::ranges::min_element(kernel.values());
    // Less than this is what rounding leaves of a zero.
    if (const auto index = int(lowest - kernel.values().begin()); *lowest < -1e-12 * kernel.largestMagnitude()) {
        const int row = index / kernel.columns();
        throw Error(Text("Kernel",
                         "the kernel has negative weights, down to %1 in row %2, column %3, and terms without "
                         "any cannot add up to those")
                        .arg(QString::number(*lowest, 'g', 3))
                        .arg(row + 1)
                        .arg(index % kernel.columns() + 1));
    }
}

std::vector<SeparableTerm> separateNonNegative(const Kernel& kernel, int count, const Execution& execution,
                                               FitError error)
{
    using namespace fitting;
    checkNonNegative(kernel);
    if (count < 1 || count > mostNonNegativeTerms)
        throw Error(Text("Kernel", "a non-negative fit has from 1 to %1 terms").arg(mostNonNegativeTerms));
    Kernel unit = reducedBy(kernel, 1);
    std::ranges::replace_if(
        unit.values(), [](double weight) { return weight < 0; }, 0);
    const WeightedError weighted(unit, count, error, 2, execution);
    const Vector point = fitPoint(unit, count, error, weighted, execution);

    std::vector<SeparableTerm> terms;
    const auto sumOf = [](const Vector& weights) { return std::accumulate(weights.begin(), weights.end(), 0.0); };
    const auto weightOf = [&](const SeparableTerm& term) { return sumOf(term.column) * sumOf(term.row); };
    double total = 0;
    for (int t = 0; t < count; ++t) {
        const std::span column = weighted.partOf(point, 0, t);
        const std::span row = weighted.partOf(point, 1, t);
        total += weightOf(terms.emplace_back(SeparableTerm{{column.begin(), column.end()}, {row.begin(), row.end()}}));
    }
    std::ranges::stable_sort(terms, std::greater(), weightOf);
    // The column and the row of a term get equal sums.
    for (SeparableTerm& term : terms) {
        const double share = std::sqrt(weightOf(term) / total * unit.sum()) * std::sqrt(kernel.largestMagnitude());
        for (Vector* weights : {&term.column, &term.row}) {
            const double scale = share > 0 ? share / sumOf(*weights) : 0;
            for (double& weight : *weights)
                weight *= scale;
        }
    }
    return terms;
}

} // namespace flipside
