#pragma once

#include "app/compare/ignoring.h"
#include "app/compare/pair_result.h"
#include "app/compare/settings/settings.h"

namespace flipside {

/// Adds what a reader should know about two images of one size, whatever the metric: the warnings, what is left out,
/// and whether anything differs at all.
void inspectInputs(PairResult& result, const SourceImage& reference, const SourceImage& test,
                   const Execution& execution);

void addFileWarnings(std::vector<Warning>& warnings, const QString& path, const SourceImage& image);

/// Throws Error if a layer was asked for that neither file has.
void checkLayerFound(const Pair& pair, const QString& layer, const SourceImage& reference, const SourceImage& test);

/// Warns if the colour that two images store, as read without alpha, differs where neither shows it. `ignored` may be
/// null.
void inspectClearPixels(PairResult& result, const ImagePair& scored, const ImagePair& stored,
                        const IgnoredArea* ignored);

bool areEqual(const Plane& a, const Plane& b);
/// An empty plane is opaque.
bool areMattesEqual(const Plane& a, const Plane& b);

} // namespace flipside
