#include "app/compare/settings/limit_edits.h"

#include "app/compare/settings/globs.h"
#include "app/compare/settings/rules_search.h"

#include <QFile>

namespace flipside {
namespace {

bool isEditedOption(const Option& option)
{
    return editedOptions.contains(option.name);
}

void removeEdited(Options& options)
{
    std::erase_if(options, isEditedOption);
}

QByteArray textOf(const RulesFile& file)
{
    return QFile::exists(file.path) ? readFile(file.path) : QByteArray();
}

/// A file above the references does not, since it has other folders to look after.
bool takesEdits(const RulesFile& file, const QString& place)
{
    return file.isNamed ||
           (file.toReferences.isEmpty() && (file.subfolder.isEmpty() || place.startsWith(file.subfolder)));
}

/// The innermost file that takes a scope's edits. It is added if need be.
RulesFile& fileFor(const EditScope& scope, std::vector<RulesFile>& files)
{
    const QString place = scope.pair ? scope.pair->placeOrName() : QString();
    const auto found =
        std::find_if(files.rbegin(), files.rend(), [&](const RulesFile& file) { return takesEdits(file, place); });
    return found != files.rend() ? *found : putRulesFile(files, {rulesPathFor(scope.reference)});
}

/// What a rule for this pair alone would match, as it is printed where that means the same.
QString ownMatch(const Pair& pair, const RulesFile& file)
{
    const QString name = file.subfolder.isEmpty() ? pair.name.sliced(pair.versionPrefix)
                                                  : pair.placeOrName().sliced(file.subfolder.size());
    const QString layer = pair.layer.value_or(QString());
    if (layer.isEmpty())
        return globFor(name);
    const QString printed = globFor(name) + " [" + layer + u']';
    return globFor(layer) == layer && NameGlob(printed).endsInWord() ? printed : globFor(name + " [" + layer + u']');
}

/// The last rule that applies to a pair, if it is for that pair alone. Only the last has the last word.
const SettingsStack::NumberedRule* ownRule(const Pair& pair, const SettingsStack& settings)
{
    std::vector<int> numbers = settings.forPair(pair).rules;
    std::erase_if(numbers, [&](int number) { return settings.rules()[number].rule->isLearned; });
    if (numbers.empty())
        return nullptr;
    const SettingsStack::NumberedRule& last = settings.rules()[numbers.back()];
    const RulesFile& file = settings.layers().files[last.file];
    return takesEdits(file, pair.placeOrName()) && last.rule->match == ownMatch(pair, file) && !last.rule->layer()
               ? &last
               : nullptr;
}

/// The options of the scope itself: a file's top level, or the pair's own rule, which is added if need be.
Options& ownOptions(const EditScope& scope, const SettingsStack& settings, SettingsLayers& layers)
{
    if (!scope.pair)
        return fileFor(scope, layers.files).content.options;
    if (const SettingsStack::NumberedRule* own = ownRule(*scope.pair, settings))
        return layers.files[own->file].content.rules[own->place].options;
    RulesFile& file = fileFor(scope, layers.files);
    return file.content.rules.emplace_back(Rule{ownMatch(*scope.pair, file)}).options;
}

/// What was only added for an edit goes again once it is empty.
void dropEmptyAdditions(std::vector<RulesFile>& files)
{
    for (RulesFile& file : files) {
        std::vector<Rule>& rules = file.content.rules;
        const auto added = rules.begin() + std::min(std::ssize(rules), std::ssize(file.saved.rules));
        rules.erase(std::remove_if(added, rules.end(), [](const Rule& rule) { return rule.options.empty(); }),
                    rules.end());
    }
    std::erase_if(files, [](const RulesFile& file) { return file.content == Rules() && !QFile::exists(file.path); });
}

} // namespace

Settings settingsIn(const EditScope& scope, const SettingsStack& settings)
{
    return scope.pair ? settings.forPair(*scope.pair) : settings.general();
}

Settings inheritedIn(const EditScope& scope, const SettingsStack& settings)
{
    if (scope.pair) {
        std::vector<int> numbers = settings.forPair(*scope.pair).rules;
        if (ownRule(*scope.pair, settings))
            numbers.pop_back();
        return settings.withRules(*scope.pair, numbers);
    }
    // The rules are left out, since this is asked for whenever another pair is selected, and they may be thousands.
    const SettingsLayers& all = settings.layers();
    SettingsLayers above{.defaults = all.defaults, .preferences = all.preferences};
    for (const RulesFile& file : all.files) {
        if (file.content.isRoot && file.subfolder.isEmpty())
            above.files.clear();
        if (file.subfolder.isEmpty() && !takesEdits(file, {}))
            above.files.push_back({.content = {file.content.options}});
    }
    return SettingsStack(settings.registry(), above).general();
}

SettingsStack withLimits(const SettingsStack& settings, const EditScope& scope, const Settings& wanted)
{
    const Settings inherited = inheritedIn(scope, settings);
    return settings.edited([&](SettingsLayers& layers) {
        Options& own = ownOptions(scope, settings, layers);
        Settings before;
        settings.table().apply(own, before);
        Settings after{.thresholds = wanted.thresholds,
                       .ignoredRegions = wanted.ignoredRegions,
                       .ignoredMask = wanted.ignoredMask};
        std::erase_if(after.thresholds, [&](const Threshold& limit) {
            return std::ranges::count(inherited.thresholds, limit) > std::ranges::count(before.thresholds, limit);
        });
        removeEdited(own);
        std::ranges::copy(
            settings.table().between({.ignoredRegions = inherited.ignoredRegions, .ignoredMask = inherited.ignoredMask},
                                     after),
            std::back_inserter(own));
        std::ranges::stable_sort(own, {}, &Option::name);
        // Those that stored results had from their command line would override the file. They are in it now.
        if (!scope.pair)
            removeEdited(layers.chosen);
        dropEmptyAdditions(layers.files);
    });
}

SettingsStack withLimitsOf(const SettingsLayers& earlier, const SettingsStack& settings)
{
    return settings.edited([&](SettingsLayers& layers) {
        for (const RulesFile& file : earlier.files) {
            if (std::ranges::count(layers.files, file.path, &RulesFile::path) == 0)
                putRulesFile(layers.files, file);
        }
        for (RulesFile& file : layers.files) {
            const auto then = std::ranges::find(earlier.files, file.path, &RulesFile::path);
            file.content = then == earlier.files.end() ? Rules() : then->content;
            // A rule that has been saved since stays, with nothing in it.
            for (size_t i = file.content.rules.size(); i < file.saved.rules.size(); ++i)
                removeEdited(file.content.rules.emplace_back(file.saved.rules[i]).options);
        }
        removeEdited(layers.chosen);
        std::ranges::copy_if(earlier.chosen, std::back_inserter(layers.chosen), isEditedOption);
        dropEmptyAdditions(layers.files);
    });
}

bool hasChosenLimits(const SettingsStack& settings)
{
    return std::ranges::any_of(settings.layers().chosen, isEditedOption);
}

QStringList editedOnBothSides(const SettingsStack& settings)
{
    QStringList paths;
    for (const RulesFile& file : settings.layers().files) {
        try {
            if (file.isEdited() && parseRules(textOf(file), file.path, settings.table()) != file.saved)
                paths << file.path;
        } catch (const Error&) {
            paths << file.path;
        }
    }
    return paths;
}

QStringList editedFiles(const SettingsStack& settings)
{
    QStringList paths;
    for (const RulesFile& file : settings.layers().files) {
        if (file.isEdited())
            paths << file.path;
    }
    return paths;
}

SettingsStack saveEdits(const SettingsStack& settings, const Outputs& outputs)
{
    return settings.edited([&](SettingsLayers& layers) {
        std::vector<std::pair<QString, QByteArray>> texts;
        for (RulesFile& file : layers.files) {
            if (!file.isEdited())
                continue;
            const QByteArray text = editedRules(textOf(file), file, settings.table());
            texts.emplace_back(file.path, text);
            file.content = file.saved = parseRules(text, file.path, settings.table());
        }
        outputs.writeTogether(texts);
    });
}

} // namespace flipside
