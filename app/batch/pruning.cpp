#include "app/batch/pruning.h"

#include "app/compare/pairing/folder_scan.h"
#include "app/compare/pairing/matching.h"
#include "app/io/formats/formats.h"

#include <QDir>

namespace flipside {

PruneGuard::PruneGuard(Engine& engine, const Inputs& inputs, const Pairing& pairing, const Execution& execution)
    : inputs_(inputs), referencePattern_(expandPattern(inputs.reference)),
      testPattern_(expandPattern(inputs.tests.front()))
{
    const auto isUnreadFolder = [](const Pair& pair) {
        return !pair.isComplete() && pair.place.isEmpty() && !pair.test.isEmpty();
    };
    const auto hasReadableTest = [&](const Pair& pair) {
        try {
            return !pair.test.isEmpty() && engine.images().get(pair.test, {.ignoreColorTags = true}, execution);
        } catch (const Error&) {
            return false;
        }
    };
    if (const auto folder = std::ranges::find_if(pairing.pairs, isUnreadFolder); folder != pairing.pairs.end())
        objection_ = Text("Approving", "The folder %1 cannot be read, so nothing is pruned.").arg(folder->test);
    else if (std::ranges::none_of(pairing.pairs, hasReadableTest))
        objection_ = Text("Approving", "There is no test that can be read, so nothing is pruned.");
    if (testPattern_)
        lookBeyondPattern(pairing, *testPattern_, execution);
}

void PruneGuard::lookBeyondPattern(const Pairing& pairing, const PatternFiles& tests, const Execution& execution)
{
    const QDir referenceFolder(referencePattern_ ? referencePattern_->folder : inputs_.reference);
    const QDir testFolder(tests.folder);
    QHash<QString, QString> references;
    QSet<QString> wholePaths;
    for (const Pair& pair : pairing.pairs) {
        if (const QString whole = QFileInfo(pair.reference).absoluteFilePath(); !pair.reference.isEmpty()) {
            references[referenceFolder.relativeFilePath(whole)] = pair.reference;
            wholePaths << QDir::cleanPath(whole);
        }
    }
    QStringList files = listImages(testFolder.path(), {}, execution).files;
    files.removeIf(
        [&](const QString& file) { return wholePaths.contains(QDir::cleanPath(testFolder.absoluteFilePath(file))); });
    for (const Match& match : matchFiles(references.keys(), files, false)) {
        if (!match.reference.isEmpty() && (!match.test.isEmpty() || !match.rivals.isEmpty()))
            partnersOutside_[references[match.reference]] =
                testFolder.filePath(match.test.isEmpty() ? match.rivals.back() : match.test);
    }
    // They spell one test in two ways, as *-expected.png and *-actual.png do. One that is merely narrower is no twin.
    arePatternsTwins_ = referencePattern_ && referencePattern_->wildcards == tests.wildcards &&
                        std::ranges::any_of(pairing.pairs, &Pair::isComplete) &&
                        !fitsPattern(tests.files.front(), inputs_.reference, *referencePattern_);
}

Text PruneGuard::reasonToKeep(const QString& reference) const
{
    const QString relative = QDir(referencePattern_ ? referencePattern_->folder : inputs_.reference)
                                 .relativeFilePath(QFileInfo(reference).absoluteFilePath());
    const QString& given = inputs_.tests.front();
    const QDir tests(testPattern_ ? testPattern_->folder : given);
    const QString stem = withoutExtension(relative);
    for (const QString& folder : foldersAbove(relative)) {
        const QFileInfo info(tests.filePath(folder.chopped(1)));
        if ((info.isSymLink() && !info.exists()) || (info.exists() && !(info.isReadable() && info.isExecutable())))
            return Text("Approving", "Its test may be in %1, which cannot be read.").arg(info.filePath());
    }
    if (partnersOutside_.contains(reference))
        return Text("Approving", "Its test may be %1, which took no part.").arg(partnersOutside_[reference]);
    const QStringList extensions = imageExtensions() << QFileInfo(relative).suffix();
    bool isInPattern = false;
    for (const QString& extension : extensions) {
        if (const QString path = tests.filePath(stem + u'.' + extension);
            QFileInfo::exists(path) && QFileInfo(path) != QFileInfo(reference))
            return Text("Approving", "Its test may be %1, which took no part.").arg(path);
        isInPattern |= testPattern_ && fitsPattern(stem + u'.' + extension, given, *testPattern_);
    }
    if (testPattern_ && !isInPattern && !arePatternsTwins_)
        return Text("Approving", "Its test would be outside the pattern %1.").arg(given);
    return {};
}

} // namespace flipside
