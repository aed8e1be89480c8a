#include "app/report/writers.h"

#include "app/batch/results_json.h"
#include "app/compare/pairing/folder_scan.h"
#include "app/compare/pairing/pair_names.h"
#include "app/compare/pairing/patterns.h"
#include "app/io/formats/formats.h"
#include "app/io/modules.h"
#include "app/report/markdown.h"
#include "app/report/pdf_module.h"
#include "app/report/single_file.h"
#include "app/report/tables.h"

#include <QDir>

#include <filesystem>

namespace flipside {
namespace {

/// The same for every spelling of a path, whether or not it exists yet.
QString placeOf(const QString& path)
{
    if (path == "-")
        return "standard output";
    const QString whole = QDir::cleanPath(QFileInfo(path).absoluteFilePath());
    std::error_code error;
    const auto real = std::filesystem::weakly_canonical(QFile::encodeName(whole).toStdString(), error);
    // Two streams may lead to one terminal, and neither replaces anything.
    return error || isStream(path) ? whole : QFile::decodeName(real.c_str());
}

bool isSharedFile(const Writer& writer, const QString& path)
{
    const QString shared = writer.sharedFileVariable ? qEnvironmentVariable(writer.sharedFileVariable) : QString();
    return !shared.isEmpty() && placeOf(shared) == placeOf(path);
}

void writeOne(const Writer& writer, const WriterInput& input, const Outputs& outputs)
{
    const QString& path = input.destinations.*writer.path;
    if (path == "-")
        input.destinations.print(writer.content(input));
    else if (isSharedFile(writer, path))
        outputs.append(path, {}, (QFileInfo(path).size() > 0 ? "\n\n" : "") + writer.content(input));
    else
        outputs.write(path, writer.content(input));
}

/// For a run that ended before it knew its files: all that it could have read.
QStringList possibleInputs(const Inputs& inputs, const Destinations& destinations)
{
    QStringList paths = inputs.tests + QStringList(inputs.reference);
    for (const QString& input : QStringList(paths)) {
        const std::optional<PatternFiles> pattern = expandPattern(input);
        for (const QString& file : pattern                    ? pattern->files
                                   : QFileInfo(input).isDir() ? listImages(input).files
                                                              : QStringList())
            paths << (pattern ? pattern->folder : input + u'/') + file;
    }
    // A mask or a rules file may be anywhere.
    for (const Writer& writer : writers()) {
        const QFileInfo real(QFileInfo(destinations.*writer.path).canonicalFilePath());
        if (roleOf(real.fileName()) != FileRole::None || QStringList{"toml", "ocio", "ocioz"}.contains(real.suffix()))
            paths << real.filePath();
    }
    return paths;
}

} // namespace

const std::vector<Writer>& writers()
{
    using Kind = Writer::Kind;
    static const std::vector<Writer> all{
        {"json", "Results", "All results", Kind::Text, &Destinations::json,
         [](const WriterInput& in) { return jsonText(toJson(in.content.run)); }},
        {"csv", "Results", "A row for each pair", Kind::Text, &Destinations::csv,
         [](const WriterInput& in) { return csvText(in.content.run, in.content.registry); }},
        {"junit", "Results", "A test case for each pair", Kind::Text, &Destinations::junit,
         [](const WriterInput& in) { return junitText(in.content.run); }},
        {"html", "Results", "A report in one file, small enough to send", Kind::Document, &Destinations::html,
         [](const WriterInput& in) {
             return singleFileText(in.content, *in.assets, in.destinations.htmlSize(), in.destinations.html,
                                   in.execution);
         }},
        {"pdf", "Results", "A summary, and a page for each of the worst pairs", Kind::Document, &Destinations::pdf,
         [](const WriterInput& in) {
             return module<PdfModule>().report(in.content, *in.assets, in.destinations.pdfPairs);
         }},
        {"markdown", "Results", "A short summary for a pull request", Kind::Text, &Destinations::markdown,
         [](const WriterInput& in) { return markdownText(in.content); }, "GITHUB_STEP_SUMMARY"},
        {"report", "Results", "A report for people: index.html, results.json, results.csv and layered EXRs",
         Kind::Folder, &Destinations::report},
        {"figure", "Figure", "One frame's versions as enlarged crops with their scores, as a .pdf or a .png",
         Kind::Document, &Destinations::figure},
        {"maps", "Maps", "NAME.METRIC.exr: raw values in the channel Y", Kind::Folder, &Destinations::maps},
        {"heatmaps", "Maps", "NAME.METRIC.png in colour, and the exposure map for HDR", Kind::Folder,
         &Destinations::heatmaps},
        {"exposure-images", "Maps", "Both images and their error at each HDR exposure", Kind::Folder,
         &Destinations::exposureImages}};
    return all;
}

void checkPaths(const Destinations& destinations)
{
    const auto collision = [](const QString& place) {
        return Error(Text("Writing", "two outputs would both go to %1").arg(place));
    };
    QSet<QString> files;
    QSet<QString> folders; // The maps and the report may share one.
    for (const Writer& writer : writers()) {
        const QString& path = destinations.*writer.path;
        const bool isFolder = writer.kind == Writer::Kind::Folder;
        if (path.isEmpty())
            continue;
        if (path == "-" && (writer.kind != Writer::Kind::Text || !destinations.print))
            throw Error(Text("Writing", "the output '%1' needs a path").arg(writer.name));
        const QString place = placeOf(path);
        if (files.contains(place) || (!isFolder && folders.contains(place)))
            throw collision(place);
        (isFolder ? folders : files) << place;
    }
    // What a report folder holds. Its JSON and its CSV are the same as those outputs, so nothing is lost there.
    for (const auto& [name, twin] : {std::pair("/index.html", QString()),
                                     {"/pairs", QString()},
                                     {"/results.json", destinations.json},
                                     {"/results.csv", destinations.csv}}) {
        const QString place = destinations.report.isEmpty() ? QString() : placeOf(destinations.report + name);
        if (files.contains(place) && (twin.isEmpty() || placeOf(twin) != place))
            throw collision(place);
    }
    if (const QString& path = destinations.figure;
        !path.isEmpty() && !path.endsWith(".pdf", Qt::CaseInsensitive) && !path.endsWith(".png", Qt::CaseInsensitive))
        throw Error(Text("Writing", "the figure '%1' ends in neither .pdf nor .png").arg(path));
}

void checkWritable(const Destinations& destinations, const Outputs& outputs)
{
    for (const Writer& writer : writers()) {
        if (const QString& path = destinations.*writer.path;
            writer.kind != Writer::Kind::Folder && !path.isEmpty() && path != "-")
            OutputFailures().prepare(OutputFailures::Kind::Other, [&] { outputs.check(path); });
    }
}

void writeSummaries(const Destinations& destinations, Run& run, std::vector<PairAssets> assets,
                    const ReportFolder* folder, const Outputs& outputs, OutputFailures& failures,
                    const Execution& execution)
{
    for (size_t i = 0; i < assets.size(); ++i)
        assets[i].review = run.reviewOf(run.pairs[i]);
    const ReportContent content{run, assets, run.settings.registry(), destinations.heading};
    const WriterInput input{content, destinations, folder, execution};
    // An output that fails makes the run fail, which the others must say. So a file is written again if one after it
    // failed, and what cannot be taken back waits until the end.
    std::vector<const Writer*> streams;
    std::vector<std::pair<const Writer*, size_t>> written;
    const auto attempt = [&](const Writer& writer) {
        failures.noteIn(run);
        failures.attempt(OutputFailures::Kind::Other, [&] {
            writeOne(writer, input, outputs);
            written.emplace_back(&writer, run.notes.size());
        });
    };
    for (const Writer& writer : writers()) {
        const QString& path = destinations.*writer.path;
        if (path.isEmpty() || !writer.content || (writer.kind == Writer::Kind::Document && !folder))
            continue;
        if (path == "-" || isStream(path) || isSharedFile(writer, path))
            streams.push_back(&writer);
        else
            attempt(writer);
    }
    failures.noteIn(run);
    if (!destinations.report.isEmpty() && folder)
        failures.attempt(OutputFailures::Kind::Report, [&] {
            const std::optional<qint64> maxSize = destinations.maxSize;
            const qint64 size = maxSize ? fitFolder(content, assets, *folder, *maxSize) : 0;
            folder->commit(content);
            if (maxSize && size > *maxSize)
                throw scoresDoNotFit(destinations.report, size, *maxSize);
        });
    const auto files = written;
    for (const Writer* writer : streams)
        attempt(*writer);
    failures.noteIn(run);
    for (const auto& [writer, noteCount] : files) {
        if (noteCount != run.notes.size())
            attempt(*writer);
    }
}

void writeFailure(const Destinations& destinations, const Inputs& inputs, Shard shard, const Text& cause,
                  const MetricRegistry& registry, const QStringList& spared)
{
    Run run{.inputs = inputs,
            .folder = QDir::currentPath(),
            .settings = SettingsStack::of(registry),
            .versions = shortNames(inputs.tests),
            .shard = shard,
            .notes = {{"run-failed", cause}}};
    const Outputs outputs(spared + possibleInputs(inputs, destinations));
    OutputFailures failures;
    std::unique_ptr<ReportFolder> folder;
    failures.attempt(OutputFailures::Kind::Report, [&] {
        folder = destinations.assetFolder(outputs);
        if (folder)
            folder->prepare(shard);
    });
    writeSummaries(destinations, run, {}, folder.get(), outputs, failures, {});
}

} // namespace flipside
