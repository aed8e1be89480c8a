#include "app/compare/other_references.h"

#include "app/compare/settings/fingerprint.h"
#include "app/io/file_errors.h"
#include "app/io/file_stamp.h"
#include "app/io/formats/formats.h"

#include <QDir>

namespace flipside {
namespace {

/// By the name of its first reference or of its test, in any format. Empty if the folder has none.
QString referenceIn(const QString& folder, const Pair& pair, const OtherReferences& others)
{
    if (QFileInfo(folder).isFile())
        return folder;
    const QStringList extensions =
        QStringList{QFileInfo(pair.reference).suffix(), QFileInfo(pair.test).suffix()} + imageExtensions();
    for (const QString& name : {pair.placeOrName(), pair.name.sliced(pair.versionPrefix)}) {
        if (!name.startsWith(others.subfolder))
            continue;
        const QString stem = QDir(folder).filePath(others.toReferences + name.sliced(others.subfolder.size()));
        for (const QString& extension : extensions) {
            if (QString path = stem + u'.' + extension; QFileInfo(path).isFile())
                return path;
        }
    }
    return {};
}

} // namespace

std::vector<Pair> withOtherReferences(const Pair& pair, const Settings& settings)
{
    std::vector<Pair> pairs;
    if (pair.test.isEmpty() || pair.isAlone || pair.isAmbiguous)
        return pairs;
    for (const QString& folder : settings.otherReferences.folders) {
        Pair other = pair;
        other.problem = {};
        other.reference = referenceIn(folder, pair, settings.otherReferences);
        if (other.reference.isEmpty())
            continue;
        if (pair.previous) {
            Pair previous = *pair.previous;
            if (const QString path = referenceIn(folder, previous, settings.otherReferences); !path.isEmpty())
                previous.reference = path;
            other.previous = std::make_shared<const Pair>(previous);
        }
        pairs.push_back(other);
    }
    return pairs;
}

QStringList filesOfOtherReferences(const std::vector<Pair>& pairs, const SettingsStack& settings)
{
    QStringList files;
    if (settings.allValuesOf("also-reference").isEmpty())
        return files;
    for (const Pair& pair : pairs)
        std::ranges::transform(withOtherReferences(pair, settings.forPair(pair)), std::back_inserter(files),
                               &Pair::reference);
    return files;
}

QString digestOfOtherReferences(const Settings& settings, const Pair& pair)
{
    QStringList parts;
    for (const Pair& other : withOtherReferences(pair, settings)) {
        parts << rememberedDigestOf(other.reference).toHex();
        if (other.previous)
            parts << rememberedDigestOf(other.previous->reference).toHex();
    }
    if (parts.isEmpty())
        return {};
    for (const Threshold& limit : settings.thresholds)
        parts << limit.toString() << QString::number(int(limit.failsWhen));
    for (const auto& [kind, outcome] : settings.treatments.chosen.asKeyValueRange())
        parts << kind << outcomeNames[int(outcome)];
    return hashOf(parts);
}

void checkOtherReferences(const Settings& settings)
{
    for (const QString& folder : settings.otherReferences.folders) {
        if (!QFileInfo::exists(folder))
            throw cannotRead(folder, whyMissing(folder, Text("Pairing", "there is no such file or folder")));
    }
}

} // namespace flipside
