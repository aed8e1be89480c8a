#include "app/compare/pairing/pairing.h"

#include "app/compare/pairing/bystanders.h"
#include "app/compare/pairing/folder_scan.h"
#include "app/compare/pairing/layer_pairing.h"
#include "app/compare/pairing/matching.h"
#include "app/compare/pairing/natural_order.h"
#include "app/compare/pairing/pair_names.h"
#include "app/compare/pairing/patterns.h"
#include "app/compare/pairing/sequences.h"
#include "app/compare/pairing/unread_files.h"
#include "app/io/file_errors.h"
#include "app/io/file_stamp.h"
#include "app/io/formats/formats.h"

#include <QDir>
#include <QHash>
#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace flipside {
namespace {

/// What one argument stands for.
struct Source {
    enum class Kind { File, Folder, Pattern };

    QString argument;
    Kind kind = Kind::File;
    QString prefix{}; ///< Of `files`.
    QStringList files{};
    QStringList unread{};
    QHash<QString, QString> matched{}; ///< By file: what a pattern's wildcards stood for.
    int wildcards = 0;
    QStringList others{};

    bool isFile() const { return kind == Kind::File; }
    QString pathOf(const QString& file) const { return file.isEmpty() ? file : isFile() ? argument : prefix + file; }
    /// A pattern that spells out an extension asks for such files.
    bool maySkip(const QString& file) const
    {
        return !isFile() && isOptional(file) && !(kind == Kind::Pattern && isOptional(argument));
    }
};

Text whyUnpaired(const Pair& pair, const Match& match)
{
    const QString path = pair.reference + pair.test;
    if (!match.rivals.isEmpty())
        return Text("Pairing",
                    "%1 is not paired because the match is ambiguous between %2. Rename or remove one of them.")
            .arg(path)
            .arg(match.rivals.join(", "));
    return (pair.test.isEmpty() ? Text("Pairing", "%1 has no test image with its name or frame number.")
                                : Text("Pairing", "%1 has no reference with its name or frame number."))
        .arg(path);
}

/// Pairs the files of two patterns by what their wildcards stood for.
std::vector<Match> matchPatterns(const Source& reference, const Source& test, bool alignStart)
{
    std::array<QStringList, 2> names;
    std::array<QHash<QString, QString>, 2> files;
    for (int side = 0; side < 2; ++side) {
        const Source& source = side == 0 ? reference : test;
        for (const QString& file : source.files) {
            const QString name =
                "_." + withoutExtension(source.matched[file]) + file.sliced(withoutExtension(file).size());
            if (files[side].contains(name))
                return matchFiles(reference.files, test.files, alignStart);
            names[side] << name;
            files[side][name] = file;
        }
    }
    std::vector<Match> matches = matchFiles(names[0], names[1], alignStart);
    for (Match& match : matches) {
        match.reference = files[0].value(match.reference);
        match.test = files[1].value(match.test);
        match.position.remove(0, 2);
        for (QString& rival : match.rivals)
            rival = files[0].value(rival, files[1].value(rival));
    }
    return matches;
}

/// Of `*.png` and `*-actual.png`, the first does not mean the second's files.
void dropOverlap(Source& wide, const Source& narrow)
{
    if (wide.kind != Source::Kind::Pattern || narrow.kind != Source::Kind::Pattern ||
        wide.files.size() <= narrow.files.size())
        return;
    QSet<QString> taken;
    for (const QString& file : narrow.files)
        taken << narrow.pathOf(file);
    wide.files.removeIf([&](const QString& file) { return taken.contains(wide.pathOf(file)); });
}

class Pairer {
public:
    Pairer(const Inputs& inputs, const PairingOptions& options, const QStringList& excluded, const Execution& execution)
        : inputs_(inputs), options_(options), alignStart_(options.alignStart),
          excluded_(excluded + inputs.tests << inputs.reference), execution_(execution)
    {
    }

