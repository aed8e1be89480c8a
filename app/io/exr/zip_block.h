#pragma once

#include "app/io/formats/byte_reader.h"

namespace flipside {

/// Fills `raw` with an EXR ZIP block's bytes. `scratch` is as large. Throws Error.
void unpackZipBlock(Bytes packed, std::span<uint8_t> raw, uint8_t* scratch);

/// The inverse. `scratch` is as large as `raw`.
QByteArray packZipBlock(Bytes raw, uint8_t* scratch);

} // namespace flipside
