#pragma once

#include "metrics/api/text.h"
#include "metrics/image/color.h"

#include <functional>
#include <optional>

namespace flipside {

inline constexpr Chromaticities rec2020{{0.708, 0.292}, {0.17, 0.797}, {0.131, 0.046}};
inline constexpr Chromaticities p3D65{{0.68, 0.32}, {0.265, 0.69}, {0.15, 0.06}};

/// What a file says about its colours. With nothing set, integers are sRGB and floats linear Rec.709.
struct ColorTag {
    QByteArray iccProfile{};       ///< Overrides the others.
    std::optional<double> gamma{}; ///< Linear light is the stored value to this power.
    std::optional<Chromaticities> primaries{};
    QString unsupported{}; ///< The name of a tag that cannot be honoured.
};

/// Tells whether two files' tags mean the same, however they are written.
struct ColorSpace {
    Text name{};
    std::vector<float> probes{}; ///< What a few stored colours become. Empty for the default space.

    bool matches(const ColorSpace& other) const;
};

/// From stored values, scaled to [0, 1] if they are integers, to linear Rec.709: a curve, then a mix.
struct ColorTransform {
    using Rows = std::array<float*, 3>;

    /// Throws Error if the tag cannot be used.
    static ColorTransform fromTag(const ColorTag& tag, bool storesFloats, bool isGrey);

    std::function<double(int channel, double value)> curve; ///< Null is linear.
    std::function<void(const Rows& rows, int count)> mix;   ///< Null changes nothing.
    ColorSpace space;
};

} // namespace flipside
