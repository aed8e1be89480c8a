#include "app/compare/pairing/bystanders.h"

#include "app/compare/pairing/matching.h"
#include "app/compare/pairing/sequences.h"
#include "app/io/formats/formats.h"

#include <QSet>

namespace flipside {
namespace {

/// Whether a file's name has an ending, and another file has a second one in its place.
bool standsBeside(const QString& file, QLatin1String ending, QLatin1String otherEnding, const QSet<QString>& files)
{
    const qsizetype dot = file.lastIndexOf(u'.');
    return dot > 0 && QStringView(file).first(dot).endsWith(ending) &&
           files.contains(file.first(dot - ending.size()) + otherEnding + file.sliced(dot));
}

} // namespace

std::array<QStringList, 2> removeByProducts(QStringList& references, QStringList& tests)
{
    const QSet<QString> ofReference(references.cbegin(), references.cend());
    const QSet<QString> ofTest(tests.cbegin(), tests.cend());
    const auto isBeside = [](const QString& file, const QSet<QString>& files, const char* ending, const char* other) {
        return standsBeside(file, QLatin1String(ending), QLatin1String(other), files);
    };
    const auto isSurely = [&](const QString& file) {
        return std::ranges::any_of(std::array{&ofReference, &ofTest}, [&](const QSet<QString>* files) {
            return isBeside(file, *files, "-diff", "-actual") || isBeside(file, *files, "_compare", "_actual");
        });
    };
    // A test can have such a name too, and then it has a reference.
    QSet<QString> doubtful;
    for (const QString& file : std::as_const(tests)) {
        if (isBeside(file, ofTest, "-diff", "") || isBeside(file, ofTest, "_compare", ""))
            doubtful << file;
    }
    for (const Match& match : doubtful.isEmpty() ? std::vector<Match>() : matchFiles(references, tests, false)) {
        if (!match.reference.isEmpty())
            doubtful.remove(match.test);
    }
    const auto isLikely = [&](const QString& file) {
        const bool isCopy =
            isBeside(file, ofTest, "-expected", "-actual") || isBeside(file, ofTest, "-previous", "-actual");
        return doubtful.contains(file) || (isCopy && !ofReference.contains(file));
    };
    std::array<QStringList, 2> removed;
    for (int side = 0; side < 2; ++side) {
        QStringList kept;
        for (const QString& file : std::as_const(side == 0 ? references : tests))
            (isSurely(file) || (side == 1 && isLikely(file)) ? removed[side] : kept) << file;
        (side == 0 ? references : tests) = kept;
    }
    return removed;
}

void adoptRenders(std::vector<Draft>& strays, std::vector<Draft>& drafts)
{
    QSet<QString> formats;
    for (size_t i = 0; i < drafts.size() && !strays.empty(); ++i)
        formats << formatOfName(drafts[i].pair.reference) << formatOfName(drafts[i].pair.test);
    QHash<QStringList, qint64> firstFrames;
    for (const Draft& stray : strays) {
        const QString format = formatOfName(stray.relative);
        const std::optional<FrameName> name = FrameName::of(stray.relative);
        if (name && !firstFrames.contains({name->before, name->after}))
            firstFrames[{name->before, name->after}] = name->number;
        const bool isInSequence = name && firstFrames[{name->before, name->after}] != name->number;
        // With no other image anywhere, they are what there is to compare. No renderer writes a PSD.
        if (isInSequence || (drafts.empty() && format != "psd"))
            formats << format;
    }
    const auto renders = std::stable_partition(strays.begin(), strays.end(), [&](const Draft& stray) {
        return !formats.contains(formatOfName(stray.relative));
    });
    drafts.insert(drafts.end(), renders, strays.end());
    strays.erase(renders, strays.end());
}

} // namespace flipside
