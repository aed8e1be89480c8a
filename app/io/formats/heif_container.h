#pragma once

#include "app/io/formats/ledger.h"

namespace flipside {

/// What not every libheif tells about the primary image of a HEIF or AVIF file.
struct HeifImage {
    ColorTag tag{};
    bool isGrey = false;
    bool isLimitedGrey = false; ///< Grey with black at 16 and white at 235, which libheif does not widen.
};

/// Accounts for a file whose primary image and its alpha are decoded at `bitsRead`. Throws Error.
HeifImage inspectHeif(Bytes file, int bitsRead, Ledger& ledger);

} // namespace flipside
