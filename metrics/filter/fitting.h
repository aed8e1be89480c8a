#pragma once

#include "metrics/filter/kernel.h"

// What the fits share. It is not installed.
namespace flipside::fitting {

using Vector = std::vector<double>;

/// Divided by its largest magnitude, and averaged over squares of `factor` weights.
Kernel reducedBy(const Kernel& kernel, int factor);

/// The factor that brings both sides down to `side`.
int factorFor(const Kernel& kernel, int side);

/// In the same order of additions on every processor.
double dot(std::span<const double> a, std::span<const double> b);

/// sums += factor · values
void addScaled(double* sums, double factor, std::span<const double> values);

/// Returns its value, and writes its gradient.
using Objective = std::function<double(const Vector& point, Vector& gradient)>;

/// Moves `point` downhill with no coordinate below 0, by projected L-BFGS. Returns the value that it reached.
double minimizeNonNegative(const Objective& objective, Vector& point, int evaluations);

} // namespace flipside::fitting