    Pairing run()
    {
        reference_ = resolve(inputs_.reference, -1);
        std::vector<Source> tests;
        QStringList fileNames;
        for (const QString& argument : inputs_.tests) {
            Source& test = tests.emplace_back(resolve(argument, int(tests.size())));
            dropOverlap(reference_, test);
            dropOverlap(test, reference_);
            if (test.isFile())
                fileNames << test.files;
        }
        const QStringList labels = shortNames(inputs_.tests);
        // A few files against one reference are versions of a picture. Many are a sequence.
        const bool oneVersion =
            fileNames.size() == inputs_.tests.size() && (!reference_.isFile() || inputs_.tests.size() > 9);
        const std::vector<Match> ofFiles =
            reference_.isFile() || fileNames.isEmpty() ? std::vector<Match>() : matchEach(reference_.files, fileNames);
        size_t nextFile = 0;
        QStringList folderOfVersion;
        for (int i = 0; i < inputs_.tests.size(); ++i) {
            const Source& test = tests[i];
            const int version = oneVersion ? 0 : i;
            if (!oneVersion)
                folderOfVersion << (labels.size() == 1                  ? QString()
                                    : test.kind == Source::Kind::Folder ? labels[i]
                                                                        : labels[i].section(u'/', 0, -2));
            if (!test.isFile())
                addFolderOrPattern(test, version);
            else if (reference_.isFile())
                addAgainstFile(test, version, oneVersion ? labels[i] : QString());
            else
                addMatches({ofFiles.at(nextFile++)}, test, version);
        }
        adoptRenders(strays_, drafts_);
        for (int version = 0; version < int(tests.size()); ++version) {
            if (!tests[version].isFile())
                lookAtLeftOvers(tests[version], version);
        }
        finishSkipped();
        pairing_.versions = oneVersion ? shortNames({QFileInfo(inputs_.tests[0]).absolutePath()}) : labels;
        settle(std::move(drafts_), folderOfVersion, pairing_);
        addNotes();
        return pairing_;
    }

private:
    /// The reference's version is -1.
    Source resolve(const QString& argument, int version)
    {
        const QFileInfo info(argument);
        if (info.isDir())
            return listFolder(argument, version);
        if (const std::optional<PatternFiles> pattern = expandPattern(argument)) {
            Source source{argument, Source::Kind::Pattern, pattern->folder, pattern->files, pattern->unread,
                          {},       pattern->wildcards};
            for (qsizetype i = 0; i < source.files.size(); ++i)
                source.matched[source.files[i]] = pattern->matched[i];
            return source;
        }
        if (version < 0 && options_.allowsNoReference && !info.exists() && withoutExtension(argument) == argument &&
            std::ranges::all_of(inputs_.tests, inputExists)) {
            pairing_.notes.push_back(
                {"no-reference",
                 Text("Pairing", "%1 So every test is new.")
                     .arg(cannotRead(argument, whyMissing(argument, Text("Pairing", "there is no such file or folder")))
                              .text())});
            return {argument, Source::Kind::Folder, argument + u'/'};
        }
        // An image that is missing fails its own pair, so that the results say so.
        if (!info.exists() && (!reference_.isFile() || withoutExtension(argument) == argument))
            throw cannotRead(argument, whyMissing(argument, Text("Pairing", "there is no such file or folder")));
        return {.argument = argument, .files = {info.fileName()}};
    }

    Source listFolder(const QString& argument, int version)
    {
        const Listing listing =
            listImages(argument, version < 0 ? excluded_ + options_.otherReferences : excluded_, execution_);
        Source source{argument, Source::Kind::Folder, argument.endsWith(u'/') ? argument : argument + u'/',
                      listing.files, listing.unread};
        source.others = listing.others;
        if (version < 0)
            pairing_.rulesFiles = listing.rulesFiles;
        const QDir real(QFileInfo(argument).canonicalFilePath());
        QSet<QString> masks;
        for (const QString& mask : options_.masks)
            masks << real.relativeFilePath(QFileInfo(mask).canonicalFilePath());
        source.files.removeIf([&](const QString& file) { return masks.contains(file); });
        for (const auto& [folder, cause] : listing.unreadable) {
            const Text problem = cannotRead(QDir(argument).filePath(folder), cause).text();
            if (folder.isEmpty())
                throw Error(problem);
            Pair pair{.version = std::max(0, version), .problem = problem};
            (version < 0 ? pair.reference : pair.test) = source.pathOf(folder);
            drafts_.push_back({pair, folder, folder + (version < 0 ? "/reference" : "/test")});
        }
        return source;
    }

