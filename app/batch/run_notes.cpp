#include "app/batch/run_notes.h"

#include "app/compare/pairing/folder_scan.h"
#include "app/compare/settings/globs.h"
#include "metrics/api/temporal.h"

#include <QDir>

namespace flipside {
namespace {

/// A run on a part of a file's folder cannot tell whether a rule is of use elsewhere in it.
bool coversAllOf(const RulesFile& file, const QString& reference)
{
    if (file.isNamed && QFileInfo(file.path).fileName() != QLatin1String(rulesFileName))
        return true;
    return file.toReferences.isEmpty() && QFileInfo(reference).isDir();
}

void noteUnusedRules(std::vector<Warning>& notes, const SettingsStack& settings, const QString& reference,
                     const Pairing& pairing)
{
    std::vector<bool> isUsed(settings.rules().size());
    for (const std::vector<Pair>* pairs : {&pairing.pairs, &pairing.changedUnread, &pairing.equalUnread}) {
        for (size_t i = 0; i < pairs->size() && !isUsed.empty(); ++i) {
            for (const int number : settings.forPair((*pairs)[i]).rules)
                isUsed[number] = true;
        }
    }
    for (size_t number = 0; number < isUsed.size(); ++number) {
        const auto& [rule, file, place] = settings.rules()[number];
        if (!isUsed[number] && coversAllOf(settings.layers().files[file], reference))
            notes.push_back({"rule-unused", Text("Rules", "The rule for '%1' in %2 matches no pair.")
                                                .arg(rule->label())
                                                .arg(settings.layers().files[file].path)});
    }
}

void noteRulesNotFollowed(std::vector<Warning>& notes, const SettingsStack& settings, const QString& reference,
                          const Pairing& pairing)
{
    QSet<QString> followed;
    for (const RulesFile& file : settings.layers().files) {
        followed << file.subfolder + rulesFileName;
        for (const Option& option :
             settings.table().between(settings.general(), settings.inSubfolder(file.subfolder))) {
            if (settings.table()[option.name].scope == OptionInfo::Scope::Run &&
                findOption(file.content.options, option.name))
                notes.push_back({"rules-not-followed",
                                 Text("Rules", "'%1' in %2 is not followed, since it applies to a whole run. Set it "
                                               "further up, or compare that folder by itself.")
                                     .arg(option.name)
                                     .arg(file.path)});
        }
    }
    const QFileInfo named(settings.layers().files.empty() ? QString() : settings.layers().files.front().path);
    for (const QString& file : pairing.rulesFiles) {
        if (const QString path = QDir(reference).filePath(file); !followed.contains(file) && QFileInfo(path) != named)
            notes.push_back(
                {"rules-not-followed",
                 Text("Rules", "%1 is not followed: it is new, or another rules file was named.").arg(path)});
    }
}

/// Why a limit cannot be checked on these pairs at all. Empty if each can.
Text uncheckableLimit(const SettingsStack& settings, const QString& reference, const Pairing& pairing)
{
    if (!settings.general().looksBack(settings.registry()) ||
        std::ranges::any_of(pairing.pairs, [](const Pair& pair) { return bool(pair.previous); }))
        return {};
    // The limits of a file that has other folders to look after may be for sequences there.
    const SettingsStack own = settings.edited([&](SettingsLayers& layers) {
        std::erase_if(layers.files, [&](const RulesFile& file) { return !coversAllOf(file, reference); });
    });
    for (const Threshold& limit : own.allThresholds()) {
        if (asTemporal(requireMetric(settings.registry(), limit.metric)))
            return Text("Batch", "The limit %1 needs consecutive frames of a sequence, and there are none.")
                .arg(limit.toString());
    }
    return {};
}

} // namespace

std::vector<Warning> notesOnSettings(const SettingsStack& settings)
{
    std::vector<Warning> notes = doubtfulLimits(settings.allThresholds(), settings.registry());
    for (const auto& [rule, file, place] : settings.rules()) {
        const NameGlob glob(rule->match);
        if (glob.doubtfulBracket().isEmpty())
            continue;
        const Text doubt =
            glob.endsInWord()
                ? Text("Rules", "In the rule for '%1' in %2, [%3] is taken as a layer, and not as a set of characters. "
                                "To be clear, write layer = \"%3\".")
                : Text("Rules", "In the rule for '%1' in %2, [%3] is also a set of characters, so it matches other "
                                "names. For a layer, write layer = \"%3\".");
        notes.push_back({"rule-doubtful",
                         doubt.arg(rule->match).arg(settings.layers().files[file].path).arg(glob.doubtfulBracket())});
    }
    return notes;
}

std::vector<Warning> notesOnRun(const SettingsStack& settings, const Inputs& inputs, const Pairing& pairing)
{
    std::vector<Warning> notes = notesOnSettings(settings);
    notes.insert(notes.end(), pairing.notes.begin(), pairing.notes.end());
    noteUnusedRules(notes, settings, inputs.reference, pairing);
    noteRulesNotFollowed(notes, settings, inputs.reference, pairing);
    if (const Text problem = uncheckableLimit(settings, inputs.reference, pairing);
        !problem.isEmpty() && !inputs.tests.isEmpty())
        notes.push_back({"run-failed", problem});
    return notes;
}

} // namespace flipside
