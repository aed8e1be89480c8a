#pragma once

#include "app/io/source_image.h"
#include "app/io/write/exr_writer.h"

class QFile;

namespace flipside {

/// All that needs the OpenEXR library, which a run on PNGs need not wait for.
class ExrModule {
public:
    static constexpr const char* moduleName = "openexr";
    static constexpr const char* libraryName = "OpenEXR";

    virtual ~ExrModule() = default;

    /// An image for each name. Only the parts that hold them are decompressed, and each of those once.
    virtual std::vector<SourceImage> read(QFile& file, const std::vector<std::optional<QString>>& layers,
                                          const ReadOptions& options, const Execution& execution) const = 0;
    virtual QList<LayerInfo> listLayers(QFile& file) const = 0;
    virtual void write(QIODevice& device, const ExrContent& content, const Execution& execution) const = 0;
};

} // namespace flipside
