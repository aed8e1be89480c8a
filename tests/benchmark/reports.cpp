#include "app/report/sizes.h"
#include "tests/benchmark/benchmark.h"

#include <QDirIterator>

namespace flipside::bench {

void benchReports(const Setup& setup)
{
    heading("Reports of " + setup.pairs.back().tests[0].section(u'/', -2));
    row({}, {"size", "time", "of scoring"});
    for (const int count : {10, 100}) {
        const Inputs folders =
            linkSequences(setup.pairs.back(), setup.scratch + "/reported" + QString::number(count), count);
        const QStringList scoring{cliPath(), "compare", folders.reference, folders.tests[0], "--backend", "cpu"};
        for (const QString& option : count == 10 ? QStringList{"--html", "--pdf", "--report"} : QStringList{"--html"}) {
            QDir folder(setup.scratch + "/written");
            const double alone = runTimed(scoring).seconds;
            const double seconds = runTimed(scoring + QStringList{option, folder.filePath("report")}).seconds;
            qint64 bytes = 0;
            for (QDirIterator file(folder.path(), QDir::Files, QDirIterator::Subdirectories); file.hasNext();)
                bytes += file.nextFileInfo().size();
            folder.removeRecursively();
            row(QStringLiteral("%1, %2 pairs").arg(option).arg(count),
                {sizeInWords(bytes), milliseconds(seconds), ratio(seconds / alone)});
        }
    }
}

} // namespace flipside::bench
