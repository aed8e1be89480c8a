#pragma once

#include "app/io/formats/ledger.h"

namespace flipside {

/// What OpenImageIO does not pass on about a JPEG XL file.
struct JxlImage {
    bool isPremultiplied = false;
};

/// Accounts for a file. Throws Error, also for an animation or for channels beyond colour and alpha, where OpenImageIO
/// would give the last frame or drop the channel without a word.
JxlImage inspectJxl(Bytes file, Ledger& ledger);

/// The same picture in at least the 128 bytes that OpenImageIO insists on. A plain colour takes far fewer.
QByteArray paddedJxl(const QByteArray& file);

} // namespace flipside
