#pragma once

#include "app/io/formats/byte_reader.h"
#include "metrics/system/parallel.h"

namespace flipside {

/// A zlib stream, packed for speed rather than size. It does not depend on the number of threads.
QByteArray deflated(Bytes bytes, const Execution& execution = {1});

} // namespace flipside
