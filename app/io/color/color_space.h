#pragma once

#include "metrics/api/text.h"
#include "metrics/image/color.h"

#include <functional>
#include <optional>

namespace flipside {

/// The luminance, in nits, that becomes 1: the reference white of ITU-R BT.2408.
inline constexpr double referenceWhite = 203;

/// What a file, or the user, says about its colours. With nothing set, integers are sRGB and floats linear Rec.709.
struct ColorTag {
    enum class Curve { Default, Linear, Srgb, Power, Pq, Hlg, Cineon };

    Text origin{};           ///< What says so. Empty if nothing does.
    QByteArray iccProfile{}; ///< Overrides the others.
    Curve curve = Curve::Default;
    double gamma = 1; ///< For Power: linear light is the stored value to this power.
    double gain = 1;  ///< On linear light.
    std::optional<Chromaticities> primaries{};
    std::array<double, 2> range{0, 1}; ///< The stored black and white.
    bool isData = false;               ///< The values are not colours.
    QString unsupported{};             ///< The name of a tag that cannot be honoured.
    QString idForConfig{}; ///< A colorInteropID that is not public, and that a config may know. Else `primaries` apply,
                           ///< if set.
};

/// The space that a file was taken to be in.
struct ColorSpace {
    Text name{};
    Text origin{};            ///< Where the choice came from.
    bool isForced = false;    ///< The user overrode whatever the file says.
    bool askedConfig = false; ///< So it depends on the OpenColorIO config, though no option names a space.
    bool isData = false;      ///< It is the space `data`, in which nothing is converted.
    bool isDefault = true;    ///< sRGB for integers, or linear Rec.709 for floats.
    std::optional<Chromaticities> primaries{}; ///< Unset if only the probes tell.
    std::vector<float> probes{};               ///< What a few stored colours become.

    /// Which of primaries, white and curve differ. None if the two mean the same, however they are written.
    std::vector<Text> differencesFrom(const ColorSpace& other) const;
};

/// From stored values, scaled to [0, 1] if they are integers, to linear Rec.709: a curve, then a mix.
struct ColorTransform {
    using Rows = std::array<float*, 3>;
    using Mix = std::function<void(const Rows& rows, int count)>;

    /// Throws Error if the tag cannot be used.
    static ColorTransform fromTag(const ColorTag& tag, bool storesFloats, bool isGrey);
    static ColorTransform fromMix(Mix mix, const Text& name);

    /// Whether the stored white is well above 1, as in PQ and in log encodings.
    bool reachesAboveWhite() const;

    std::function<double(int channel, double value)> curve; ///< Null is linear.
    Mix mix;                                                ///< Null changes nothing.
    std::optional<Matrix3> matrix;                          ///< If that is all that `mix` does.
    ColorSpace space;
};

/// Throws Error for a matrix that is not finite.
ColorTransform::Mix mixByMatrix(const Matrix3& matrix);

} // namespace flipside
