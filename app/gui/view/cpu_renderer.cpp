#include "app/gui/view/cpu_renderer.h"

#include "metrics/system/simd.h"

#include <cmath>

namespace flipside::gui {
namespace {

using Row = std::vector<float>;

/// The texels under one device pixel along an axis, counted from the sampling's window, and their shares.
struct Footprint {
    Footprint(int pixel, double step, int taps, int first, int last)
    {
        const double low = pixel * step;
        for (int i = 0; i < taps; ++i) {
            const double texel = taps == 1 ? std::floor(low + step / 2) : std::floor(low) + i;
            texels[i] = std::clamp(int(texel), first, last) - first;
            weights[i] =
                taps == 1 ? 1 : float(std::max(0.0, std::min(low + step, texel + 1) - std::max(low, texel)) / step);
        }
    }

    std::array<int, 3> texels{};
    std::array<float, 3> weights{};
};

struct Scratch {
    Row line;
    Row blended;
    Row values;
    std::array<Row, 3> rgb;
};

FLIPSIDE_WIDE_LOOPS void addWeightedRow(float* sums, float weight, const float* values, int count)
{
    for (int x = 0; x < count; ++x)
        sums[x] += weight * values[x];
}

FLIPSIDE_WIDE_LOOPS void addGathered(float* __restrict sums, const float* weights, const float* values,
                                     const int* places, int count)
{
    for (int x = 0; x < count; ++x)
        sums[x] += weights[x] * values[places[x]];
}

FLIPSIDE_WIDE_LOOPS void blendHeat(float* __restrict shown, const float* values, const float* colors,
                                   const HeatLayer& heat, int count)
{
    const float best = heat.best;
    const float range = heat.worst - heat.best;
    const float opacity = heat.opacity;
    const float threshold = heat.threshold;
    const bool isSigned = heat.colors == ColorMap::Diverging;
    const float leastCover = heat.fadesIn ? 0 : 1;
    for (int x = 0; x < count; ++x) {
        const float position = std::min(1.0F, std::max(0.0F, (values[x] - best) / range));
        const float severity = isSigned ? std::abs(2 * position - 1) : position;
        const float cover = severity < threshold ? 0 : opacity * std::min(1.0F, leastCover + 10 * severity);
        shown[x] += cover * (colors[paletteIndex(position)] - shown[x]);
    }
}

FLIPSIDE_WIDE_LOOPS void packRow(const float* red, const float* green, const float* blue, int count, QRgb* out)
{
    for (int x = 0; x < count; ++x)
        out[x] = qRgb(paletteIndex(red[x]), paletteIndex(green[x]), paletteIndex(blue[x]));
}

class PanePainter {
public:
    PanePainter(const Pane& pane, const Display& display)
        : pane_(pane), display_(display), sampling_(pane), area_(pane.covered())
    {
        for (int x = area_.left(); x <= area_.right(); ++x) {
            const Footprint column(x - pane.origin.x(), sampling_.step.x(), sampling_.taps.x(), sampling_.window.left(),
                                   sampling_.window.right());
            for (int i = 0; i < 3; ++i) {
                texels_[i].push_back(column.texels[i]);
                weights_[i].push_back(column.weights[i]);
            }
        }
        for (const auto& color : palette(pane.heat.colors)) {
            for (int c = 0; c < 3; ++c)
                heatColors_[c].push_back(float(color[c]) / 255);
        }
    }

