#include "app/batch/margins.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <vector>

namespace flipside {
namespace {

/// The chance that |t| is below √degrees · tan(angle). For whole degrees that is a finite sum.
double chanceWithin(double angle, int degrees)
{
    const bool isOdd = degrees % 2 == 1;
    const double cosine = std::cos(angle);
    double term = isOdd ? cosine : 1;
    double sum = 0;
    for (int power = int(isOdd); power <= degrees - 2; power += 2) {
        sum += term;
        term *= cosine * cosine * (power + 1) / (power + 2);
    }
    return isOdd ? (angle + std::sin(angle) * sum) * 2 / std::numbers::pi : std::sin(angle) * sum;
}

/// The prediction limit for Gumbel's distribution, for values with a mean of 0 and a deviation of 1. It is exact
/// (Lawless's conditional method): the unknown place integrates out, and the unknown scale is summed over.
double extremeLimit(std::span<const double> values, double chance)
{
    struct Scale {
        double size;
        double logSum; ///< Of exp(−value / size).
        double weight;
    };
    const auto count = double(values.size());
    const double least = std::ranges::min(values);
    std::vector<Scale> scales;
    for (int step = -30; step <= 110; ++step) {
        const double size = std::exp(step / 10.0);
        double sum = 0;
        for (const double value : values)
            sum += std::exp((least - value) / size);
        const double logSum = std::log(sum) - least / size;
        scales.push_back({size, logSum, (1 - count) * std::log(size) - count * logSum});
    }
    const double greatest = std::ranges::max(scales, {}, &Scale::weight).weight;
    double total = 0;
    for (Scale& scale : scales)
        total += scale.weight = std::exp(scale.weight - greatest);

    double low = 0;
    double high = 1e4;
    while (high - low > 1e-3 * high) {
        const double limit = (low + high) / 2;
        double beyond = 0;
        for (const Scale& scale : scales)
            beyond -= scale.weight * std::expm1(-count * std::log1p(std::exp(-limit / scale.size - scale.logSum)));
        (beyond > chance * total ? low : high) = limit;
    }
    return high;
}

} // namespace

double studentQuantile(double chance, int degrees)
{
    double low = 0;
    double high = std::numbers::pi / 2;
    for (int step = 0; step < 60; ++step) {
        const double middle = (low + high) / 2;
        (1 - chanceWithin(middle, degrees) > 2 * chance ? low : high) = middle;
    }
    return std::sqrt(degrees) * std::tan(high);
}

double upperLimit(std::span<const double> values, Spread spread, double chance)
{
    const auto count = double(values.size());
    if (const auto zeros = double(std::ranges::count(values, 0)); zeros > 0 && spread != Spread::Normal) {
        // A jitter that comes and goes has no logarithm. This is the prediction limit of an exponential distribution.
        const double sum = std::accumulate(values.begin(), values.end(), 0.0);
        return zeros == count ? 0 : sum * (std::pow(chance, -1 / (count - zeros)) - 1);
    }
    std::vector<double> scaled(values.size());
    std::ranges::transform(values, scaled.begin(), [&](double value) {
        return spread == Spread::Normal    ? value
               : spread == Spread::Extreme ? std::log(value / std::max(1 - value, 1e-6))
                                           : std::log(value);
    });
    const double mean = std::accumulate(scaled.begin(), scaled.end(), 0.0) / count;
    double squares = 0;
    for (const double value : scaled)
        squares += (value - mean) * (value - mean);
    const double deviation = std::sqrt(squares / (count - 1));
    if (deviation < 1e-12)
        return std::ranges::max(values);
    if (spread == Spread::Extreme) {
        std::ranges::transform(scaled, scaled.begin(), [&](double value) { return (value - mean) / deviation; });
        return 1 / (1 + std::exp(-mean - deviation * extremeLimit(scaled, chance)));
    }
    const double limit = mean + studentQuantile(chance, int(values.size()) - 1) * deviation * std::sqrt(1 + 1 / count);
    return spread == Spread::Normal ? limit : std::exp(limit);
}

} // namespace flipside
