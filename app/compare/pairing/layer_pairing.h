#pragma once

#include "app/compare/pairing/pairing.h"
#include "app/io/source_image.h"

namespace flipside {

/// A layer of the reference and its counterpart in the test. Either may be null.
using LayerMatch = std::array<const LayerInfo*, 2>;

/// Every layer is in one match, the default first. Two beauties go together whatever they are called.
std::vector<LayerMatch> matchLayers(const QList<LayerInfo>& reference, const QList<LayerInfo>& test);

/// A pair for each layer of either file, or the pair as it is if a header cannot be read.
std::vector<Pair> pairsOfLayers(const Pair& pair);

/// Gives each layer of each frame a frame of its own. A pair whose headers cannot be read stays whole, to fail later.
void splitIntoLayers(Pairing& pairing, const PairingOptions& options, const Execution& execution);

/// The pairs that are layers of the same two files, as indices of `pairs`, in the order of their first.
std::vector<std::vector<int>> groupByFiles(const std::vector<Pair>& pairs);

} // namespace flipside
