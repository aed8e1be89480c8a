#pragma once

#include "app/kernel/analysis.h"
#include "metrics/api/metric.h"

namespace flipside {

/// An HDR night scene with small bright lights, which show a filter's shape.
Image nightLights();

/// Brightens what is near white by up to `stops`, as if an LDR picture had kept its lights.
Image withHighlightBoost(const Image& image, double stops);

struct FilterTimes {
    double full = 0;
    double separable = 0;
};

/// An image filtered with a normalised kernel and with some of its terms.
struct Trial {
    Image full;
    Image separable;
    FilterTimes cpu;
    std::optional<FilterTimes> gl; ///< With upload and read-back.
    Text glNote;                   ///< The renderer, or why OpenGL did not run.
};

/// Runs on the CPU, and then on OpenGL if `device` works. The images are from the last that ran.
Trial tryKernel(const Image& image, const KernelAnalysis& analysis, int terms, gl::Device* device,
                const Execution& execution = {});

struct RankSearch {
    std::vector<double> scores; ///< For 1, 2, … terms, to a little past the answer.
    int lowest = 0;             ///< 0 if no rank meets the limit.
};

struct RankGoal {
    const Metric* metric = nullptr;
    Parameters parameters{};
    bool hdr = false;
    double limit = 0; ///< On the metric's first value, against the full filter.
};

RankSearch findLowestRank(const Image& image, const KernelAnalysis& analysis, const RankGoal& goal,
                          const Execution& execution = {});

} // namespace flipside
