#pragma once

#include "metrics/api/metric.h"
#include "metrics/image/color_map.h"

#include <optional>

// Eight-bit pictures of images and maps, for people to look at.
namespace flipside {

struct ColorView;
struct Raster;

struct Picture {
    /// The values are undefined. With a colour map, a pixel is one byte that indexes it, and otherwise three of sRGB.
    Picture(QSize size, std::optional<ColorMap> colors) : size(size), colors(colors), data(rowBytes() * size.height())
    {
    }

    size_t pixelBytes() const { return colors ? 1 : 3; }
    size_t rowBytes() const { return pixelBytes() * size.width(); }
    uint8_t* row(int y) const { return data.data() + y * rowBytes(); }

    QSize size;
    std::optional<ColorMap> colors;
    Buffer data;
};

/// Averages over boxes so that the result has this size, which is no larger than the area's.
Plane shrunk(const Plane& plane, const QRect& area, QSize size);

/// The largest size of this shape within `bounds`, and no larger than `size`.
QSize fittedSize(QSize size, QSize bounds);

/// With an exposure in stops, the image is tone mapped with ACES; without, it is clamped. A view replaces both.
Picture picture(const Image& image, const QRect& area, QSize size, std::optional<double> hdrExposure,
                const ColorView* view = nullptr);

/// Eight-bit RGB or RGBA, shrunk by a whole factor.
Picture picture(const Raster& raster, int divisor);

/// Severity in magma, or an exposure map in viridis.
Picture heatMap(const Plane& map, const MapInfo& info, const Execution& execution = {1});

/// An indexed picture with three bytes to a pixel, for readers that take indices for values.
Picture inFullColor(const Picture& indexed, const Palette& colors, const Execution& execution = {1});

ColorMap colorMapFor(const MapInfo& info);

} // namespace flipside
