#include "app/compare/causes/tiles.h"

#include "metrics/system/simd.h"

#include <algorithm>

namespace flipside::causes {
namespace {

/// Each output is the weighted sum of inputs that lie `stride` apart.
FLIPSIDE_WIDE_LOOPS void weigh(const float* in, ptrdiff_t stride, std::span<const float> weights, float* out,
                               ptrdiff_t count)
{
    constexpr ptrdiff_t run = 64; // These sums stay in registers.
    ptrdiff_t first = 0;
    for (; first + run <= count; first += run) {
        std::array<float, run> sums{};
        for (size_t k = 0; k < weights.size(); ++k) {
            const float* from = in + first + ptrdiff_t(k) * stride;
            for (ptrdiff_t i = 0; i < run; ++i)
                sums[i] += weights[k] * from[i];
        }
        std::ranges::copy(sums, out + first);
    }
    std::fill(out + first, out + count, 0);
    for (size_t k = 0; k < weights.size(); ++k) {
        for (ptrdiff_t i = first; i < count; ++i)
            out[i] += weights[k] * in[i + ptrdiff_t(k) * stride];
    }
}

} // namespace

Tiles Tiles::cropped(int margin) const
{
    Tiles inner(size_ - QSize(2 * margin, 2 * margin), count_);
    for (int c = 0; c < 3; ++c) {
        for (int y = 0; y < inner.size_.height(); ++y)
            std::copy_n(at(c, margin, y + margin), inner.rowLength(), inner.at(c, 0, y));
    }
    return inner;
}

FLIPSIDE_WIDE_LOOPS void scale(std::span<float> values, double gain, double offset)
{
    for (float& value : values)
        value = value * float(gain) + float(offset);
}

FLIPSIDE_WIDE_LOOPS void limit(std::span<float> values, double least, double most)
{
    const auto low = float(least);
    const auto high = float(most);
    for (float& value : values) {
        const float raised = value > low ? value : low;
        value = raised < high ? raised : high;
    }
}

FLIPSIDE_WIDE_LOOPS void mix(Tiles& tiles, const Matrix3& matrix)
{
    std::array<float, 9> m{};
    for (size_t i = 0; i < m.size(); ++i)
        m[i] = float(matrix.rows[i / 3][i % 3]);
    float* __restrict red = tiles.at(0, 0, 0);
    float* __restrict green = tiles.at(1, 0, 0);
    float* __restrict blue = tiles.at(2, 0, 0);
    for (ptrdiff_t i = 0, count = tiles.channelLength(); i < count; ++i) {
        const float r = red[i];
        const float g = green[i];
        const float b = blue[i];
        red[i] = m[0] * r + m[1] * g + m[2] * b;
        green[i] = m[3] * r + m[4] * g + m[5] * b;
        blue[i] = m[6] * r + m[7] * g + m[8] * b;
    }
}

FLIPSIDE_WIDE_LOOPS void addScaled(std::span<float> to, std::span<const float> from, float weight)
{
    for (size_t i = 0; i < to.size(); ++i)
        to[i] += weight * from[i];
}

Tiles brightnessOf(Tiles tiles, float usualLevel, double exponent)
{
    const std::span sum = tiles.channel(0);
    for (int c = 1; c < 3; ++c)
        addScaled(sum, tiles.channel(c), 1);
    scale(sum, 1 / (usualLevel + 1e-12), 0.05);
    raise(sum, exponent);
    return tiles;
}

void filter(Tiles& tiles, std::span<const float> across, std::span<const float> down)
{
    const int lost = int(across.size()) - 1;
    Tiles result(tiles.size() - QSize(lost, lost), tiles.count());
    std::vector<float> row(tiles.rowLength());
    for (int c = 0; c < 3; ++c) {
        for (int y = 0; y < result.size().height(); ++y) {
            weigh(tiles.at(c, 0, y), tiles.rowLength(), down, row.data(), tiles.rowLength());
            weigh(row.data(), tiles.count(), across, result.at(c, 0, y), result.rowLength());
        }
    }
    tiles = std::move(result);
}

} // namespace flipside::causes
