#include "app/compare/pairing/pair_names.h"

#include "app/compare/pairing/folder_scan.h"
#include "app/compare/pairing/natural_order.h"

#include <QDir>
#include <QHash>
#include <QSet>

#include <algorithm>

namespace flipside {
namespace {

void nameUniquely(std::vector<Draft>& drafts, const QStringList& folderOfVersion)
{
    QHash<std::pair<int, QString>, int> uses;
    QHash<std::pair<int, QString>, int> mainUses;
    for (const Draft& draft : drafts) {
        ++uses[{draft.pair.version, withoutExtension(draft.relative)}];
        mainUses[{draft.pair.version, withoutExtension(draft.relative)}] += !isOptional(draft.relative);
    }
    for (Draft& draft : drafts) {
        // The PSD beside a render does not change the render's name.
        const QString stem = withoutExtension(draft.relative);
        const int rivals = (isOptional(draft.relative) ? uses : mainUses)[{draft.pair.version, stem}];
        draft.pair.name = rivals > 1 ? draft.relative : stem;
    }
    // If versions share any name, all of their names start with their folder, so that they read alike.
    QSet<QString> taken;
    for (const Draft& draft : drafts)
        taken << draft.pair.name;
    for (Draft& draft : drafts) {
        const QString folder = folderOfVersion.value(draft.pair.version);
        if (size_t(taken.size()) < drafts.size() && !folder.isEmpty()) {
            draft.pair.name.prepend(folder + u'/');
            draft.pair.versionPrefix = folder.size() + 1;
        }
    }
    taken.clear();
    for (Draft& draft : drafts) {
        const QString wanted = draft.pair.name;
        for (int copy = 2; taken.contains(draft.pair.name); ++copy)
            draft.pair.name = wanted + u'-' + QString::number(copy);
        taken << draft.pair.name;
    }
}

} // namespace

QStringList shortNames(const QStringList& paths)
{
    QStringList names;
    for (int depth = 1; depth <= 4; ++depth) {
        names.clear();
        for (const QString& path : paths)
            names << QDir::cleanPath(QFileInfo(path).absoluteFilePath())
                         .section(u'/', -depth, -1, QString::SectionSkipEmpty);
        if (QSet(names.begin(), names.end()).size() == names.size())
            return names;
    }
    for (qsizetype i = 0; i < names.size(); ++i)
        names[i] = names[i].section(u'/', -1) + u'-' + QString::number(i + 1);
    return names;
}

void settle(std::vector<Draft> drafts, const QStringList& folderOfVersion, Pairing& pairing)
{
    std::ranges::stable_sort(drafts, [](const Draft& a, const Draft& b) {
        if (a.position != b.position)
            return naturalLess(a.position, b.position);
        return a.pair.version != b.pair.version ? a.pair.version < b.pair.version
                                                : naturalLess(a.pair.test, b.pair.test);
    });
    nameUniquely(drafts, folderOfVersion);
    const Draft* previous = nullptr;
    for (Draft& draft : drafts) {
        if (!previous || previous->position != draft.position || previous->pair.version == draft.pair.version)
            pairing.frames << (pairing.versions.size() == 1 ? draft.pair.name : withoutExtension(draft.position));
        draft.pair.index = int(pairing.pairs.size());
        draft.pair.frame = draft.pair.fileFrame = int(pairing.frames.size()) - 1;
        pairing.pairs.push_back(draft.pair);
        previous = &draft;
    }
}

} // namespace flipside
