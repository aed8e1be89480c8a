#pragma once

#include "metrics/api/metric.h"
#include "metrics/image/color_map.h"

#include <QImage>

// Eight-bit pictures of images and maps, for people to look at.
namespace flipside {

/// Averages over boxes so that the result has this size, which is no larger than the area's.
Plane shrunk(const Plane& plane, const QRect& area, QSize size);

/// The largest size of this shape within `bounds`, and no larger than `size`.
QSize fittedSize(QSize size, QSize bounds);

/// RGB888 sRGB. With an exposure in stops, the image is tone mapped with ACES; without, it is clamped.
QImage picture(const Image& image, const QRect& area, QSize size, std::optional<double> hdrExposure);

/// Indexed8: severity in magma, or an exposure map in viridis.
QImage heatMap(const Plane& map, const MapInfo& info);

ColorMap colorMapFor(const MapInfo& info);
QList<QRgb> colorTable(ColorMap map);

} // namespace flipside
