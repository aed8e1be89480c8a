#include "app/batch/shared_causes.h"

#include "app/compare/pairing/sequences.h"

#include <cmath>

namespace flipside {
namespace {

using CauseGroup = std::vector<const Cause*>;

/// Amounts that were fitted under noise differ a little from frame to frame.
bool areAlike(const QVariant& a, const QVariant& b)
{
    if (a.typeId() == QMetaType::QVariantList)
        return std::ranges::equal(a.toList(), b.toList(), areAlike);
    if (a.typeId() != QMetaType::Double && b.typeId() != QMetaType::Double)
        return a == b;
    return std::abs(a.toDouble() - b.toDouble()) <= 0.02 + 0.01 * std::abs(a.toDouble());
}

bool areOneCause(const Cause& a, const Cause& b)
{
    const QStringList keys = a.fields.keys();
    return a.kind == b.kind && keys == b.fields.keys() &&
           std::ranges::all_of(keys, [&](const QString& key) { return areAlike(a.fields[key], b.fields[key]); });
}

/// With the median of each number.
Cause typicalOf(const CauseGroup& group)
{
    Cause typical = *group.front();
    for (const QString& key : typical.fields.keys()) {
        if (typical.fields[key].typeId() != QMetaType::Double)
            continue;
        std::vector<double> values(group.size());
        std::ranges::transform(group, values.begin(),
                               [&](const Cause* cause) { return cause->fields[key].toDouble(); });
        std::ranges::sort(values);
        typical.fields[key] = values[values.size() / 2];
    }
    return typical;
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
        for (size_t i = 0; i < std::min(groups.size(), mostOfAVersion) && groups[i].size() > 1; ++i) {
            const Text subject = howMany(groups[i].size(), results);
            const Cause cause = typicalOf(groups[i]);
            const Text sentence = cause.isNoise() ? Text("Causes", "%1 differ by nothing but noise.").arg(subject)
                                                  : Text("Causes", "%1 are %2.").arg(subject).arg(cause.phrase());
            sentences.push_back(
                run.versions.size() > 1 ? Text::verbatim("%1: %2").arg(run.versions[version]).arg(sentence) : sentence);
        }
    }
    return sentences;
}

} // namespace flipside
