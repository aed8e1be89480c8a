#include "app/compare/judging.h"

#include <cmath>

namespace flipside {
namespace {

std::optional<Text> whyMissed(const Scores& scores, const Threshold& threshold)
{
    const QString name = threshold.metric + u'.' + threshold.value;
    const double value = valueOf(scores, threshold.metric, threshold.value).value_or(NAN);
    const bool above = threshold.failsWhen == Threshold::Side::Above;
    if (std::isnan(value))
        return Text("Comparing", "%1 could not be measured, so its threshold does not hold.").arg(name);
    if (above ? value <= threshold.limit : value >= threshold.limit)
        return {};
    return (above ? Text("Comparing", "%1 is %2, above the limit of %3.")
                  : Text("Comparing", "%1 is %2, below the limit of %3."))
        .arg(name)
        .arg(QString::number(value, 'g', 6))
        .arg(threshold.limit);
}

} // namespace

void judge(PairResult& result, const Settings& settings, bool hasNewNonFinite)
{
    result.failures.clear();
    for (const Threshold& threshold : settings.thresholds) {
        if (const auto reason = whyMissed(result.metrics, threshold))
            result.failures.push_back(*reason);
        if (const auto reason = result.matte.empty() ? std::nullopt : whyMissed(result.matte, threshold))
            result.failures.push_back(Text("Comparing", "In the matte, %1").arg(*reason));
    }
    if (hasNewNonFinite && !settings.thresholds.empty())
        result.failures.emplace_back(
            Text("Comparing", "The test has NaN or infinite pixels where the reference has none."));
    result.outcome = result.failures.empty() ? Outcome::Pass : Outcome::Fail;
    QStringList treated;
    for (const Warning& warning : result.warnings) {
        const Outcome outcome = settings.treatments.of(warning.code);
        if (outcome != Outcome::Pass && !treated.contains(warning.code))
            result.failures.push_back((outcome == Outcome::Fail
                                           ? Text("Comparing", "The warning %1 is treated as a failure.")
                                           : Text("Comparing", "The warning %1 is treated as an error."))
                                          .arg(warning.code));
        treated << warning.code;
        result.outcome = std::max(result.outcome, outcome);
    }
}

} // namespace flipside
