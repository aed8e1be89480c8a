#pragma once

#include "app/io/formats/raster.h"

namespace flipside {

Raster decodeJpeg(Bytes file);
Raster decodeTiff(Bytes file);
Raster decodeWebp(Bytes file);

} // namespace flipside
