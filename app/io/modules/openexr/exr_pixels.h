#pragma once

#include "metrics/image/image.h"
#include "metrics/system/parallel.h"

#include <ImfForward.h>

#include <string>
#include <vector>

namespace flipside {

struct ExrChannelTarget {
    std::string channel;
    Plane* plane;             ///< Of the window's size.
    bool asBits = false;      ///< The plane takes the bits of unsigned integers. Only for flat pixels.
    size_t* hidden = nullptr; ///< For deep pixels: gains a hash of each sample that flattening passes over.
};

QRect dataWindowOf(const Imf::Header& header);
QRect displayWindowOf(const Imf::Header& header);
/// Both windows together, or only the display window where that would be several times as large.
QRect windowWithOverscan(const Imf::Header& header);
bool hasDeepPixels(const Imf::Header& header);

// Each fills the targets where the data window meets `window`.

/// Scanlines, or the top level of tiles.
void readFlatPixels(Imf::MultiPartInputFile& file, int part, const QRect& window,
                    const std::vector<ExrChannelTarget>& targets, const Execution& execution);

/// Composites each pixel's samples from front to back.
void readDeepPixels(Imf::MultiPartInputFile& file, int part, const QRect& window,
                    const std::vector<ExrChannelTarget>& targets, const std::string& alpha, const Execution& execution);

/// Reconstructs RGB from luminance and subsampled chroma. The targets are red, green, blue and perhaps alpha.
void readLumaChromaPixels(Imf::IStream& stream, const std::string& layer, const QRect& window,
                          const std::vector<ExrChannelTarget>& targets, const Execution& execution);

} // namespace flipside
