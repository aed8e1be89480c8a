#pragma once

#include "app/io/formats/ledger.h"
#include "app/io/write/pictures.h"

namespace flipside {

Raster decodeJpeg(Bytes file, Ledger& ledger);
Raster decodeTiff(Bytes file, Ledger& ledger);
Raster decodeWebp(Bytes file, Ledger& ledger);
QByteArray encodeJpeg(const Picture& picture, int quality);

} // namespace flipside
