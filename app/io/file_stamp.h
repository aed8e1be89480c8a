#pragma once

#include "app/io/formats/byte_reader.h"
#include "metrics/system/parallel.h"

class QIODevice;

namespace flipside {

/// Tells whether a file has changed without reading it. A build may pin a file's time, but not that of its status.
struct FileStamp {
    qint64 size = -1;
    qint64 modified = 0; ///< In nanoseconds.
    qint64 statusChanged = 0;

    static FileStamp of(const QString& path);
    bool operator==(const FileStamp&) const = default;
};

/// Reads only as far as the first difference.
bool haveSameContent(const QString& first, const QString& second, const Execution& execution = {});

/// A 128-bit hash of a file's content.
QByteArray digestOf(Bytes content);
/// From the start of an open file. Empty if it cannot be read.
QByteArray digestOf(QIODevice& file);
/// Empty unless it is a regular file that can be read.
QByteArray digestOfFile(const QString& path);
/// The same, for the few files that many pairs share. It reads one again only once its stamp has changed.
QByteArray rememberedDigestOf(const QString& path);

} // namespace flipside
