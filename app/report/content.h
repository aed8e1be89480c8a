#pragma once

#include "app/batch/run.h"
#include "app/report/pair_assets.h"

namespace flipside {

/// The user's words at the top of a report. Both are plain text.
struct Heading {
    QString title{};
    QString comment{};

    QString titleOrDefault() const { return title.isEmpty() ? Text("Report", "Flipside report").translated() : title; }
};

/// What every form of a report is made from.
struct ReportContent {
    const Run& run;
    const std::vector<PairAssets>& assets; ///< An entry for each pair.
    const MetricRegistry& registry;
    Heading heading{};

    const MetricInfo& lead() const { return run.settings.leadMetric(); }
};

} // namespace flipside
