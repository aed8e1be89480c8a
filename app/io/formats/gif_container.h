#pragma once

#include "app/io/formats/ledger.h"

namespace flipside {

/// Covers a GIF's frames and extensions, as far as they are whole.
void coverGifBlocks(Bytes file, Ledger& ledger);

} // namespace flipside
