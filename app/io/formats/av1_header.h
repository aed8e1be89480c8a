#pragma once

#include "app/io/formats/byte_reader.h"

namespace flipside {

/// Whether an AV1 stream's sequence header says that it is grey, and in limited range. Throws Error.
bool isAv1GreyLimited(Bytes stream);

} // namespace flipside