    void addFolderOrPattern(Source test, int version)
    {
        Source reference = reference_;
        if (test.argument != reference.argument) {
            const auto [ofReference, ofTest] = removeByProducts(reference.files, test.files);
            skip(reference, reference.isFile() ? QStringList() : ofReference);
            skip(test, ofTest);
        }
        if (reference.isFile())
            addAgainstFile(test, version, {});
        else if (test.wildcards > 0 && test.wildcards == reference.wildcards)
            addMatches(matchPatterns(reference, test, alignStart_), test, version);
        else
            addMatches(matchFiles(reference.files, test.files, alignStart_), test, version);
    }

    void lookAtLeftOvers(const Source& test, int version)
    {
        if (std::ranges::none_of(drafts_, [&](const Draft& draft) {
                return draft.pair.version == version && !draft.pair.test.isEmpty();
            }))
            emptyTests_ << test.argument;
        std::array<LeftOverFiles, 2> files{
            {{reference_.prefix, reference_.unread, reference_.others}, {test.prefix, test.unread, test.others}}};
        for (const Draft& stray : strays_) {
            if (stray.pair.version == version)
                files[stray.pair.test.isEmpty() ? 0 : 1].skipped << stray.relative;
        }
        skip(reference_, files[0].skipped);
        skip(test, files[1].skipped);
        if (test.argument != reference_.argument)
            compareUnreadFiles(files[0], files[1], version, alignStart_, pairing_, execution_);
    }

    void skip(const Source& source, const QStringList& files)
    {
        for (const QString& file : files)
            pairing_.skipped << source.pathOf(file);
    }

    void addAgainstFile(const Source& test, int version, const QString& nameInSequence)
    {
        const bool hasRenders = !std::ranges::all_of(test.files, isOptional);
        for (const QString& file : test.files) {
            if (test.maySkip(file) && hasRenders && QFileInfo(file).suffix() != QFileInfo(inputs_.reference).suffix()) {
                skip(test, {file});
                continue;
            }
            const QString relative = nameInSequence.isEmpty() ? file : nameInSequence;
            const QString position = !test.isFile() || !nameInSequence.isEmpty() ? relative : reference_.files.front();
            drafts_.push_back({{.reference = inputs_.reference,
                                .test = test.pathOf(file),
                                .version = version,
                                .place = withoutExtension(reference_.files.front())},
                               relative,
                               position});
        }
    }

    void addMatches(const std::vector<Match>& matches, const Source& test, int version)
    {
        for (const Match& match : matches) {
            Pair pair{
                .reference = reference_.pathOf(match.reference), .test = test.pathOf(match.test), .version = version};
            pair.place = withoutExtension(match.reference.isEmpty() ? match.test : match.reference);
            if (match.reference.isEmpty() || match.test.isEmpty()) {
                pair.problem = whyUnpaired(pair, match);
                pair.isAmbiguous = !match.rivals.isEmpty();
            }
            ruleOfTest_[pair.test] = match.rule;
            const bool mayBeStray =
                !pair.isComplete() && (reference_.maySkip(match.reference) || test.maySkip(match.test));
            (mayBeStray ? strays_ : drafts_)
                .push_back({pair, match.test.isEmpty() ? match.reference : match.test, match.position});
        }
    }

    void finishSkipped()
    {
        pairing_.skipped.removeDuplicates();
        std::ranges::sort(pairing_.skipped, naturalLess);
        if (!drafts_.empty())
            return;
        if (pairing_.skipped.isEmpty())
            throw Error(Text("Pairing", "No pair was found: there is no image in %1.").arg(inputs_.tests.join(", ")));
        throw Error(withReaderHint(
            Text("Pairing", "No pair was found. These files have no partner, or are of a kind that is not read: %1.")
                .arg(pairing_.skipped.mid(0, 8).join(", ")),
            pairing_.skipped));
    }

