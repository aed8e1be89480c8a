#include "app/compare/settings/rules_search.h"

#include "app/compare/pairing/patterns.h"
#include "app/io/write/outputs.h"

#include <QDir>

namespace flipside {

QString rulesPathFor(const QString& reference)
{
    const std::optional<PatternFiles> pattern = expandPattern(reference);
    const QFileInfo info(reference);
    return QDir(pattern ? pattern->folder : info.isFile() ? info.path() : reference).filePath("flipside.toml");
}

QString rulesAbove(const QString& reference)
{
    for (QDir folder = QFileInfo(rulesPathFor(reference)).absoluteDir(); folder.cdUp();) {
        if (folder.exists("flipside.toml"))
            return folder.filePath("flipside.toml");
    }
    return {};
}

std::vector<RulesFile> findRules(const Inputs& inputs, const QString& named, const OptionTable& table)
{
    const QString path = named.isEmpty() ? rulesPathFor(inputs.reference) : named;
    if (const QFileInfo info(path); named.isEmpty() && !info.exists() && !info.isSymLink())
        return {};
    const Rules rules = parseRules(readFile(path, 16 << 20), path, table);
    return {{path, rules, rules}};
}

SettingsStack withRulesOf(const SettingsStack& settings, const Inputs& inputs, const QString& named)
{
    SettingsStack ruled =
        settings.edited([&](SettingsLayers& layers) { layers.files = findRules(inputs, named, settings.table()); });
    ruled.check();
    ruled.checkColorSpaces();
    return ruled;
}

SettingsStack withRulesReadAgain(const SettingsStack& settings, const Inputs& inputs)
{
    const std::vector<RulesFile>& files = settings.layers().files;
    if (!files.empty() && (files.front().isEdited() || files.front().path != rulesPathFor(inputs.reference)))
        return settings;
    return withRulesOf(settings, inputs);
}

} // namespace flipside
