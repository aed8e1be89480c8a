#include "app/batch/run_notes.h"

#include "app/compare/settings/rules_search.h"
#include "metrics/api/temporal.h"

namespace flipside {
namespace {

void noteUnusedRules(std::vector<Warning>& notes, const SettingsStack& settings, const Pairing& pairing)
{
    std::vector<bool> isUsed(settings.rules().size());
    for (size_t i = 0; i < pairing.pairs.size() && !isUsed.empty(); ++i) {
        for (const int number : settings.forPair(pairing.pairs[i]).rules)
            isUsed[number] = true;
    }
    for (size_t number = 0; number < isUsed.size(); ++number) {
        const auto& [rule, file, place] = settings.rules()[number];
        if (!isUsed[number])
            notes.push_back({"rule-unused", Text("Rules", "The rule for '%1' in %2 matches no pair.")
                                                .arg(rule->match)
                                                .arg(settings.layers().files[file].path)});
    }
}

} // namespace

std::vector<Warning> notesOnSettings(const SettingsStack& settings)
{
    return doubtfulLimits(settings.allThresholds(), settings.registry());
}

std::vector<Warning> notesOnRun(const SettingsStack& settings, const Inputs& inputs, const Pairing& pairing)
{
    std::vector<Warning> notes = notesOnSettings(settings);
    notes.insert(notes.end(), pairing.notes.begin(), pairing.notes.end());
    noteUnusedRules(notes, settings, pairing);
    if (const QString above = settings.layers().files.empty() ? rulesAbove(inputs.reference) : QString();
        !above.isEmpty())
        notes.push_back({"rules-not-followed",
                         Text("Rules", "%1 is not followed, since the reference is in a folder below it.").arg(above)});
    return notes;
}

Text uncheckableLimit(const SettingsStack& settings, const Pairing& pairing)
{
    if (std::ranges::any_of(pairing.pairs, [](const Pair& pair) { return bool(pair.previous); }))
        return {};
    for (const Threshold& limit : settings.allThresholds()) {
        if (asTemporal(requireMetric(settings.registry(), limit.metric)))
            return Text("Batch", "The limit %1 needs frames with consecutive numbers, and there are none.")
                .arg(limit.toString());
    }
    return {};
}

} // namespace flipside
