#pragma once

#include "app/io/source_image.h"

namespace flipside {

/// Whether a layer's name, or its last dotted part, asks for alpha.
bool isMatteName(const QString& name);

/// The grey picture whose sRGB-encoded value is alpha. An empty plane is opaque.
Image mattePicture(const Plane& alpha, QSize size, const Execution& execution);

/// An image's alpha as a layer of its own.
SourceImage asMatte(SourceImage image, const QString& name, const ReadOptions& options, const Execution& execution);

/// What comes of asking for a layer of an image that has none: its matte, or else itself.
SourceImage asLayer(SourceImage image, const std::optional<QString>& layer, const ReadOptions& options,
                    const Execution& execution);

} // namespace flipside
