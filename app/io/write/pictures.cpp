#include "app/io/write/pictures.h"

#include "app/io/color/color_config.h"
#include "app/io/formats/raster.h"
#include "metrics/image/color.h"
#include "metrics/image/tone_mapper.h"
#include "metrics/system/simd.h"

#include <cmath>
#include <numeric>

namespace flipside {
namespace {

FLIPSIDE_WIDE_LOOPS void findIndices(std::span<const float> values, float best, float scale, uint8_t* indices)
{
    std::ranges::transform(values, indices, [=](float value) { return paletteIndex((value - best) * scale); });
}

} // namespace

Plane shrunk(const Plane& plane, const QRect& area, QSize size)
{
    const auto edge = [](int index, int from, int to) { return int(qint64(index) * from / to); };
    Plane result(size);
    std::vector<float> columns(area.width());
    for (int y = 0; y < size.height(); ++y) {
        const int top = edge(y, area.height(), size.height());
        const int rows = edge(y + 1, area.height(), size.height()) - top;
        std::ranges::fill(columns, 0);
        const float weight = 1.0F / float(rows);
        for (int row = 0; row < rows; ++row) {
            std::transform(columns.begin(), columns.end(), plane.row(area.top() + top + row) + area.left(),
                           columns.begin(), [&](float sum, float value) { return sum + weight * value; });
        }
        if (size.width() == area.width()) {
            std::ranges::copy(columns, result.row(y));
            continue;
        }
        for (int x = 0; x < size.width(); ++x) {
            const int left = edge(x, area.width(), size.width());
            const int right = edge(x + 1, area.width(), size.width());
            result.at(x, y) =
                float(std::accumulate(columns.begin() + left, columns.begin() + right, 0.0) / (right - left));
        }
    }
    return result;
}

QSize fittedSize(QSize size, QSize bounds)
{
    return size.scaled(bounds, Qt::KeepAspectRatio).boundedTo(size).expandedTo({1, 1});
}

Picture picture(const Image& image, const QRect& area, QSize size, std::optional<double> hdrExposure,
                const ColorView* view)
{
    Image linear;
    for (int c = 0; c < 3; ++c)
        linear[c] = shrunk(image[c], area, size);
    Picture result(size, {});
    for (int y = 0; y < size.height(); ++y) {
        const std::array rows{linear[0].row(y), linear[1].row(y), linear[2].row(y)};
        if (view) {
            for (float* row : rows)
                std::transform(
                    row, row + size.width(), row,
                    [gain = float(std::exp2(hdrExposure.value_or(0)))](float value) { return gain * value; });
            view->apply(rows, size.width());
        } else if (hdrExposure)
            toneMapRows(rows, size.width(), ToneMapper::Aces, float(std::exp2(*hdrExposure)));
        uint8_t* out = result.row(y);
        for (int c = 0; c < 3; ++c) {
            if (!view)
                encodeSrgb(rows[c], rows[c], size.width());
            for (int x = 0; x < size.width(); ++x)
                out[3 * x + c] = paletteIndex(rows[c][x]);
        }
    }
    return result;
}

Picture picture(const Raster& raster, int divisor)
{
    Picture result(QSize(raster.size.width() / divisor, raster.size.height() / divisor).expandedTo({1, 1}), {});
    if (divisor == 1 && raster.channels == 3) {
        for (int y = 0; y < result.size.height(); ++y)
            std::copy_n(raster.row(y), result.rowBytes(), result.row(y));
        return result;
    }
    // Squares are near enough to light that bright specks keep their weight.
    const QSize box = QSize(divisor, divisor).boundedTo(raster.size);
    std::vector<int> squares(size_t(raster.channels) * raster.size.width());
    const float weight = 1.0F / float(box.width() * box.height());
    for (int y = 0; y < result.size.height(); ++y) {
        std::ranges::fill(squares, 0);
        for (int row = 0; row < box.height(); ++row)
            std::transform(squares.begin(), squares.end(), raster.row(y * divisor + row), squares.begin(),
                           [](int sum, int level) { return sum + level * level; });
        for (int i = 0; i < 3 * result.size.width(); ++i) {
            int sum = 0;
            for (int column = 0; column < box.width(); ++column)
                sum += squares[(i / 3 * divisor + column) * raster.channels + i % 3];
            result.row(y)[i] = paletteIndex(std::sqrt(float(sum) * weight) / 255);
        }
    }
    return result;
}

Picture inFullColor(const Picture& indexed, const Palette& colors, const Execution& execution)
{
    Picture result(indexed.size, {});
    parallelRows(indexed.size.height(), 128, execution, [&](int first, int end) {
        uint8_t* out = result.row(first);
        for (const uint8_t index : std::span(indexed.row(first), indexed.row(end)))
            out = std::copy_n(colors[index].data(), 3, out);
    });
    return result;
}

ColorMap colorMapFor(const MapInfo& info)
{
    return info.role == MapInfo::Role::Exposure      ? ColorMap::Viridis
           : info.role == MapInfo::Role::SignedError ? ColorMap::Diverging
                                                     : ColorMap::Magma;
}

Picture heatMap(const Plane& map, const MapInfo& info, const Execution& execution)
{
    Picture result(map.size(), colorMapFor(info));
    const float best = info.best;
    const float scale = 1 / (info.worst - info.best);
    parallelRows(map.height(), 128, execution, [&](int first, int end) {
        findIndices({map.row(first), map.row(end)}, best, scale, result.row(first));
    });
    return result;
}

} // namespace flipside
