#pragma once

#include "app/compare/causes/kind.h"

// What a chain makes of the whole picture, a tile at a time.
namespace flipside::causes {

/// One tile of the test, and what was expected of it.
struct Prediction {
    Tiles expected;
    Tiles actual;
    /// How far the reference's rounding could move each expected value.
    Tiles slack;
    /// 1 where a clipped reference leaves the value open, and else 0. It may have no size if there is no such place.
    Tiles open;
    std::vector<float> known; ///< See Evidence::knownPixels().
};

/// `area` may reach beyond the picture. Where a clipped reference leaves the value open, the nearest is expected.
Prediction predict(const Evidence& evidence, const Chain& chain, const QRect& area);

/// Calls `use` for each tile of the picture, from several threads. Their corners are at multiples of 32 pixels.
void forEachTile(QSize size, const Execution& execution, const std::function<void(const QRect&)>& use);

/// The reference and the test as they would be without the chain. What it lost, such as detail or highlights, is lost
/// in both. Where the test shows nothing of the reference, it has the reference's values.
ImagePair withoutChain(const Evidence& evidence, const Chain& chain, const Execution& execution);

} // namespace flipside::causes
