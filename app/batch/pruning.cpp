#include "app/batch/pruning.h"

#include "app/compare/pairing/folder_scan.h"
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
    const QStringList extensions = imageExtensions() << QFileInfo(relative).suffix();
    bool isInPattern = false;
    for (const QString& extension : extensions) {
        if (const QString path = tests.filePath(stem + u'.' + extension); QFileInfo::exists(path))
            return Text("Approving", "Its test may be %1, which took no part.").arg(path);
        isInPattern |= testPattern_ && fitsPattern(stem + u'.' + extension, given, *testPattern_);
    }
    // Two patterns may spell one test in two ways, as *-expected.png and *-actual.png do.
    if (testPattern_ && !isInPattern && !(referencePattern_ && referencePattern_->wildcards == testPattern_->wildcards))
        return Text("Approving", "Its test would be outside the pattern %1.").arg(given);
    return {};
}

} // namespace flipside
