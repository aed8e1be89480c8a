#pragma once

#include "metrics/filter/kernel.h"
#include "metrics/image/image.h"

#include <QString>

// The metrics straight from their definitions: double precision, unseparated 2D kernels, and none of the product's
// maths.
namespace flipside::test {

struct PlainFlip {
    Plane error;
    Plane color;
    Plane edge;
    Plane point;
};

PlainFlip plainFlip(const Image& reference, const Image& test, double pixelsPerDegree);
Image plainToneMap(const Image& image, const QString& toneMapper, double stops);
Image plainSrgb(const Image& image);
/// Of images that are already encoded.
Plane plainSsim(const Image& reference, const Image& test);
Image plainConvolution(const Image& image, const Kernel& kernel);

} // namespace flipside::test
