#pragma once

#include "metrics/image/image.h"

#include <array>

// Wang et al., "Image Quality Assessment: From Error Visibility to Structural Similarity" (2004).
namespace flipside::ssim {

constexpr int radius = 5;
constexpr int stripWidth = 256;

/// One axis of the Gaussian window, from the centre outwards.
std::array<double, radius + 1> window();

struct Job {
    const Image& reference;
    const Image& test;
    bool hdr;
    float gain; ///< Applied to HDR images before ACES.
};

/// Fills `map` over `strip`, which is at most stripWidth wide, with the mean of the three channels' SSIM.
void computeStrip(const Job& job, const QRect& strip, Plane& map);

} // namespace flipside::ssim
