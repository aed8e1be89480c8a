#pragma once

#include "app/report/report_folder.h"

namespace flipside {

/// A summary, then a page for each of the `pairCount` worst pairs that have pictures. It needs a QGuiApplication.
QByteArray pdfContent(const Run& run, const std::vector<PairAssets>& assets, const ReportFolder& folder,
                      const MetricRegistry& registry, int pairCount);

} // namespace flipside
