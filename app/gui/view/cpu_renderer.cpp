#include "app/gui/view/cpu_renderer.h"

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

class PanePainter {
public:
    PanePainter(const Pane& pane, const Display& display)
        : pane_(pane), display_(display), sampling_(pane), area_(pane.covered())
    {
        for (int x = area_.left(); x <= area_.right(); ++x)
            columns_.emplace_back(x - pane.origin.x(), sampling_.step.x(), sampling_.taps.x(), sampling_.window.left(),
                                  sampling_.window.right());
    }

    void paint(QImage& target) const
    {
        uchar* const bits = target.bits();
        parallelRows(area_.height(), 32, {}, [&](int first, int end) {
            for (int y = area_.top() + first; y < area_.top() + end; ++y)
                paintRow(y, reinterpret_cast<QRgb*>(bits + y * target.bytesPerLine()) + area_.left());
        });
    }

private:
    template <typename Add>
    Row sample(const Pyramid* pyramid, int y, Add add) const
    {
        Row out(columns_.size());
        if (!pyramid)
            return out;
        const QRect& window = sampling_.window;
        const Footprint rows(y - pane_.origin.y(), sampling_.step.y(), sampling_.taps.y(), window.top(),
                             window.bottom());
        Row line(window.width());
        Row blended(window.width());
        for (int i = 0; i < sampling_.taps.y(); ++i) {
            pyramid->read(sampling_.level, window.left(), window.top() + rows.texels[i], window.width(), line.data());
            std::ranges::transform(blended, line, blended.begin(),
                                   [&](float sum, float value) { return add(sum, rows.weights[i], value); });
        }
        for (size_t x = 0; x < out.size(); ++x) {
            for (int i = 0; i < sampling_.taps.x(); ++i)
                out[x] = add(out[x], columns_[x].weights[i], blended[columns_[x].texels[i]]);
        }
        return out;
    }

    Row mean(const Pyramid* pyramid, int y) const
    {
        return sample(pyramid, y, [](float sum, float weight, float value) { return sum + weight * value; });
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

    void paintRow(int y, QRgb* out) const
    {
        std::array rgb{mean(pane_.picture[0].get(), y), mean(pane_.picture[1].get(), y),
                       mean(pane_.picture[2].get(), y)};
        if (pane_.picture[0])
            shade(rgb);
        if (pane_.alpha) {
            const Row alpha = mean(pane_.alpha.get(), y);
            for (size_t x = 0; x < alpha.size(); ++x) {
                const float behind =
                    (1 - std::clamp(alpha[x], 0.0F, 1.0F)) * ((x / 8 + (y - area_.top()) / 8) % 2 ? 0.4F : 0.25F);
                for (Row& row : rgb)
                    row[x] += behind;
            }
        }
        if (const HeatLayer& heat = pane_.heat; heat.map) {
            const Row values = mean(heat.map.get(), y);
            for (size_t x = 0; x < values.size(); ++x) {
                const float severity = std::clamp((values[x] - heat.best) / (heat.worst - heat.best), 0.0F, 1.0F);
                blendColor(
                    rgb, x, heat.colors, severity,
                    severity < heat.threshold ? 0 : heat.opacity * (heat.fadesIn ? std::min(1.0F, 10 * severity) : 1));
            }
        }
        const Row marks = sample(pane_.picture[3].get(), y, [](float most, float weight, float value) {
            return weight > 0 ? std::max(most, value) : most;
        });
        for (size_t x = 0; x < marks.size(); ++x)
            out[x] = marks[x] > 0.75F ? qRgb(255, 0, 255)
                     : marks[x] > 0   ? qRgb(0, 255, 255)
                                      : qRgb(paletteIndex(rgb[0][x]), paletteIndex(rgb[1][x]), paletteIndex(rgb[2][x]));
    }

    const Pane& pane_;
    const Display& display_;
    Sampling sampling_;
    QRect area_;
    std::vector<Footprint> columns_;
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
