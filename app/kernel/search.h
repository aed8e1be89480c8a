#pragma once

#include "app/kernel/trial.h"

namespace flipside {

/// What looks the same as the full filter.
struct SearchGoal {
    const Metric* metric = nullptr;
    Parameters parameters{};
    bool hdr = false;
    double limit = 0;                    ///< On the metric's first value.
    std::optional<double> regionLimit{}; ///< On the worst tile of its map.
};

/// The mean of a tile of the metric's map from which people tend to see it. Unset if it has no map.
std::optional<double> usualRegionLimit(const MetricInfo& metric);

struct Candidate {
    /// Writing a target and reading it back is taken to cost as much as this many fetches.
    static constexpr int passCost = 4;

    int cost() const { return fetches + passCost * passes; }

    Fit fit;
    int fetches = 0; ///< With the taps merged, and without those that weigh nothing.
    int passes = 0;
    double score = 0;
    std::optional<double> worstRegion{};
    bool looksSame = false;
};

struct Search {
    std::vector<Candidate> candidates; ///< By method, then by count from 1.
    std::optional<Candidate> best;
};

/// The fewest terms or directions of one method that look the same. The candidates go a little past it.
Search findLowestCount(const Trial& trial, const KernelAnalysis& analysis, Fit::Method method, const SearchGoal& goal,
                       const Execution& execution = {});

/// Among all methods. The plain 2D filter is one, so there is always a best.
Search findCheapest(const Trial& trial, const KernelAnalysis& analysis, const SearchGoal& goal,
                    const Execution& execution = {});

} // namespace flipside
