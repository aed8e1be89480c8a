#pragma once

#include "app/io/modules/openexr/exr_pixels.h"

// ZIP scanlines, the commonest kind of EXR. OpenEXR 3.1 unpacks them through zlib and converts a sample at a time,
// which takes three times as long.
namespace flipside {

/// Does the work of readFlatPixels() if the part is of that kind, and returns whether it was.
bool readZipPixels(Imf::MultiPartInputFile& file, int part, const QRect& window,
                   const std::vector<ExrChannelTarget>& targets, const Execution& execution);

} // namespace flipside
