#pragma once

#include "metrics/filter/kernel.h"

#include <QByteArray>

// NumPy's .npy files.
namespace flipside {

bool isNpy(const QByteArray& bytes);

/// An array of numbers with one or two axes that are longer than 1, or the terms that Flipside exports. Throws Error.
Kernel parseNpy(const QByteArray& bytes);

/// `type` and `shape` are Python literals, and every value is a little-endian double.
QByteArray npyOf(const QByteArray& type, const QByteArray& shape, std::span<const double> values);
QByteArray npyOf(const Kernel& kernel);
/// A record for each term, with the fields `column` and `row`.
QByteArray npyOf(std::span<const SeparableTerm> terms);

} // namespace flipside
