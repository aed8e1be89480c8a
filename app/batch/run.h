#pragma once

#include "app/batch/review.h"
#include "app/compare/ranking.h"
#include "app/compare/settings/fingerprint.h"

namespace flipside {

/// Part `number` of `count`, from 1. Frames are dealt out in turn, so a frame's versions and layers stay together.
struct Shard {
    int number = 1;
    int count = 1;

    bool holds(const Pair& pair) const { return pair.fileFrame % count == number - 1; }
    bool operator==(const Shard&) const = default;
};

struct Tally {
    // Each pair is in one of these four: `unpaired` however that is treated, and else by its outcome.
    int passed = 0;
    int failed = 0;
    int errors = 0;
    int unpaired = 0;
    int compared = 0;
};

struct VersionStanding {
    QString name;
    int compared = 0; ///< Frames that every version has a score for.
    double mean = 0;
    double worst = 0;
    int notPassed = 0;
    int version = 0;
    QStringList lacking{}; ///< The frames of the reference that it has no file for.
};

/// Whether the first of the standings is ahead of a second.
bool hasWinner(const std::vector<VersionStanding>& standings);

/// What versions named like 16spp and 64spp, or 10s and 2min, cost.
struct Efforts {
    std::vector<double> amounts; ///< By version.
    bool areSeconds = false;

    /// Unset unless there are several versions, each with another amount of one kind.
    static std::optional<Efforts> of(const QStringList& versions);
    /// The amount and the mean score of each version that has one.
    QList<QPointF> pointsOf(const std::vector<VersionStanding>& standings) const;
    QString label() const
    {
        return (areSeconds ? Text("Report", "Seconds") : Text("Report", "Samples per pixel")).translated();
    }
};

/// Higher comes first in a report.
using Urgency = std::tuple<bool, bool, double, double>;
Urgency urgencyOf(const PairResult& result, const MetricInfo& metric);

/// The results of comparing some inputs, with all that is needed to repeat it.
struct Run {
    Inputs inputs{};
    QString folder{}; ///< Relative paths start here.
    SettingsStack settings{};
    QStringList versions{};
    Shard shard{};
    QString pairingId{}; ///< The same for every shard of one comparison.
    std::vector<PairResult> pairs{};
    QStringList skipped{};        ///< Images and movies among the inputs that are in no pair.
    std::vector<Warning> notes{}; ///< On the pairing, the limits and the outputs.
    QStringList averaged{};       ///< The values, such as flicker.psnr, whose mean the summary gives.
    LoadedContent loaded{};
    QMap<int, PairReview> reviews{};   ///< By Pair::index.
    QStringList needingWork{};         ///< The names of the files that are marked so, in any layer and any shard.
    std::vector<Pair> changedUnread{}; ///< Files of kinds that are not read, whose partners have other bytes.

    /// Why it could not be run. Empty if it could.
    Text failure() const;
    PairReview reviewOf(const PairResult& result) const { return reviews.value(result.pair.index); }
    Tally tally() const;
    /// Over a version's frames that have the value. Infinite ones count only if all are.
    std::optional<double> averageOf(const QString& name, int version) const;
    /// Indices of `pairs`: those that did not pass first, and within each group the most visible flaw first.
    std::vector<int> worstFirst(const MetricInfo& metric) const;
    /// As worstFirst(), but if a version wins, its worst frame leads, and that frame's other versions follow.
    std::vector<int> winnerFirst(const MetricInfo& metric) const;
    /// Best first, by the mean score.
    std::vector<VersionStanding> standings(const MetricInfo& metric) const;
};

} // namespace flipside
