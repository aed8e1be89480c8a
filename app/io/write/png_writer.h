#pragma once

#include "app/io/write/pictures.h"

namespace flipside {

/// Packed for speed rather than size.
QByteArray encodePng(const Picture& image, const Execution& execution = {1});

} // namespace flipside
