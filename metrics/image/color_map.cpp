#include "metrics/image/color_map.h"

#include <cmath>

namespace flipside {
namespace {

using Table = std::array<double, 768>;

// matplotlib's colour maps, by Nathaniel Smith, Stéfan van der Walt and Eric Firing (CC0).
constexpr Table magmaTable{
#include "magma.inc"
};
constexpr Table viridisTable{
#include "viridis.inc"
};

Palette fromTable(const Table& table)
{
    Palette result{};
    for (size_t i = 0; i < table.size(); ++i)
        result[i / 3][i % 3] = uint8_t(std::lround(table[i] * 255));
    return result;
}

Palette diverging()
{
    constexpr std::array<std::array<double, 3>, 5> stops{
        {{170, 225, 255}, {40, 115, 210}, {16, 16, 16}, {210, 90, 25}, {255, 225, 150}}};
    Palette result{};
    for (int i = 0; i < 256; ++i) {
        const int segment = i / 64;
        for (int c = 0; c < 3; ++c)
            result[i][c] = uint8_t(std::lround(std::lerp(stops[segment][c], stops[segment + 1][c], i % 64 / 64.0)));
    }
    return result;
}

} // namespace

const std::array<double, 768>& exactMagma()
{
    return magmaTable;
}

const Palette& palette(ColorMap map)
{
    static const std::array<Palette, 3> palettes{fromTable(magmaTable), fromTable(viridisTable), diverging()};
    return palettes[size_t(map)];
}

} // namespace flipside
