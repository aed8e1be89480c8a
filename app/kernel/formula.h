#pragma once

#include "metrics/filter/kernel.h"

#include <QString>

namespace flipside {

/// Samples `weight(x, y)` on a grid from -1 to 1 inclusive. y grows downwards, as rows do.
Kernel sampleGrid(int rows, int columns, const std::function<double(double, double)>& weight);

/// Samples a formula in x, y and r, such as "exp(-5r²)" or "|x| < 0.7 and |y| < 0.7". Throws an Error that gives the
/// position of a fault.
Kernel kernelFromFormula(const QString& formula, int rows, int columns);

} // namespace flipside
