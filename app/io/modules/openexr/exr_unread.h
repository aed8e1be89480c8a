#pragma once

#include "app/io/modules/openexr/exr_headers.h"

// The content of an EXR file that does not become a layer's picture. Where it cannot be decoded, the image's digest of
// the whole file stands in for it, so that only equal files are taken as equal.
namespace flipside {

struct OpenedExr {
    Imf::IStream& stream;
    Imf::MultiPartInputFile& file;
    const ExrHeaders& headers;
    const ReadOptions& options;
    const Execution& execution;
};

/// For a default layer that is not known to be the beauty, so that any of the others may be the picture.
void addOtherLayers(const OpenedExr& exr, const ExrLayer& taken, SourceImage& image);

/// Cuts an image's planes from windowWithOverscan() down to the display window, and notes the overscan, the mip levels
/// and the hidden samples as unread. The file's pixels must all have been read, since this moves in the stream.
void setAsideTheRest(const OpenedExr& exr, const ExrLayer& layer, const std::array<size_t, 4>& hiddenSamples,
                     SourceImage& image);

} // namespace flipside
