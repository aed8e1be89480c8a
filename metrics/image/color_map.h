#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

namespace flipside {

enum class ColorMap {
    Magma,     ///< Errors.
    Viridis,   ///< Exposures.
    Diverging, ///< Signed values: blue below the middle, dark at it, orange above.
};

/// 256 sRGB-encoded colours.
using Palette = std::array<std::array<uint8_t, 3>, 256>;

const Palette& palette(ColorMap map);

/// The 256 red, green and blue values of magma before they are rounded to bytes.
const std::array<double, 768>& exactMagma();

/// The palette entry of a value from 0 to 1. NaN gives 0.
inline uint8_t paletteIndex(float value)
{
    return uint8_t(int(std::min(255.5F, std::max(0.0F, value * 255 + 0.5F))));
}

} // namespace flipside
