#pragma once

#include "app/compare/pair_result.h"
#include "app/compare/settings/settings_stack.h"

namespace flipside {

/// The verdict on a pair: gives it its failures and its outcome, by the limits and the treatment of its findings. A
/// value that is absent or NaN misses its limit, unless it needs a frame before and there is none.
void judge(PairResult& result, const Settings& settings, const MetricRegistry& registry);

/// The limit on a metric's first value, or null. Of two, it is the one that the result misses.
const Threshold* limitOnScore(const PairResult& result, const Settings& settings, const MetricInfo& metric);
/// In the colour or in the matte.
bool misses(const PairResult& result, const Threshold& threshold);

/// A value's label, such as "FLIP · Mean".
Text labelOf(const Threshold& threshold, const MetricRegistry& registry);

/// PairResult::problems() for people, with labels in place of keys and no more digits than it takes.
std::vector<Text> readableProblems(const PairResult& result, const SettingsStack& settings);

} // namespace flipside
