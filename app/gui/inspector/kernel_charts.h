#pragma once

#include "app/draw/chart.h"
#include "app/kernel/search.h"

namespace flipside::gui {

enum class KernelPlot { SingularValues, LogSingularValues, Terms, Noise };

/// One chart, or two that go side by side.
std::vector<Chart> kernelCharts(const KernelAnalysis& analysis, const Approximation& approximation, KernelPlot kind);

/// The scores of the SVD and of the non-negative fit against their number of terms.
Chart searchChart(const Search& search, const SearchGoal& goal);

} // namespace flipside::gui
