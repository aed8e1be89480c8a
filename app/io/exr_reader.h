#pragma once

#include "app/io/source_image.h"

class QFile;

namespace flipside {

/// Decodes only the channels of the chosen layer.
SourceImage readExr(QFile& file, const ReadOptions& options, const Execution& execution);

} // namespace flipside
