#pragma once

#include "app/io/formats/ledger.h"
#include "metrics/system/parallel.h"

// The long tail of formats. OpenImageIO takes long to start, and some of its readers and libheif's crash or hang on a
// damaged file. So each runs in a program of its own, which is started when first needed and kept for the next file.
namespace flipside {

/// `format` is `heif`, or the name of one of OpenImageIO's readers. Throws Error or Cancelled.
Raster readInOwnProcess(const QString& path, const char* format, const Execution& execution);

/// That program's side: answers on standard output until standard input ends.
void serveRasters(const std::function<Raster(const QString& path, const QByteArray& format)>& read);

} // namespace flipside
