#pragma once

#include "app/io/formats/ledger.h"

namespace flipside {

/// What a file's first bytes say that it is, and so who reads it.
struct Format {
    static constexpr int signatureBytes = 148; ///< A DDS's header.

    /// Throws an Error that names a kind that is known and not read.
    static Format of(Bytes start);

    bool isExr = false;
    Raster (*decode)(Bytes, Ledger&) = nullptr;
    const char* foreignName = nullptr; ///< For readInOwnProcess().
    QSize storedSize{};                ///< Where those bytes give it. An orientation may yet turn it.
};

/// Decodes a file in memory, of any format that has a decoder of Flipside's own.
Raster decodeRaster(Bytes file);

/// How a file in a folder takes part, by its extension.
enum class FileRole {
    None,
    Image,
    ImageIfPaired, ///< Read, but as likely to be a stray source file as a render.
    Unread,        ///< An image or a movie of a kind that is not read.
};

FileRole roleOf(QStringView fileName);

/// A message about files that are not read, and where this build alone is the reason, which one reads them.
Text withReaderHint(const Text& message, const QStringList& files);

/// A file's extension in lower case, or the usual one of its format where that has several and is ImageIfPaired.
QString formatOfName(const QString& fileName);

/// Of all that is read, in lower case and without the dot.
QStringList imageExtensions();

} // namespace flipside
