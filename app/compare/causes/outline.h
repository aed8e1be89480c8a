#pragma once

#include "metrics/image/image.h"
#include "metrics/system/parallel.h"

namespace flipside::causes {

/// The side of the squares that an outline and a sample are made of, in pixels.
inline constexpr int patchSide = 8;

/// Values beyond this, such as a far plane's, are taken as this, so that their squares stay finite.
inline constexpr float largestValue = 1e9F;

/// A picture's brightness, at one value for each patch. The order of its channels does not matter to it.
struct Outline {
    Plane logarithms; ///< To base 2, of the mean magnitude. Black is taken as well below `level`.
    float level = 0;  ///< The median magnitude of the patches that are not black. 0 if there are none.

    /// The picture must hold a patch.
    static Outline of(const Image& image, const Execution& execution);
};

} // namespace flipside::causes
