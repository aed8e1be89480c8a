#pragma once

#include "app/io/source_image.h"

class QFile;

namespace flipside {

/// An image for each name. Only the parts that hold them are decompressed, and each of those once.
std::vector<SourceImage> readExr(QFile& file, const std::vector<std::optional<QString>>& layers,
                                 const ReadOptions& options, const Execution& execution);

std::vector<LayerInfo> listExrLayers(QFile& file);

} // namespace flipside
