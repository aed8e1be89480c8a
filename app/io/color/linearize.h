#pragma once

#include "app/io/source_image.h"

namespace flipside {

/// The transform for a file's tag under these options. It notes the colour space in `image`. A tag that cannot be used
/// becomes a warning there, and the file counts as untagged.
ColorTransform chooseTransform(const ColorTag& tag, bool isGrey, const ReadOptions& options, SourceImage& image);

/// Converts premultiplied floats.
void convertInPlace(const ColorTransform& transform, SourceImage& image, const Execution& execution);

/// Multiplies straight alpha into the colour, and notes what that loses.
void multiplyByAlpha(SourceImage& image, const Execution& execution);

} // namespace flipside
