#pragma once

#include "app/io/source_image.h"

namespace flipside {

/// The transform for a file's tag under these options. It notes the colour space in `image`. A tag that cannot be used
/// becomes a warning there, and the stored values are taken.
ColorTransform chooseTransform(const ColorTag& tag, bool isGrey, const ReadOptions& options, SourceImage& image);

} // namespace flipside
