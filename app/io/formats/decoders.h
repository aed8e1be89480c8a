#pragma once

#include "app/io/formats/raster.h"

// Each takes a whole file, and throws Error before it allocates for pixels that the file cannot hold.
namespace flipside {

Raster decodeBmp(Bytes file);
Raster decodeNetpbm(Bytes file);
Raster decodePfm(Bytes file);
Raster decodePng(Bytes file);
Raster decodeRadiance(Bytes file);
Raster decodeTga(Bytes file);

/// TGA has no signature, so this asks whether the header makes sense.
bool looksLikeTga(Bytes start);

} // namespace flipside
