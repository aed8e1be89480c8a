#pragma once

#include "app/batch/batch.h"
#include "app/report/destinations.h"
#include "app/report/figure.h"

namespace flipside {

/// A batch, and all that is written of it.
struct Job {
    Inputs inputs{};
    SettingsStack settings{};
    Shard shard{};
    bool resume = false;
    Destinations destinations{};
    FigureOrder figure{}; ///< Its path is among the destinations.
    Review review{};
    QStringList otherInputs{};                      ///< Files such as the review, which no output may replace.
    std::shared_ptr<const ColorView> pictureView{}; ///< How HDR pictures are shown. It changes no score.
};

/// Throws as runBatch() does, or Error if an output cannot be written; by then the other outputs have been, and say so.
Run runJob(Engine& engine, const Job& job, const BatchObserver& observer = {}, const Execution& execution = {});

/// For a job that could not even be set up, as with a mistake in its rules. See writeFailure() in writers.h.
void writeFailure(const Job& job, const Text& cause, const MetricRegistry& registry);

} // namespace flipside
