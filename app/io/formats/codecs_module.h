#pragma once

#include "app/io/formats/ledger.h"
#include "app/io/write/pictures.h"

namespace flipside {

/// JPEG, TIFF and WebP. Their nine libraries would add a sixth to the time of a small pair.
class CodecsModule {
public:
    static constexpr const char* moduleName = "codecs";
    static constexpr const char* libraryName = "libjpeg, libtiff, libwebp";

    virtual ~CodecsModule() = default;

    // As the functions of decoders.h.
    virtual Raster jpeg(Bytes file, Ledger& ledger) const = 0;
    virtual Raster tiff(Bytes file, Ledger& ledger) const = 0;
    virtual Raster webp(Bytes file, Ledger& ledger) const = 0;

    /// Of an RGB picture, with its colour at full resolution.
    virtual QByteArray jpegOf(const Picture& picture, int quality) const = 0;
};

} // namespace flipside
