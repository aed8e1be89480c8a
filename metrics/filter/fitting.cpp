#include "metrics/filter/fitting.h"

#include "metrics/system/simd.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <deque>
#include <numeric>

namespace flipside::fitting {
namespace {

struct Step {
    Vector move;
    Vector change; ///< Of the gradient.
    double curvature;
};

/// The quasi-Newton step, to be subtracted. It leaves out the coordinates that press against 0.
Vector directionFrom(const std::deque<Step>& history, const Vector& point, const Vector& gradient)
{
    Vector direction = gradient;
    const auto holdBound = [&] {
        for (size_t i = 0; i < point.size(); ++i)
            direction[i] = point[i] > 0 || gradient[i] < 0 ? direction[i] : 0;
    };
    holdBound();
    Vector shares(history.size());
    for (size_t i = history.size(); i-- > 0;) {
        shares[i] = dot(history[i].move, direction) / history[i].curvature;
        addScaled(direction.data(), -shares[i], history[i].change);
    }
    holdBound();
    const double scale = history.empty() ? 0.01 * std::sqrt(dot(point, point) / (dot(direction, direction) + 1e-300))
                                         : history.back().curvature / dot(history.back().change, history.back().change);
    for (double& value : direction)
        value *= scale;
    for (size_t i = 0; i < history.size(); ++i)
        addScaled(direction.data(), shares[i] - dot(history[i].change, direction) / history[i].curvature,
                  history[i].move);
    holdBound();
    return direction;
}

} // namespace

Kernel reducedBy(const Kernel& kernel, int factor)
{
    Kernel result((kernel.rows() + factor - 1) / factor, (kernel.columns() + factor - 1) / factor);
    const double largest = kernel.largestMagnitude();
    for (int y = 0; y < kernel.rows(); ++y) {
        for (int x = 0; x < kernel.columns(); ++x)
            result.at(y / factor, x / factor) += kernel.at(y, x) / largest / (factor * factor);
    }
    return result;
}

int factorFor(const Kernel& kernel, int side)
{
    return (std::max(kernel.rows(), kernel.columns()) + side - 1) / side;
}

FLIPSIDE_WIDE_LOOPS double dot(std::span<const double> a, std::span<const double> b)
{
    std::array<double, 8> sums{};
    size_t i = 0;
    for (; i + sums.size() <= a.size(); i += sums.size()) {
        for (size_t lane = 0; lane < sums.size(); ++lane)
            sums[lane] += a[i + lane] * b[i + lane];
    }
    for (; i < a.size(); ++i)
        sums[0] += a[i] * b[i];
    return std::accumulate(sums.begin(), sums.end(), 0.0);
}

FLIPSIDE_WIDE_LOOPS void addScaled(double* __restrict sums, double factor, std::span<const double> values)
{
    for (size_t i = 0; i < values.size(); ++i)
        sums[i] += factor * values[i];
}

double minimizeNonNegative(const Objective& objective, Vector& point, int evaluations)
{
    constexpr size_t memory = 8;
    const size_t count = point.size();
    Vector gradient(count), next(count), nextGradient(count);
    std::deque<Step> history;
    double value = objective(point, gradient);
    while (evaluations > 0) {
        const Vector direction = directionFrom(history, point, gradient);
        Step step{Vector(count), Vector(count), 0};
        double nextValue = value;
        bool isLower = false;
        for (int halvings = 0; halvings < 24 && !isLower; ++halvings, --evaluations) {
            const double length = std::ldexp(1, -halvings);
            for (size_t i = 0; i < count; ++i) {
                next[i] = std::max(0.0, point[i] - length * direction[i]);
                step.move[i] = next[i] - point[i];
            }
            nextValue = objective(next, nextGradient);
            isLower = nextValue < value + 1e-4 * std::min(0.0, dot(gradient, step.move));
        }
        if (!isLower && history.empty())
            break;
        if (!isLower) {
            history.clear();
            continue;
        }
        for (size_t i = 0; i < count; ++i)
            step.change[i] = step.move[i] != 0 ? nextGradient[i] - gradient[i] : 0;
        step.curvature = dot(step.move, step.change);
        if (step.curvature > 1e-12 * dot(step.change, step.change))
            history.push_back(std::move(step));
        if (history.size() > memory)
            history.pop_front();
        std::swap(point, next);
        std::swap(gradient, nextGradient);
        value = nextValue;
    }
    return value;
}

} // namespace flipside::fitting
