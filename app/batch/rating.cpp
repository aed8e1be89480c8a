#include "app/batch/rating.h"

#include "app/batch/omissions.h"
#include "metrics/pooling/regions.h"

namespace flipside {

Visibility visibilityOf(const Comparison& comparison, const MetricInfo& lead, const Execution& execution)
{
    const PairResult& result = comparison.result;
    const MapInfo* info = lead.map(MapInfo::Role::Error);
    if (!result.isCompared() || !comparison.map(lead.id, info))
        return Visibility::Unknown;
    if (result.newNonFinite)
        return Visibility::Visible;
    if (result.isIdentical)
        return Visibility::None;
    bool hasError = false;
    for (const Comparison* subject : {&comparison, comparison.matte.get()}) {
        const Plane* map = subject ? subject->map(lead.id, info) : nullptr;
        for (const Region& region : map ? worstRegions(*map, *info, 1, execution) : std::vector<Region>()) {
            if (info->severity(float(region.value)) >= info->noticeable)
                return Visibility::Visible;
            hasError = true;
        }
    }
    return !hasError || result.hasWarning("clipped") || result.hasWarning("unscored") ? Visibility::Unseen
                                                                                      : Visibility::Subtle;
}

Rating ratingOf(const PairResult& result, Visibility visibility, const Settings& own)
{
    if (!result.isCompared())
        return {result.status == PairResult::Status::Error ? Text("Report", "Error")
                : result.pair.isAmbiguous                  ? Text("Report", "Unpaired")
                : result.pair.test.isEmpty()               ? Text("Report", "Missing")
                                                           : Text("Report", "New"),
                result.passed() ? Tone::Caution : Tone::Bad};
    if (!result.passed())
        return {Text("Report", "Failed"), Tone::Bad};
    if (visibility == Visibility::Unknown && result.isIdentical)
        visibility = Visibility::None;
    // A limit on flicker says nothing of a still.
    const bool wasJudged = std::ranges::any_of(
        own.thresholds, [&](const Threshold& limit) { return result.metrics.contains(limit.metric); });
    if (visibility == Visibility::None && !omissionsOf({&result}, {}, {}).empty())
        return {Text("Report", "Same where compared"), Tone::Good};
    if (visibility != Visibility::None && visibility != Visibility::Unseen && wasJudged)
        return {Text("Report", "Passed"), Tone::Good};
    const std::array words{Text("Report", "Differs"), Text("Report", "No difference"), Text("Report", "Hard to see"),
                           Text("Report", "Visible"), Text("Report", "Differs beyond the score")};
    return {words[size_t(visibility)],
            visibility == Visibility::None || visibility == Visibility::Subtle ? Tone::Good : Tone::Caution};
}

} // namespace flipside
