#pragma once

#include "app/compare/pair_result.h"
#include "app/compare/settings.h"

namespace flipside {

/// What a reader should know about two images of one size, whatever the metric.
std::vector<Warning> inputWarnings(const Pair& pair, const SourceImage& reference, const SourceImage& test);

/// A sentence for each threshold that the result misses. A value that is absent or NaN misses.
std::vector<Text> missedThresholds(const PairResult& result, const std::vector<Threshold>& thresholds);

} // namespace flipside
