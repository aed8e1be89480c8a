#pragma once

#include "metrics/api/metric.h"

#include <vector>

namespace flipside {

constexpr int tileSide = 32;

/// The mean of each 32×32 tile of a grid from the top left. Tiles at the right and bottom edges may be smaller.
Plane tileMeans(const Plane& map, const Execution& execution = {});

struct Region {
    QRect rect;
    double value = 0; ///< The map's mean over the rectangle.
};

/// Up to `count` tiles with an error, worst first, none a neighbour of a worse one.
std::vector<Region> worstRegions(const Plane& map, const MapInfo& info, int count, const Execution& execution = {});

/// The exposure-map value that accounts for most of the error in `area`; strong errors weigh most.
double dominantExposure(const Plane& map, const MapInfo& info, const Plane& exposureMap, const QRect& area);

} // namespace flipside
