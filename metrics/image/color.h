#pragma once

#include "metrics/image/image.h"

#include <array>

namespace flipside {

/// HDR values are clamped to this before they are tone mapped.
constexpr float maxRadiance = 65536;

constexpr Rgb luminanceWeights{0.2126F, 0.7152F, 0.0722F};

inline float luminance(float r, float g, float b)
{
    return luminanceWeights[0] * r + luminanceWeights[1] * g + luminanceWeights[2] * b;
}

double srgbToLinear(double encoded);
double linearToSrgb(double linear);

/// Clamps linear values to [0, 1] and sRGB-encodes them, vectorised, to within 3e-7. The ranges may be the same.
void encodeSrgb(const float* linear, float* encoded, int count);

/// Decodes finite sRGB values in place, vectorised, to within 3e-7 on [0, 1]. Nothing is clamped to [0, 1].
void decodeSrgb(float* values, int count);

struct Matrix3 {
    std::array<std::array<double, 3>, 3> rows{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

    Matrix3 operator*(const Matrix3& other) const;
    std::array<double, 3> operator*(const std::array<double, 3>& vector) const;
    Matrix3 inverse() const;
    /// False if an entry is not finite.
    bool isNearIdentity(double tolerance) const;
    bool isFinite() const;
};

/// CIE xy of the primaries and the white; Rec.709 by default.
struct Chromaticities {
    std::array<double, 2> red{0.64, 0.33};
    std::array<double, 2> green{0.30, 0.60};
    std::array<double, 2> blue{0.15, 0.06};
    std::array<double, 2> white{0.3127, 0.3290};
};

Matrix3 rgbToXyz(const Chromaticities& space);

/// To linear Rec.709 with Bradford adaptation, or without adaptation if the white is (1/3, 1/3), as in XYZ files.
Matrix3 toRec709(const Chromaticities& space);

} // namespace flipside
