#pragma once

#include "app/draw/chart.h"
#include "app/kernel/analysis.h"

namespace flipside::gui {

enum class KernelPlot { SingularValues, LogSingularValues, Terms, Noise };

/// One chart, or two that go side by side.
std::vector<Chart> kernelCharts(const KernelAnalysis& analysis, int terms, KernelPlot kind);

} // namespace flipside::gui
