#include "app/compare/pairing.h"

#include "app/compare/folder_scan.h"
#include "app/compare/matching.h"
#include "app/compare/natural_order.h"
#include "app/io/file_errors.h"

#include <QDir>
#include <QHash>
#include <QSet>

#include <algorithm>

namespace flipside {
namespace {

/// A pair before it has its place and its name.
struct Draft {
    Pair pair;
    QString relative;
    QString position;
};

/// As many of each path's last parts as tell the paths apart.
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

void nameUniquely(std::vector<Draft>& drafts, const QStringList& folderOfVersion)
{
    QHash<std::pair<int, QString>, int> uses;
    for (const Draft& draft : drafts)
        ++uses[{draft.pair.version, withoutExtension(draft.relative)}];
    for (Draft& draft : drafts) {
        const QString stem = withoutExtension(draft.relative);
        draft.pair.name = uses[{draft.pair.version, stem}] > 1 ? draft.relative : stem;
    }
    // If versions share any name, all of their names start with their folder, so that they read alike.
    QSet<QString> taken;
    for (const Draft& draft : drafts)
        taken << draft.pair.name;
    for (Draft& draft : drafts) {
        const QString folder = folderOfVersion.value(draft.pair.version);
        if (size_t(taken.size()) < drafts.size() && !folder.isEmpty())
            draft.pair.name.prepend(folder + u'/');
    }
    taken.clear();
    for (Draft& draft : drafts) {
        const QString wanted = draft.pair.name;
        for (int copy = 2; taken.contains(draft.pair.name); ++copy)
            draft.pair.name = wanted + u'-' + QString::number(copy);
        taken << draft.pair.name;
    }
}

Text whyUnpaired(const Pair& pair, const Match& match)
{
    const QString path = pair.reference + pair.test;
    if (!match.rivals.isEmpty())
        return Text("Pairing",
                    "%1 is not paired because the match is ambiguous between %2. Rename or remove one of them.")
            .arg(path)
            .arg(match.rivals.mid(0, 8).join(", "));
    return (pair.test.isEmpty() ? Text("Pairing", "%1 has no test image with its name or frame number.")
                                : Text("Pairing", "%1 has no reference with its name or frame number."))
        .arg(path);
}

class Pairer {
public:
    Pairer(const Inputs& inputs, bool alignStart, const QStringList& excluded, const Execution& execution)
        : inputs_(inputs), alignStart_(alignStart), excluded_(excluded + inputs.tests << inputs.reference),
          execution_(execution)
    {
    }

    Pairing run()
    {
        const bool referenceIsFolder = QFileInfo(inputs_.reference).isDir();
        for (const QString& path : QStringList(inputs_.reference) + inputs_.tests) {
            // An image that is missing fails its own pair, so that the results say so.
            if (!QFileInfo::exists(path) && (referenceIsFolder || withoutExtension(path) == path))
                throw cannotRead(path, whyMissing(path, Text("Pairing", "there is no such file or folder")));
        }
        const QStringList references = list(inputs_.reference, 0);
        const QStringList labels = shortNames(inputs_.tests);
        QStringList fileNames;
        for (const QString& test : inputs_.tests) {
            if (const QFileInfo info(test); !info.isDir())
                fileNames << info.fileName();
        }
        // A few files against one reference are versions of a picture. Many are a sequence.
        const bool oneVersion =
            fileNames.size() == inputs_.tests.size() && (referenceIsFolder || inputs_.tests.size() > 9);
        const std::vector<Match> ofFiles =
            referenceIsFolder && !fileNames.isEmpty() ? matchEach(references, fileNames) : std::vector<Match>();
        size_t nextFile = 0;
        QStringList folderOfVersion;
        for (int i = 0; i < inputs_.tests.size(); ++i) {
            const QString& test = inputs_.tests[i];
            const int version = oneVersion ? 0 : i;
            const bool isFolder = QFileInfo(test).isDir();
            if (!oneVersion)
                folderOfVersion << (labels.size() == 1 ? QString()
                                    : isFolder         ? labels[i]
                                                       : labels[i].section(u'/', 0, -2));
            if (!referenceIsFolder)
                addAgainstFile(test, version, oneVersion ? labels[i] : QString());
            else if (isFolder)
                addMatches(matchFiles(references, list(test, version), alignStart_), test, version);
            else
                addMatches({ofFiles.at(nextFile++)}, test, version);
        }
        if (drafts_.empty())
            throw Error(Text("Pairing", "No pair was found: there is no image in %1.").arg(inputs_.tests.join(", ")));
        pairing_.versions = oneVersion ? shortNames({QFileInfo(inputs_.tests[0]).absolutePath()}) : labels;
        finish(folderOfVersion);
        return pairing_;
    }

private:
    static QString pathIn(const QString& input, const QString& relative, bool isFolder)
    {
        return relative.isEmpty()     ? QString()
               : !isFolder            ? input
               : input.endsWith(u'/') ? input + relative
                                      : input + u'/' + relative;
    }

