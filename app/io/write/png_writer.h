#pragma once

#include "app/io/formats/byte_reader.h"

class QImage;

namespace flipside {

/// A PNG of an Indexed8 or RGB888 image, packed for speed rather than size.
QByteArray encodePng(const QImage& image);

/// A zlib stream, likewise.
QByteArray deflated(Bytes bytes);

} // namespace flipside
