#pragma once

#include "app/compare/pair_result.h"
#include "app/compare/settings.h"

namespace flipside {

/// Gives a compared pair its failures and its outcome, by the limits and the treatment of its warnings. A value that is
/// absent or NaN misses its limit.
void judge(PairResult& result, const Settings& settings, bool hasNewNonFinite);

} // namespace flipside
