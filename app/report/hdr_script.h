#pragma once

#include "metrics/image/image.h"

#include <QByteArray>

namespace flipside {

/// An image's radiance as a script for the report's exposure slider: a page on disk may run a script, but may neither
/// fetch a file nor read a picture's pixels. page/radiance.js decodes it.
QByteArray hdrScript(const Image& image);

/// Likewise for one area of both images, with every bit of their floats.
QByteArray exactHdrScript(const Image& reference, const Image& test, const QRect& area);

} // namespace flipside
