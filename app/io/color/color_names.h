#pragma once

#include "app/io/color/color_space.h"

// Colour spaces by the names and numbers that files and people give them.
namespace flipside {

/// The equal-energy white stands for "not adapted".
inline constexpr Chromaticities xyzPrimaries{{1, 0}, {0, 1}, {0, 0}, {1.0 / 3, 1.0 / 3}};

/// For a Color Interop Forum id, with or without a namespace, or a common name such as ACEScg. Case does not matter.
std::optional<ColorTag> tagNamed(const QString& name);

/// For a file's colorInteropID, which may have one namespace before a public id. A common name is none.
std::optional<ColorTag> tagOfPublicId(const QString& id);

/// Which of a config's names and aliases a colorInteropID stands for. `CONFIG:local:NAME` holds only in the config of
/// that name. Empty if none.
QString spaceOfId(const QString& id, const QString& configName, const QStringList& names);

/// The last of the names that is a whole word of a file's own name, and the longest that ends there. Empty if none is.
QString spaceInFileName(const QString& path, const QStringList& names);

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
