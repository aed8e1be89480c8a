#pragma once

#include <span>

// How far beyond a few reruns a limit must lie, so that a further rerun exceeds it only by a given chance.
namespace flipside {

/// The value that Student's t with these degrees of freedom exceeds by this chance, which is below a half.
double studentQuantile(double chance, int degrees);

/// How a value's reruns are taken to be distributed.
enum class Spread {
    Normal,
    LogNormal, ///< For a mean over the picture, from 0 up.
    /// For the largest of a picture's values, from 0 to 1. The logarithm of its odds follows Gumbel's distribution of
    /// extremes, whose upper tail is far longer than a normal one.
    Extreme,
};

/// The upper end of the prediction interval of one more value. It needs two values. If all are 0, so is it.
double upperLimit(std::span<const double> values, Spread spread, double chance);

} // namespace flipside
