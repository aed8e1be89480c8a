#pragma once

#include "app/io/exr/exr_module.h"

namespace flipside {

class OpenExr : public ExrModule {
public:
    std::vector<SourceImage> read(QFile& file, const std::vector<std::optional<QString>>& layers,
                                  const ReadOptions& options, const Execution& execution) const override;
    QList<LayerInfo> listLayers(QFile& file) const override;
    void write(QIODevice& device, const ExrContent& content, const Execution& execution) const override;
};

} // namespace flipside
