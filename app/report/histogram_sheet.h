#pragma once

#include "metrics/api/metric.h"

#include <optional>

namespace flipside {

/// Weighted histograms of one map, to be drawn by themselves.
struct HistogramSheet {
    MapInfo map{};
    std::vector<std::pair<QString, std::vector<double>>> histograms{};
    std::vector<std::pair<QString, double>> marks{}; ///< Named values of the map.
    bool isLogarithmic = false;
    std::optional<double> top{};
};

} // namespace flipside
