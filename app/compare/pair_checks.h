#pragma once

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

bool areEqual(const Plane& a, const Plane& b);

} // namespace flipside