    QStringList list(const QString& input, int version)
    {
        const QFileInfo info(input);
        if (!info.isDir())
            return {info.fileName()};
        const Listing listing = listImages(input, excluded_, execution_);

        for (const auto& [folder, cause] : listing.unreadable) {
            const Text problem = cannotRead(QDir(input).filePath(folder), cause).text();
            if (folder.isEmpty())
                throw Error(problem);
            Pair pair{.version = version, .problem = problem};
            (input == inputs_.reference ? pair.reference : pair.test) = pathIn(input, folder, true);
            drafts_.push_back({pair, folder, folder + (input == inputs_.reference ? "/reference" : "/test")});
        }
        return listing.files;
    }

    void addAgainstFile(const QString& test, int version, const QString& nameInSequence)
    {
        const bool isFolder = QFileInfo(test).isDir();
        for (const QString& file : list(test, version)) {
            const QString relative = nameInSequence.isEmpty() ? file : nameInSequence;
            const QString position =
                isFolder || !nameInSequence.isEmpty() ? relative : QFileInfo(inputs_.reference).fileName();
            drafts_.push_back(
                {{.reference = inputs_.reference, .test = pathIn(test, file, isFolder), .version = version},
                 relative,
                 position});
        }
    }

    void addMatches(const std::vector<Match>& matches, const QString& test, int version)
    {
        const bool isFolder = QFileInfo(test).isDir();
        for (const Match& match : matches) {
            Pair pair{.reference = pathIn(inputs_.reference, match.reference, true),
                      .test = pathIn(test, match.test, isFolder),
                      .version = version};
            if (match.reference.isEmpty() || match.test.isEmpty())
                pair.problem = whyUnpaired(pair, match);
            drafts_.push_back({pair, match.test.isEmpty() ? match.reference : match.test, match.position});
        }
    }

    void finish(const QStringList& folderOfVersion)
    {
        std::ranges::stable_sort(drafts_, [](const Draft& a, const Draft& b) {
            if (a.position != b.position)
                return naturalLess(a.position, b.position);
            return a.pair.version != b.pair.version ? a.pair.version < b.pair.version
                                                    : naturalLess(a.pair.test, b.pair.test);
        });
        nameUniquely(drafts_, folderOfVersion);
        const Draft* previous = nullptr;
        for (Draft& draft : drafts_) {
            if (!previous || previous->position != draft.position || previous->pair.version == draft.pair.version)
                pairing_.frames << (pairing_.versions.size() == 1 ? draft.pair.name : withoutExtension(draft.position));
            draft.pair.index = int(pairing_.pairs.size());
            draft.pair.frame = int(pairing_.frames.size()) - 1;
            pairing_.pairs.push_back(draft.pair);
            previous = &draft;
        }
    }

    const Inputs& inputs_;
    bool alignStart_;
    QStringList excluded_;
    const Execution& execution_;
    std::vector<Draft> drafts_;
    Pairing pairing_;
};

} // namespace

Inputs Inputs::absolute() const
{
    const auto resolve = [](const QString& path) { return QFileInfo(path).absoluteFilePath(); };
    Inputs result{resolve(reference), tests};
    std::ranges::transform(tests, result.tests.begin(), resolve);
    return result;
}

QStringList Pairing::files() const
{
    QStringList paths;
    for (const Pair& pair : pairs)
        paths << pair.reference << pair.test;
    paths.removeDuplicates();
    paths.removeAll(QString());
    return paths;
}

Pairing pairInputs(const Inputs& inputs, bool alignStart, const QStringList& excluded, const Execution& execution)
{
    return Pairer(inputs, alignStart, excluded, execution).run();
}

} // namespace flipside
