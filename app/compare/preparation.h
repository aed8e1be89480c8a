#pragma once

#include "app/compare/data_scale.h"
#include "app/io/color/color_config.h"

// What is done to a pair of images before any metric sees them.
namespace flipside {

using ImagePair = std::array<SharedImage, 2>;

/// Of each image's file, in hexadecimal. An image that is null gets an empty one.
QStringList digestsOf(const ImagePair& images);

/// Pictures two data layers by the scale that was made of them.
void normalizeData(ImagePair& images, const DataScale& scale, const Execution& execution);

/// Pictures two id layers of one size: a colour for each id, and black against white where the id has changed.
void pictureIds(ImagePair& images, const Execution& execution);

/// The light of the view's display, once it is sent the image, clamped.
SharedImage seenThrough(const ColorView& view, const SharedImage& image, const Execution& execution);

/// Whether two sizes are of one shape, to a pixel of the smaller.
bool haveSameShape(QSize a, QSize b);
/// In linear light: by areas where it shrinks, and bilinearly where it grows.
SharedImage resampled(const SourceImage& image, QSize size, const Execution& execution);

} // namespace flipside
