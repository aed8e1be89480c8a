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
    std::shared_ptr<const ColorView> pictureView{}; ///< How HDR pictures are shown. It changes no score.
};

/// Throws as runBatch() does, or Error if an output cannot be written; by then the other outputs have been.
Run runJob(Engine& engine, const Job& job, const BatchObserver& observer = {}, const Execution& execution = {});

} // namespace flipside
