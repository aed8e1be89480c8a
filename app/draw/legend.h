#pragma once

#include "metrics/api/metric.h"
#include "metrics/image/color_map.h"

#include <QColor>

class QPainter;

namespace flipside {

/// A colour scale, and the values at its ends and its middle.
struct Legend {
    ColorMap colors = ColorMap::Magma;
    QStringList labels{};
};

/// An exposure map's is in stops.
Legend legendFor(const MapInfo& map, const ExposureRange& exposures);

void drawLegend(QPainter& painter, const QRectF& area, const Legend& legend, QColor ink);

} // namespace flipside
