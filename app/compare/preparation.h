#pragma once

#include "app/compare/image_store.h"

// What is done to a pair of images before any metric sees them.
namespace flipside {

using ImagePair = std::array<SharedImage, 2>;

/// Maps two data layers of one size to [0, 1] by their common range, which it returns.
std::array<double, 2> normalizeData(ImagePair& images, const Execution& execution);

/// Pictures two id layers of one size: a colour for each id, and black against white where the id has changed.
void pictureIds(ImagePair& images, const Execution& execution);

} // namespace flipside
