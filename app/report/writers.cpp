#include "app/report/writers.h"

#include "app/batch/results_json.h"
#include "app/io/modules.h"
#include "app/report/markdown.h"
#include "app/report/pdf_module.h"
#include "app/report/single_file.h"
#include "app/report/tables.h"

#include <QFileInfo>

namespace flipside {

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
        {"markdown", "Results", "A short summary for a pull request", Kind::Text, &Destinations::markdown,
         [](const WriterInput& in) { return markdownText(in.content); }},
        {"html", "Results", "A report in one file, small enough to send", Kind::Document, &Destinations::html,
         [](const WriterInput& in) {
             return singleFileText(in.content, *in.assets, in.destinations.htmlSize(), in.destinations.html,
                                   in.execution);
         }},
        {"pdf", "Results", "A summary, and a page for each of the worst pairs", Kind::Document, &Destinations::pdf,
         [](const WriterInput& in) {
             return module<PdfModule>().report(in.content, *in.assets, in.destinations.pdfPairs);
         }},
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
    QSet<QString> taken;
    const auto take = [&](const QString& path) {
        const QString place = path == "-" ? "standard output" : QFileInfo(path).absoluteFilePath();
        if (taken.contains(place))
            throw Error(Text("Writing", "two outputs would both go to %1").arg(place));
        taken << place;
    };
    for (const Writer& writer : writers()) {
        const QString& path = destinations.*writer.path;
        if (path.isEmpty() || (writer.kind == Writer::Kind::Folder && !writer.needsNoImages()))
            continue;
        if (path == "-" && (writer.kind != Writer::Kind::Text || !destinations.print))
            throw Error(Text("Writing", "the output '%1' needs a path").arg(writer.name));
        take(path);
    }
    if (!destinations.report.isEmpty())
        take(destinations.report + "/index.html");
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
    const ReportContent content{run, assets, run.settings.registry(), destinations.heading};
    const WriterInput input{content, destinations, folder, execution};
    for (const Writer& writer : writers()) {
        const QString& path = destinations.*writer.path;
        if (path.isEmpty() || !writer.content || (writer.kind == Writer::Kind::Document && !folder))
            continue;
        failures.noteIn(run);
        failures.attempt(OutputFailures::Kind::Other, [&] {
            if (path == "-")
                destinations.print(writer.content(input));
            else
                outputs.write(path, writer.content(input));
        });
    }
    failures.noteIn(run);
    if (destinations.report.isEmpty())
        return;
    failures.attempt(OutputFailures::Kind::Report, [&] {
        const std::optional<qint64> maxSize = destinations.maxSize;
        const qint64 size = maxSize ? fitFolder(content, assets, *folder, *maxSize) : 0;
        folder->commit(content);
        if (maxSize && size > *maxSize)
            throw scoresDoNotFit(destinations.report, size, *maxSize);
    });
}

} // namespace flipside
