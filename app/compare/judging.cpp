#include "app/compare/judging.h"

#include "app/compare/ranking.h"
#include "metrics/api/remarks.h"
#include "metrics/api/temporal.h"

#include <cmath>

namespace flipside {
namespace {

/// The fewest digits that tell a value from its limit. It has at least `digits`, and all before its point.
QString digitsApart(double value, double limit, int digits)
{
    if (std::abs(value) >= 1 && std::abs(value) < 1e12)
        digits = std::max(digits, int(QString::number(std::abs(value), 'f', 0).size()));
    while (digits < 17 && QString::number(value, 'g', digits) == QString::number(limit, 'g', digits))
        ++digits;
    return QString::number(value, 'g', digits);
}

/// With a registry the words are for people, and without it for logs.
std::optional<Text> whyMissed(const Scores& scores, const Threshold& threshold, const MetricRegistry* registry)
{
    const Text name =
        registry ? labelOf(threshold, *registry) : Text::verbatim(threshold.metric + u'.' + threshold.value);
    const double value = valueOf(scores, threshold.metric, threshold.value).value_or(NAN);
    const bool above = threshold.failsWhen == Threshold::Side::Above;
    if (std::isnan(value))
        return Text("Comparing", "%1 could not be measured, so its threshold does not hold.").arg(name);
    if (above ? value <= threshold.limit : value >= threshold.limit)
        return {};
    return (above ? Text("Comparing", "%1 is %2, above the limit of %3.")
                  : Text("Comparing", "%1 is %2, below the limit of %3."))
        .arg(name)
        .arg(digitsApart(value, threshold.limit, registry ? 3 : 6))
        .arg(threshold.limit);
}

std::vector<Text> missedLimits(const PairResult& result, const Settings& settings, const MetricRegistry& plugins,
                               bool isForPeople)
{
    const MetricRegistry* registry = isForPeople ? &plugins : nullptr;
    // Whoever treats a missing alpha has said what it counts as, in place of the limits.
    const bool judgesMatte =
        !result.matte.empty() && !(result.isAlphaMissing && settings.treatments.chosen.contains("alpha-missing"));
    std::vector<Text> reasons;
    for (const Threshold& threshold : settings.thresholds) {
        const bool isTemporal = asTemporal(requireMetric(plugins, threshold.metric)) != nullptr;
        if (isTemporal && !result.metrics.contains(threshold.metric))
            continue;
        if (const auto reason = whyMissed(result.metrics, threshold, registry))
            reasons.push_back(*reason);
        if (const auto reason =
                !judgesMatte || isTemporal ? std::nullopt : whyMissed(result.matte, threshold, registry))
            reasons.push_back(Text("Comparing", "In the matte, %1").arg(*reason));
    }
    return reasons;
}

Outcome outcomeWithoutScores(const PairResult& result, const Treatments& treatments)
{
    const Pair& pair = result.pair;
    if (result.status == PairResult::Status::Error)
        return result.differsInSize ? treatments.of("resized") : Outcome::Error;
    if (pair.isAlone)
        return Outcome::Pass;
    return pair.isAmbiguous ? Outcome::Error : treatments.of(pair.test.isEmpty() ? "missing" : "new");
}

Text failureFor(const Warning& warning, Outcome outcome)
{
    if (warning.code == "unscored") // It fails unasked, so it has to say why, and how to allow it.
        return Text("Comparing", "%1 To allow that, treat unscored as pass.").arg(warning.message);
    return (outcome == Outcome::Fail ? Text("Comparing", "The warning %1 is treated as a failure.")
                                     : Text("Comparing", "The warning %1 is treated as an error."))
        .arg(warning.code);
}

std::vector<Text> remarksOn(const PairResult& result, const MetricRegistry& registry)
{
    std::vector<Text> remarks;
    if (!result.otherReference.isEmpty())
        remarks.push_back(Text("Comparing", "The closest reference is %1.").arg(result.otherReference));
    for (const auto& entry : result.metrics) {
        const Metric* metric = registry.find(entry.first);
        const auto* speaker = dynamic_cast<const MetricRemarks*>(metric);
        const auto hasValue = [&](const ValueInfo& value) { return entry.second.values.contains(value.key); };
        if (speaker && std::ranges::all_of(metric->info().values, hasValue))
            remarks.push_back(speaker->remarkOn(entry.second.values, result.passed()));
    }
    std::erase_if(remarks, std::mem_fn(&Text::isEmpty));
    return remarks;
}

} // namespace

const Threshold* limitOnScore(const PairResult& result, const Settings& settings, const MetricInfo& metric)
{
    const Threshold* found = nullptr;
    for (const Threshold& threshold : settings.thresholds) {
        if (Ranking(metric).isLimitedBy(threshold) && (!found || misses(result, threshold)))
            found = &threshold;
    }
    return found;
}

bool misses(const PairResult& result, const Threshold& threshold)
{
    const auto isMissedIn = [&](const Scores& scores) {
        return scores.contains(threshold.metric) && whyMissed(scores, threshold, nullptr);
    };
    return !result.passed() && (isMissedIn(result.metrics) || isMissedIn(result.matte));
}

Text labelOf(const Threshold& threshold, const MetricRegistry& registry)
{
    const MetricInfo& metric = requireMetric(registry, threshold.metric).info();
    const auto value = std::ranges::find(metric.values, threshold.value, &ValueInfo::key);
    return Text::verbatim("%1 · %2")
        .arg(metric.name)
        .arg(value == metric.values.end() ? Text::verbatim(threshold.value) : value->label);
}

std::vector<Text> readableProblems(const PairResult& result, const SettingsStack& settings)
{
    std::vector<Text> problems = result.problems();
    // The missed limits come first among the failures.
    if (const std::vector<Text> missed = missedLimits(result, settings.forResult(result), settings.registry(), true);
        result.isCompared() && missed.size() <= problems.size())
        std::ranges::copy(missed, problems.begin());
    return problems;
}

void judge(PairResult& result, const Settings& settings, const MetricRegistry& registry)
{
    result.rules = settings.rules;
    if (!result.isCompared()) {
        result.outcome = outcomeWithoutScores(result, settings.treatments);
        return;
    }
    result.failures = missedLimits(result, settings, registry, false);
    if (const auto& newNonFinite = result.newNonFinite; newNonFinite && !settings.thresholds.empty())
        result.failures.push_back(
            Text("Comparing",
                 "The test has NaN or infinite pixels where the reference has none, the first at x %1, y %2.")
                .arg(newNonFinite->x())
                .arg(newNonFinite->y()));
    result.outcome = result.failures.empty() ? Outcome::Pass : Outcome::Fail;
    if (const Outcome outcome = settings.outcomeOf("alpha-missing");
        result.isAlphaMissing && outcome != Outcome::Pass) {
        result.failures.push_back(Text("Comparing", "Only one file has alpha (alpha-missing)."));
        result.outcome = std::max(result.outcome, outcome);
    }
    QStringList treated;
    for (const Warning& warning : result.warnings) {
        const Outcome outcome = settings.outcomeOf(warning.code);
        if (outcome != Outcome::Pass && !treated.contains(warning.code))
            result.failures.push_back(failureFor(warning, outcome));
        treated << warning.code;
        result.outcome = std::max(result.outcome, outcome);
    }
    result.remarks = remarksOn(result, registry);
}

} // namespace flipside