    void addNotes()
    {
        const auto noteOn = [&](Match::Rule rule, const char* code, const Text& text) {
            const auto isByIt = [&](const Pair& pair) {
                return pair.isComplete() && ruleOfTest_.value(pair.test) == rule;
            };
            if (const auto first = std::ranges::find_if(pairing_.pairs, isByIt); first != pairing_.pairs.end())
                pairing_.notes.push_back({code, text.arg(first->reference)
                                                    .arg(first->test)
                                                    .arg(double(std::ranges::count_if(pairing_.pairs, isByIt)))});
        };
        noteOn(Match::Rule::Tokens, "paired-by-tokens",
               Text("Pairing", "Paired by the part that their names share: %1 with %2 (%3 in all)."));
        noteOn(Match::Rule::Frame, "paired-by-number",
               Text("Pairing", "Paired by frame number, not by name: %1 with %2 (%3 in all)."));
        // Allowing for a missing test is not allowing for a renderer that made nothing.
        for (const QString& test : std::as_const(emptyTests_))
            pairing_.notes.push_back({"no-test", Text("Pairing", "There is no test image in %1.").arg(test)});
        if (const auto patterns = guessExpandedPatterns(QStringList(inputs_.reference) + inputs_.tests))
            pairing_.notes.push_back(
                {"shell-expanded",
                 Text("Pairing", "Every file is compared against the first, %1. To compare two sequences, name their "
                                 "folders or quote the patterns: %2")
                     .arg(inputs_.reference)
                     .arg("flipside-cli compare " + shellQuoted(patterns->first) + u' ' +
                          shellQuoted(patterns->second))});
    }

    const Inputs& inputs_;
    const PairingOptions& options_;
    bool alignStart_;
    QStringList excluded_;
    const Execution& execution_;
    Source reference_;
    std::vector<Draft> drafts_;
    std::vector<Draft> strays_; ///< See adoptRenders().
    QHash<QString, Match::Rule> ruleOfTest_;
    QStringList emptyTests_;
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

QStringList Pair::spellingsOf(const QString& version, const QString& path, const QString& layerName) const
{
    QStringList names{path};
    for (const QString& file : {test, reference}) {
        if (const qsizetype dot = file.lastIndexOf(u'.');
            dot > file.lastIndexOf(u'/') && !names.contains(path + file.sliced(dot)))
            names << path + file.sliced(dot);
    }
    for (const QString& one : layerName.isEmpty() ? QStringList() : names)
        names << one + " [" + layerName + u']';
    for (const QString& one : version.isEmpty() ? QStringList() : names)
        names << version + one;
    return names;
}

bool PairingOptions::splitsIntoLayers(const Pair& pair) const
{
    for (const QString& folder : allLayersIn.empty() ? QStringList() : foldersAbove(pair.placeOrName())) {
        if (const auto found = allLayersIn.find(folder); found != allLayersIn.end())
            return found->second;
    }
    return allLayers;
}

QString Pair::label() const
{
    return layer && !layer->isEmpty() ? name + " [" + *layer + u']' : name;
}

QString Pair::fileStem() const
{
    static const QRegularExpression unsafe(R"([^\w. -])");
    if (!layer || layer->isEmpty())
        return name;
    // A layer's name comes out of a file, and may be anything. A hash keeps two that were changed apart.
    const QString safe = QString(*layer).replace(unsafe, "_").right(80);
    return name + u'@' + safe +
           (safe == *layer ? QString() : u'~' + digestOf(asBytes(layer->toUtf8())).toHex().first(6));
}

QStringList Pairing::files() const
{
    QStringList paths = skipped;
    for (const Pair& pair : pairs)
        paths << pair.reference << pair.test;
    paths.removeDuplicates();
    paths.removeAll(QString());
    return paths;
}

Pairing pairInputs(const Inputs& inputs, const PairingOptions& options, const QStringList& excluded,
                   const Execution& execution)
{
    const Inputs both{inputs.reference, inputs.tests.isEmpty() ? QStringList(inputs.reference) : inputs.tests};
    Pairing pairing = Pairer(both, options, excluded, execution).run();
    for (Pair& pair : pairing.pairs) {
        pair.isAlone = inputs.tests.isEmpty() && pair.isComplete();
        if (pair.isAlone)
            pair.test.clear();
    }
    if (options.allLayers || !options.allLayersIn.empty())
        splitIntoLayers(pairing, options, execution);
    linkFrames(pairing.pairs);
    return pairing;
}

} // namespace flipside