    void paint(QImage& target) const
    {
        uchar* const bits = target.bits();
        parallelRows(area_.height(), 32, {}, [&](int first, int end) {
            Scratch scratch;
            for (int y = area_.top() + first; y < area_.top() + end; ++y)
                paintRow(y, scratch, reinterpret_cast<QRgb*>(bits + y * target.bytesPerLine()) + area_.left());
        });
    }

private:
    /// The rows of texels under a row of device pixels, combined.
    template <typename Add>
    const Row& blend(const Pyramid& pyramid, int y, Scratch& scratch, Add add) const
    {
        const QRect& window = sampling_.window;
        const Footprint rows(y - pane_.origin.y(), sampling_.step.y(), sampling_.taps.y(), window.top(),
                             window.bottom());
        scratch.line.resize(window.width());
        scratch.blended.assign(window.width(), 0);
        for (int i = 0; i < sampling_.taps.y(); ++i) {
            if (const float weight = rows.weights[i]; weight > 0) {
                pyramid.read(sampling_.level, window.left(), window.top() + rows.texels[i], window.width(),
                             scratch.line.data());
                add(scratch.blended.data(), weight, scratch.line.data(), window.width());
            }
        }
        return scratch.blended;
    }

    void mean(const Pyramid* pyramid, int y, Scratch& scratch, Row& out) const
    {
        out.assign(texels_[0].size(), 0);
        if (!pyramid)
            return;
        const Row& blended = blend(*pyramid, y, scratch, addWeightedRow);
        for (int i = 0; i < sampling_.taps.x(); ++i)
            addGathered(out.data(), weights_[i].data(), blended.data(), texels_[i].data(), int(out.size()));
    }

    void paintMarks(int y, Scratch& scratch, QRgb* out) const
    {
        const Row& marks = blend(*pane_.picture[3], y, scratch, [](float* most, float, const float* values, int count) {
            std::transform(most, most + count, values, most, [](float a, float b) { return std::max(a, b); });
        });
        for (size_t x = 0; x < texels_[0].size(); ++x) {
            float mark = 0;
            for (int i = 0; i < sampling_.taps.x(); ++i)
                mark = weights_[i][x] > 0 ? std::max(mark, marks[texels_[i][x]]) : mark;
            out[x] = mark > 0.75F ? qRgb(255, 0, 255) : mark > 0 ? qRgb(0, 255, 255) : out[x];
        }
    }

    void encode(Row& row) const
    {
        encodeSrgb(row.data(), row.data(), int(row.size()));
        bend(row);
    }

    void bend(Row& row) const
    {
        if (display_.gammaPower != 1)
            std::ranges::transform(row, row.begin(), [&](float value) { return std::pow(value, display_.gammaPower); });
    }

    static void blendColor(std::array<Row, 3>& rgb, size_t x, ColorMap map, float position, float opacity)
    {
        const auto& color = palette(map)[paletteIndex(position)];
        for (int c = 0; c < 3; ++c)
            rgb[c][x] += opacity * (float(color[c]) / 255 - rgb[c][x]);
    }

    void shadeSigned(std::array<Row, 3>& rgb) const
    {
        Row largest(rgb[0].size());
        Row size(largest.size());
        for (size_t x = 0; x < largest.size(); ++x) {
            largest[x] =
                std::max({rgb[0][x], rgb[1][x], rgb[2][x]}, [](float a, float b) { return std::abs(a) < std::abs(b); });
            size[x] = std::abs(largest[x]) * display_.gain;
            rgb[0][x] = rgb[1][x] = rgb[2][x] = 0;
        }
        encode(size);
        for (size_t x = 0; x < largest.size(); ++x)
            blendColor(rgb, x, ColorMap::Diverging, 0.5F + std::copysign(size[x], largest[x]) / 2, 1);
    }

    void shade(std::array<Row, 3>& rgb) const
    {
        if (const auto& w = display_.greyWeights) {
            for (size_t x = 0; x < rgb[0].size(); ++x)
                rgb[0][x] = rgb[1][x] = rgb[2][x] = (*w)[0] * rgb[0][x] + (*w)[1] * rgb[1][x] + (*w)[2] * rgb[2][x];
        }
        if (pane_.shading == Pane::Shading::Signed) {
            shadeSigned(rgb);
            return;
        }
        if (pane_.shading == Pane::Shading::Picture && display_.check != Check::None)
            shadeChecked(rgb);
        else
            shadeLight(rgb);
    }

