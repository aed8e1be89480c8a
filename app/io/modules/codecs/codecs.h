#pragma once

#include "app/io/formats/raster.h"
#include "app/io/write/pictures.h"

namespace flipside {

Raster decodeJpeg(Bytes file);
Raster decodeTiff(Bytes file);
Raster decodeWebp(Bytes file);
QByteArray encodeJpeg(const Picture& picture, int quality);

} // namespace flipside
