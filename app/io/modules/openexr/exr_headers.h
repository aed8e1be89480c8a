#pragma once

#include "app/io/exr/exr_layers.h"
#include "app/io/source_image.h"

#include <QMap>

#include <ImfForward.h>

namespace flipside {

/// What an EXR file's headers say about its layers and colours.
struct ExrHeaders {
    explicit ExrHeaders(const Imf::MultiPartInputFile& file);

    QList<LayerInfo> layerInfos() const;

    std::vector<ExrPart> parts;
    std::vector<ExrLayer> layers;
    std::vector<ColorTag> tags;              ///< By part.
    QMap<QString, std::string> channelBytes; ///< A channel's name need not be UTF-8.
};

} // namespace flipside
