#include "app/batch/shared_causes.h"

#include "app/compare/pairing/sequences.h"
#include "app/compare/wording.h"

#include <cmath>

namespace flipside {
namespace {

using CauseGroup = std::vector<const Cause*>;

double distanceBetween(const Cause& a, const Cause& b)
{
    const std::vector<double> first = a.numbers();
    const std::vector<double> second = b.numbers();
    double distance = first.size() == second.size() ? 0 : HUGE_VAL;
    for (size_t i = 0; i < std::min(first.size(), second.size()); ++i)
        distance = std::max(distance, std::abs(first[i] - second[i]));
    return distance;
}

/// They go the same way, and neither is twice the other.
bool areOneCause(const Cause& a, const Cause& b)
{
    const auto hasSameWords = [&](const QString& key) {
        const QVariant field = a.fields[key];
        return (field.typeId() != QMetaType::QString && field.typeId() != QMetaType::Bool) || field == b.fields[key];
    };
    return a.kind == b.kind && a.fields.keys() == b.fields.keys() &&
           std::ranges::all_of(a.fields.keys(), hasSameWords) &&
           distanceBetween(a, b) <= 0.9 * std::min(a.size(), b.size());
}

/// Amounts that were fitted under noise differ a little from frame to frame. Beyond that, it gives their range.
Text sentenceOn(CauseGroup group, const Text& subject)
{
    if (group.front()->isNoise())
        return Text("Causes", "%1 differ by nothing but noise.").arg(subject);
    std::ranges::stable_sort(group, {}, &Cause::size);
    const Cause& middle = *group[group.size() / 2];
    const auto distanceFrom = [](const Cause& from) {
        return [&from](const Cause* to) { return distanceBetween(from, *to); };
    };
    const Cause& least = *group.front();
    const Cause& furthest = *std::ranges::max(group, {}, distanceFrom(least));
    if (distanceBetween(least, furthest) <= 0.06 * middle.size() ||
        least.phrase().english() == furthest.phrase().english())
        return Text("Causes", "%1 are %2.").arg(subject).arg(middle.phrase());
    return Text("Causes", "%1 are %2 at one extreme, and %3 at the other.")
        .arg(subject)
        .arg(least.phrase())
        .arg(furthest.phrase());
}

/// A shared cause must not hide the few pairs that it does not quite explain. Empty if there are none.
Text onFurtherChanges(const std::vector<const PairResult*>& results)
{
    QStringList names;
    for (const PairResult* result : results) {
        if (result->explanation && result->explanation->rest == Explanation::Rest::Some)
            names << result->pair.label();
    }
    return names.isEmpty() ? Text() : Text("Causes", "Something else changed too in %1.").arg(listOf(names, 5));
}

/// The commonest first. Noise counts only where it is the one cause.
std::vector<CauseGroup> groupCauses(const std::vector<const PairResult*>& results)
{
    constexpr size_t mostGroups = 200;
    std::vector<CauseGroup> groups;
    for (const PairResult* result : results) {
        if (!result->explanation)
            continue;
        for (const Cause& cause : result->explanation->causes) {
            if (cause.isNoise() && result->explanation->canBeUndone())
                continue;
            const auto group =
                std::ranges::find_if(groups, [&](const CauseGroup& one) { return areOneCause(*one.front(), cause); });
            if (group != groups.end())
                group->push_back(&cause);
            else if (groups.size() < mostGroups)
                groups.push_back({&cause});
        }
    }
    std::ranges::stable_sort(groups, std::greater(), &CauseGroup::size);
    return groups;
}

bool areFramesOfOneSequence(const std::vector<const PairResult*>& results)
{
    const std::optional<FrameName> first = FrameName::of(results.front()->pair.name);
    return std::ranges::all_of(results, [&](const PairResult* result) {
        const std::optional<FrameName> name = FrameName::of(result->pair.name);
        return first && name && name->certainty != FrameName::Certainty::Doubtful && name->before == first->before &&
               name->after == first->after && result->layer == results.front()->layer;
    });
}

Text howMany(size_t count, const std::vector<const PairResult*>& results)
{
    const bool areFrames = areFramesOfOneSequence(results);
    if (count == results.size() && count == 2)
        return areFrames ? Text("Causes", "Both frames") : Text("Causes", "Both tests");
    if (count == results.size())
        return (areFrames ? Text("Causes", "All %1 frames") : Text("Causes", "All %1 tests")).arg(double(count));
    const Text some = (areFrames ? Text("Causes", "%1 of %2 frames") : Text("Causes", "%1 of %2 tests"))
                          .arg(double(count))
                          .arg(double(results.size()));
    const auto isUnexamined = [](const PairResult* result) { return !result->explanation && !result->isIdentical; };
    return std::ranges::any_of(results, isUnexamined) ? Text("Causes", "At least %1").arg(some) : some;
}

} // namespace

std::vector<Text> sharedCausesOf(const Run& run)
{
    constexpr size_t mostOfAVersion = 3;
    std::vector<Text> sentences;
    for (int version = 0; version < run.versions.size(); ++version) {
        std::vector<const PairResult*> results;
        for (const PairResult& result : run.pairs) {
            if (result.pair.version == version && result.isCompared())
                results.push_back(&result);
        }
        const std::vector<CauseGroup> groups = groupCauses(results);
        const auto add = [&](const Text& sentence) {
            sentences.push_back(
                run.versions.size() > 1 ? Text::verbatim("%1: %2").arg(run.versions[version]).arg(sentence) : sentence);
        };
        size_t count = 0;
        for (; count < std::min(groups.size(), mostOfAVersion) && groups[count].size() > 1; ++count)
            add(sentenceOn(groups[count], howMany(groups[count].size(), results)));
        if (const Text further = onFurtherChanges(results); count > 0 && !further.isEmpty())
            add(further);
    }
    return sentences;
}

} // namespace flipside