    void shadeChecked(std::array<Row, 3>& rgb) const
    {
        const std::array<Row, 3> light = rgb;
        shadeLight(rgb);
        for (size_t x = 0; x < rgb[0].size(); ++x) {
            const Rgb v{light[0][x] * display_.gain, light[1][x] * display_.gain, light[2][x] * display_.gain};
            const bool isOver = std::ranges::max(v) > 1;
            if (display_.check == Check::FalseColor)
                blendColor(
                    rgb, x, ColorMap::Viridis,
                    0.5F + std::log2(std::max(luminance(v[0], v[1], v[2]), 1e-20F) / 0.18F) / (2 * falseColorStops), 1);
            else if (isOver || std::ranges::min(v) < 0)
                std::tie(rgb[0][x], rgb[1][x], rgb[2][x]) = std::tuple(float(isOver), 0.2F, float(!isOver));
        }
    }

    void shadeLight(std::array<Row, 3>& rgb) const
    {
        if (pane_.shading == Pane::Shading::Picture && display_.view) {
            for (Row& row : rgb)
                std::ranges::transform(row, row.begin(),
                                       [&](float value) { return std::clamp(value * display_.gain, -1e9F, 1e9F); });
            display_.view->apply({rgb[0].data(), rgb[1].data(), rgb[2].data()}, int(rgb[0].size()));
            for (Row& row : rgb) {
                std::ranges::transform(row, row.begin(), [](float value) { return std::clamp(value, 0.0F, 1.0F); });
                bend(row);
            }
            return;
        }
        const bool toneMapped = pane_.shading == Pane::Shading::Picture && display_.toneMapper;
        if (toneMapped)
            toneMapRows({rgb[0].data(), rgb[1].data(), rgb[2].data()}, int(rgb[0].size()), *display_.toneMapper,
                        display_.gain);
        for (Row& row : rgb) {
            if (!toneMapped)
                std::ranges::transform(row, row.begin(), [&](float value) { return value * display_.gain; });
            encode(row);
        }
    }

    void paintRow(int y, Scratch& scratch, QRgb* out) const
    {
        std::array<Row, 3>& rgb = scratch.rgb;
        for (int c = 0; c < 3; ++c)
            mean(pane_.picture[c].get(), y, scratch, rgb[c]);
        if (pane_.picture[0])
            shade(rgb);
        Row& values = scratch.values;
        if (pane_.alpha) {
            mean(pane_.alpha.get(), y, scratch, values);
            for (size_t x = 0; x < values.size(); ++x) {
                const float behind =
                    (1 - std::clamp(values[x], 0.0F, 1.0F)) * ((x / 8 + (y - area_.top()) / 8) % 2 ? 0.4F : 0.25F);
                for (Row& row : rgb)
                    row[x] += behind;
            }
        }
        if (pane_.heat.map) {
            mean(pane_.heat.map.get(), y, scratch, values);
            for (int c = 0; c < 3; ++c)
                blendHeat(rgb[c].data(), values.data(), heatColors_[c].data(), pane_.heat, int(values.size()));
        }
        packRow(rgb[0].data(), rgb[1].data(), rgb[2].data(), int(rgb[0].size()), out);
        if (pane_.picture[3])
            paintMarks(y, scratch, out);
    }

    const Pane& pane_;
    const Display& display_;
    Sampling sampling_;
    QRect area_;
    std::array<std::vector<int>, 3> texels_; ///< By tap and then by device column, as are the weights.
    std::array<Row, 3> weights_;
    std::array<Row, 3> heatColors_;
};

} // namespace

QImage renderOnCpu(const Scene& scene)
{
    QImage image(scene.size, QImage::Format_RGB32);
    image.fill(canvasColor);
    for (const Pane& pane : scene.panes) {
        if (pane.hasContent() && !pane.covered().isEmpty())
            PanePainter(pane, scene.display).paint(image);
    }
    return image;
}

} // namespace flipside::gui
