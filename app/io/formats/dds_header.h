#pragma once

#include "app/io/formats/ledger.h"

namespace flipside {

/// What a DDS file says of its layout. The formats are numbered as in Direct3D's DXGI_FORMAT.
struct DdsHeader {
    enum class Alpha { Unknown, Straight, Premultiplied, Opaque, Custom };

    /// Reads up to the pixels. Throws Error.
    explicit DdsHeader(ByteReader& reader);

    size_t sliceBytes(uint32_t level) const;

    QSize size;
    uint32_t format = 0; ///< 0 for an old header that gives masks or a block compression.
    Alpha alpha = Alpha::Unknown;
    int faces = 1;
    uint32_t slices = 1;
    uint32_t levels = 1;
    size_t pixelBytes = 0; ///< Both sizes are 0 for a format that is not known.
    size_t blockBytes = 0; ///< For 4×4 pixels.
    int widestMask = 0;    ///< In bits.
};

/// Accounts for a DDS file whose first faces are read at their top level. Returns the bytes of that level for each
/// face, which are too few if the file is cut short.
std::vector<Bytes> accountForDds(Bytes file, int facesRead, int bitsRead, Ledger& ledger);

/// Turns decoded channels into colour and alpha as the header means them. A second and last channel is green or alpha.
void interpretDdsChannels(const DdsHeader& header, bool isSecondGreen, Raster& raster, Ledger& ledger);

/// The same compressed blocks under a header that every OpenImageIO reads. Version 2.4 knows few of the DX10 formats.
QByteArray inOldestDdsForm(QByteArray file);

} // namespace flipside
