#pragma once

#include "app/io/formats/ledger.h"

namespace flipside {

/// The picture of a Photoshop file.
struct PsdComposite {
    /// The file without its layers, for whose compression OpenImageIO would refuse it.
    QByteArray flatFile{};
    /// Set for grey or RGB with further channels, whose transparency OpenImageIO gets wrong.
    std::optional<Raster> pixels{};
};

/// Also accounts for the file. Throws Error.
PsdComposite compositeOfPsd(Bytes file, Ledger& ledger);

} // namespace flipside
