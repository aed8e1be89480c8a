#pragma once

#include "app/io/formats/raster.h"

#include <ImfForward.h>

namespace flipside {

/// Every attribute of a part as text, and those of the first part that it lacks, where renderers put theirs.
Metadata metadataOf(const Imf::MultiPartInputFile& file, int part);

} // namespace flipside
