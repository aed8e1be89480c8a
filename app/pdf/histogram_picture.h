#pragma once

#include "app/report/histogram_sheet.h"

namespace flipside {

/// As a PNG.
QByteArray drawHistogram(const HistogramSheet& sheet);

} // namespace flipside
