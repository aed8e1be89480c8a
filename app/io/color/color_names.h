#pragma once

#include "app/io/color/color_space.h"

// Colour spaces by the names and numbers that files and people give them.
namespace flipside {

/// For a Color Interop Forum id, with or without a namespace, or a common name such as ACEScg. Case does not matter.
std::optional<ColorTag> tagNamed(const QString& name);

/// The names to offer people.
QStringList commonSpaceNames();

/// For the code points of ITU-T H.273, as in a PNG's cICP.
ColorTag tagOfCodePoints(int primaries, int transfer);

/// For a tag whose curve is settled, and that has no profile.
Text nameOf(const ColorTag& tag);

bool haveSamePrimaries(const Chromaticities& a, const Chromaticities& b);
bool haveSameWhite(const Chromaticities& a, const Chromaticities& b);
bool isXyz(const ColorTag& tag);

} // namespace flipside
