#pragma once

#include "metrics/filter/kernel.h"

#include <QString>

namespace flipside {

/// Reads a matrix as people have it: CSV, spreadsheet cells, NumPy and MATLAB prints, JSON, C and shader arrays.
/// Throws an Error that gives the line and column of a fault.
Kernel parseKernel(const QString& text);

/// A number, a fraction or a C literal, with a decimal point or comma. NaN if it is none of these.
double parseCell(const QString& text);

/// CSV that parseKernel() reads back exactly, under a comment with the format's version.
QByteArray kernelText(const Kernel& kernel);

} // namespace flipside
