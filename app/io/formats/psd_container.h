#pragma once

#include "app/io/formats/ledger.h"

namespace flipside {

/// A Photoshop file's composite, made ready for OpenImageIO.
struct PsdComposite {
    /// Without its layers, for whose compression OpenImageIO would refuse it. If `colors` is set, it is also marked as
    /// plain channels, so that those all come out as they are stored.
    QByteArray file{};
    int colors = 0;               ///< 1 for grey and 3 for RGB. 0 for the modes that OpenImageIO has to convert.
    bool hasTransparency = false; ///< The channel after the colours is alpha, and they are blended with white.
};

/// Also accounts for the file. Throws Error.
PsdComposite compositeOfPsd(Bytes file, Ledger& ledger);

/// Takes the white out of a composite with transparency, which leaves straight alpha.
void removeWhiteBackground(Raster& raster);

} // namespace flipside
