#pragma once

#include "metrics/filter/kernel.h"

#include <QSize>

namespace flipside {

/// One bilinear fetch, at an offset in pixels from the pixel that is being made. y runs downwards.
struct Tap {
    double x = 0;
    double y = 0;
    double weight = 0;
};

/// A pass that adds up its taps.
using TapPass = std::vector<Tap>;

/// The kernel that these passes make, one after the other. It is `least` in size, or wider by as much on either side.
Kernel kernelOfPasses(std::span<const TapPass> passes, QSize least = {1, 1});

/// The same weights, with zeros about them. `size` is larger by even numbers.
Kernel padded(const Kernel& kernel, QSize size);

/// With one fetch for each two neighbours of one sign along a row or a column. The result is the same.
TapPass mergedTaps(const TapPass& pass);

/// Without the lightest taps, which together have at most `share` of the weight.
TapPass withoutLightTaps(const TapPass& pass, double share);

} // namespace flipside
