#include "app/compare/settings/rules_search.h"

#include "app/compare/pairing/folder_scan.h"
#include "app/compare/pairing/patterns.h"
#include "app/io/write/outputs.h"

#include <QDir>

namespace flipside {
namespace {

/// A link that leads nowhere counts, so that it is an error and not passed over.
bool isThere(const QString& path)
{
    const QFileInfo info(path);
    return info.exists() || info.isSymLink();
}

QString wholePath(const QString& path)
{
    return QDir::cleanPath(QFileInfo(path).absoluteFilePath());
}

RulesFile loaded(RulesFile file, const OptionTable& table)
{
    file.content = file.saved = parseRules(readFile(file.path, 16 << 20), file.path, table);
    return file;
}

/// With its slash. Empty unless `inner` lies below `outer`, as they are spelled or through links.
QString pathDown(const QString& outer, const QString& inner)
{
    for (const auto& [from, to] : {std::pair(wholePath(outer), wholePath(inner)),
                                   {QFileInfo(outer).canonicalFilePath(), QFileInfo(inner).canonicalFilePath()}}) {
        const QString start = from.endsWith(u'/') ? from : from + u'/';
        if (!from.isEmpty() && to.startsWith(start) && to != start)
            return to.sliced(start.size()) + u'/';
    }
    return {};
}

/// The file at `path` and those above it, from outer to inner.
std::vector<RulesFile> rulesFromAbove(const QString& path, const OptionTable& table)
{
    std::vector<RulesFile> files;
    RulesFile next{path};
    while (files.empty() || !files.front().content.isRoot) {
        if (isThere(next.path))
            files.insert(files.begin(), loaded(next, table));
        const QString folder = QFileInfo(next.path).path();
        const QString name = wholePath(folder).section(u'/', -1);
        if (name.isEmpty())
            break;
        next = {.path = QDir::cleanPath(folder + "/../" + rulesFileName),
                .toReferences = name + u'/' + next.toReferences};
    }
    return files;
}

/// Each with its slash, and before those below it.
QStringList subfoldersWithRules(const Inputs& inputs)
{
    QStringList folders;
    if (QFileInfo(inputs.reference).isDir()) {
        for (const QString& file : listRulesFiles(inputs.reference, inputs.tests))
            folders << foldersAbove(file).front();
    } else if (const std::optional<PatternFiles> pattern = expandPattern(inputs.reference)) {
        for (const QString& file : pattern->files)
            folders << foldersAbove(file);
        folders.removeDuplicates();
        folders.removeIf([&](const QString& folder) { return !isThere(pattern->folder + folder + rulesFileName); });
    }
    folders.sort();
    return folders;
}

std::vector<RulesFile> findRules(const Inputs& inputs, const QString& named, const OptionTable& table)
{
    const QDir folder = QFileInfo(rulesPathFor(inputs.reference)).dir();
    if (!named.isEmpty())
        return {loaded(
            {.path = named, .isNamed = true, .toReferences = pathDown(QFileInfo(named).path(), folder.path())}, table)};
    if (inputs.reference.isEmpty())
        return {};
    std::vector<RulesFile> files = rulesFromAbove(folder.filePath(rulesFileName), table);
    // A link into a suite leads to that suite's rules too.
    if (const QString real = folder.canonicalPath();
        !real.isEmpty() && real != wholePath(folder.path()) && (files.empty() || !files.front().content.isRoot)) {
        std::vector<RulesFile> behindLink = rulesFromAbove(QDir(real).filePath(rulesFileName), table);
        std::erase_if(behindLink, [&](const RulesFile& file) {
            return std::ranges::any_of(
                files, [&](const RulesFile& known) { return QFileInfo(known.path) == QFileInfo(file.path); });
        });
        for (const RulesFile& file : behindLink)
            putRulesFile(files, file);
    }
    for (const QString& subfolder : subfoldersWithRules(inputs))
        files.push_back(loaded({.path = folder.filePath(subfolder + rulesFileName), .subfolder = subfolder}, table));
    return files;
}

SettingsStack withFiles(const SettingsStack& settings, const std::vector<RulesFile>& files)
{
    SettingsStack ruled = settings.edited([&](SettingsLayers& layers) { layers.files = files; });
    ruled.check();
    ruled.checkOnThisMachine();
    return ruled;
}

} // namespace

QString rulesPathFor(const QString& reference)
{
    const std::optional<PatternFiles> pattern = expandPattern(reference);
    const QFileInfo info(reference);
    return QDir(pattern ? pattern->folder : info.isFile() ? info.path() : reference).filePath(rulesFileName);
}

SettingsStack withRulesOf(const SettingsStack& settings, const Inputs& inputs, const QString& named)
{
    return withFiles(settings, findRules(inputs, named, settings.table()));
}

SettingsStack withRulesReadAgain(const SettingsStack& settings, const Inputs& inputs)
{
    const std::vector<RulesFile>& known = settings.layers().files;
    const QString named = !known.empty() && known.front().isNamed ? known.front().path : QString();
    if (!named.isEmpty() && !isThere(named)) // Stored results have a copy of rules that may be on another machine.
        return settings;
    std::vector<RulesFile> files = findRules(inputs, named, settings.table());
    for (const RulesFile& file : known) {
        if (file.isEdited())
            putRulesFile(files, file);
    }
    return withFiles(settings, files);
}

RulesFile& putRulesFile(std::vector<RulesFile>& files, const RulesFile& file)
{
    const auto depthOf = [](const RulesFile& one) { return std::pair(-one.toReferences.count(u'/'), one.subfolder); };
    if (const auto known = std::ranges::find(files, file.path, &RulesFile::path); known != files.end())
        return *known = file;
    return *files.insert(std::ranges::lower_bound(files, depthOf(file), {}, depthOf), file);
}

} // namespace flipside
