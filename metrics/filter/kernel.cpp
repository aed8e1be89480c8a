#include "metrics/filter/kernel.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace flipside {

Kernel Kernel::fromOffsets(int radius, const std::function<double(int, int)>& weight)
{
    Kernel kernel(2 * radius + 1, 2 * radius + 1);
    for (int y = -radius; y <= radius; ++y) {
        for (int x = -radius; x <= radius; ++x)
            kernel.at(y + radius, x + radius) = weight(x, y);
    }
    return kernel;
}

double Kernel::sum() const
{
    return std::accumulate(values_.begin(), values_.end(), 0.0);
}

double Kernel::largestMagnitude() const
{
    double largest = 0;
    for (const double value : values_)
        largest = std::max(largest, std::abs(value));
    return largest;
}

double Kernel::norm() const
{
    const double scale = largestMagnitude(); // Keeps the squares from overflowing or vanishing.
    if (scale == 0)
        return 0;
    double squares = 0;
    for (const double value : values_)
        squares += (value / scale) * (value / scale);
    return scale * std::sqrt(squares);
}

Kernel Kernel::normalized() const
{
    double positive = 0;
    for (const double value : values_)
        positive += std::max(value, 0.0);
    const double total = sum();
    const double divisor = std::abs(total) > 1e-6 * positive ? total : positive;
    Kernel result = *this;
    if (divisor != 0) {
        for (double& value : result.values_)
            value /= divisor;
    }
    return result;
}

Kernel Kernel::operator-(const Kernel& other) const
{
    Kernel difference = *this;
    std::ranges::transform(values_, other.values_, difference.values_.begin(), std::minus());
    return difference;
}

Kernel sumOfTerms(std::span<const SeparableTerm> terms)
{
    if (terms.empty())
        return {};
    Kernel kernel(int(terms[0].column.size()), int(terms[0].row.size()));
    for (int y = 0; y < kernel.rows(); ++y) {
        double* row = &kernel.at(y, 0);
        for (const SeparableTerm& term : terms) {
            const double weight = term.column[y];
            for (size_t x = 0; x < term.row.size(); ++x)
                row[x] += weight * term.row[x];
        }
    }
    return kernel;
}

} // namespace flipside
