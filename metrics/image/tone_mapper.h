#pragma once

#include "metrics/image/image.h"

#include <array>

namespace flipside {

enum class ToneMapper { Aces, Hable, Reinhard };

/// T(v) = (k0 v² + k1 v + k2) / (k3 v² + k4 v + k5). For Reinhard this is the curve of the luminance.
std::array<double, 6> toneCurve(ToneMapper mapper);

/// The positive v with T(v) = `level`.
double inverseToneCurve(ToneMapper mapper, double level);

/// Clamps to [0, maxRadiance], multiplies by `gain`, tone maps, and clamps to [0, 1].
Rgb toneMap(Rgb color, ToneMapper mapper, float gain);

/// The same in place, for rows of red, green and blue.
void toneMapRows(const std::array<float*, 3>& rows, int count, ToneMapper mapper, float gain);

Image toneMapped(const Image& image, ToneMapper mapper, double stops);

} // namespace flipside
