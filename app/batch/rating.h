#pragma once

#include "app/batch/verdict.h"
#include "app/compare/engine.h"

namespace flipside {

/// By the worst region of the lead metric's map, since a small flaw barely moves a mean.
Visibility visibilityOf(const Comparison& comparison, const MetricInfo& lead, const Execution& execution);

/// A word or two on one pair. The window and the reports show the same.
struct Rating {
    Text words;
    Tone tone = Tone::Good;
};

/// `own` are the settings of that pair.
Rating ratingOf(const PairResult& result, Visibility visibility, const Settings& own);

} // namespace flipside
