#pragma once

#include "app/batch/run.h"
#include "app/report/pair_assets.h"

namespace flipside {

/// A report's index.html, with its data, style and scripts inside. `assets` has an entry for each pair.
QByteArray htmlText(const Run& run, const std::vector<PairAssets>& assets, const MetricRegistry& registry);

} // namespace flipside
