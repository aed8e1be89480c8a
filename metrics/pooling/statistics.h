#pragma once

#include "metrics/api/metric.h"

#include <array>

namespace flipside {

struct Summary {
    double mean = 0;
    double min = 0;
    double max = 0;
};

/// Sums are in double precision and do not depend on the number of threads. An empty area gives zeros.
Summary summarize(const Plane& map, const QRect& area, const Execution& execution = {});

/// The smallest values at which the running sum of the sorted values exceeds 25, 50 and 75% of the total; zeros if the
/// total is 0. The values must be finite and not negative.
std::array<double, 3> weightedQuartiles(const Plane& map, const Execution& execution = {});

struct Quantiles {
    std::array<double, 3> weightedQuartiles{};
    std::array<double, 2> percentiles{}; ///< The 95th and the 99th: the sorted element at index ⌊count·q⌋.
};

/// Both in the time of one.
Quantiles quantilesOf(const Plane& map, const Execution& execution = {});

constexpr int histogramBins = 100;
using Histogram = std::array<double, histogramBins>;

/// For each hundredth of the map's severity: the count times the bin's centre, per 1024² pixels.
Histogram weightedHistogram(const Plane& map, const MapInfo& info, const QRect& area);

/// The element at index ⌊count/2⌋ of the sorted luminances, and the greatest, after clamping to [0, maxRadiance].
struct LuminanceRange {
    float median = 0;
    float max = 0;
};
LuminanceRange luminanceRange(const Image& image, const Execution& execution = {});

} // namespace flipside
