#pragma once

#include "app/io/formats/ledger.h"

namespace flipside {

/// Accounts for a DDS file that was decoded as `decoded`: the top level of its first surface, or of each face of a cube
/// below one another. Throws Error.
void accountForDds(Bytes file, const Raster& decoded, Ledger& ledger);

} // namespace flipside
