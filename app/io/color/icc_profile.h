#pragma once

#include "app/io/color/color_space.h"

namespace flipside {

/// Throws Error if the profile is damaged or is not for such channels.
ColorTransform transformOfProfile(const QByteArray& bytes, bool isGrey);

} // namespace flipside
