#pragma once

#include "app/compare/pair_result.h"
#include "app/compare/settings.h"

namespace flipside {

/// Part `number` of `count`, from 1. Frames are dealt out in turn, so a frame's versions stay together.
struct Shard {
    int number = 1;
    int count = 1;

    bool holds(const Pair& pair) const { return pair.frame % count == number - 1; }
    bool operator==(const Shard&) const = default;
};

struct Tally {
    int passed = 0;
    int failed = 0; ///< Compared, and over a threshold.
    int errors = 0;
    int unpaired = 0;
};

struct VersionStanding {
    QString name;
    int compared = 0; ///< Frames that every version has a score for.
    double mean = 0;
    double worst = 0;
    int notPassed = 0;
};

/// The results of comparing some inputs, with all that is needed to repeat it.
struct Run {
    Inputs inputs{};
    QString folder{}; ///< Relative paths start here.
    Settings settings{};
    QStringList versions{};
    Shard shard{};
    QString pairingId{}; ///< The same for every shard of one comparison.
    std::vector<PairResult> pairs{};

    Tally tally() const;
    /// Indices of `pairs`: those that did not pass first, and within each group the worst score first.
    std::vector<int> worstFirst(const MetricInfo& metric) const;
    /// Best first, by the mean score.
    std::vector<VersionStanding> standings(const MetricInfo& metric) const;
};

} // namespace flipside
