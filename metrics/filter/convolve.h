#pragma once

#include "metrics/filter/taps.h"
#include "metrics/gl/device.h"
#include "metrics/image/image.h"
#include "metrics/system/parallel.h"

// True convolution: a single bright pixel becomes the kernel the right way up. The edge pixel repeats.
namespace flipside {

/// With every weight of the 2D kernel.
Image convolve(const Image& image, const Kernel& kernel, const Execution& execution = {});

/// With a horizontal and a vertical pass for each term, summed. There must be a term.
Image convolve(const Image& image, std::span<const SeparableTerm> terms, const Execution& execution = {});

/// With each pass on the result of the one before. The edge pixel repeats in each, so near an edge this is not quite
/// the convolution with kernelOfPasses().
Image convolveInTurn(const Image& image, std::span<const TapPass> passes, const Execution& execution = {});

/// The same three in fragment shaders, through intermediate float textures.
Image convolve(gl::Device& device, const Image& image, const Kernel& kernel, const Execution& execution = {});
Image convolve(gl::Device& device, const Image& image, std::span<const SeparableTerm> terms,
               const Execution& execution = {});
Image convolveInTurn(gl::Device& device, const Image& image, std::span<const TapPass> passes,
                     const Execution& execution = {});

} // namespace flipside
