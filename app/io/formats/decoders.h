#pragma once

#include "app/io/formats/ledger.h"

// Each takes a whole file and accounts for it in the ledger. It throws Error before it allocates for pixels that the
// file cannot hold.
namespace flipside {

Raster decodeBmp(Bytes file, Ledger& ledger);
Raster decodeDds(Bytes file, Ledger& ledger);
Raster decodeNetpbm(Bytes file, Ledger& ledger);
Raster decodePfm(Bytes file, Ledger& ledger);
Raster decodePng(Bytes file, Ledger& ledger);
Raster decodeRadiance(Bytes file, Ledger& ledger);
Raster decodeTga(Bytes file, Ledger& ledger);

/// Whether a DDS file has pixels that decodeDds() reads. Throws Error.
bool isPlainDds(Bytes start);

/// TGA has no signature, so this asks whether the header makes sense.
bool looksLikeTga(Bytes start);

} // namespace flipside
