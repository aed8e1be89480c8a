#pragma once

#include "app/io/formats/byte_reader.h"
#include "app/io/write/pictures.h"

namespace flipside {

/// Packed for speed rather than size.
QByteArray encodePng(const Picture& image);

/// A zlib stream, likewise.
QByteArray deflated(Bytes bytes);

} // namespace flipside
