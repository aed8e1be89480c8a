#include "app/cli/commands.h"
#include "app/cli/option_set.h"
#include "app/compare/rectangles.h"
#include "app/compare/resources.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QSet>

namespace flipside::cli {
namespace {

constexpr double hugeNumber = 1e300;

void addCommon(OptionSet& options, Invocation& invocation)
{
    options.group("General");
    options.integer("--threads", "N", "Threads to use (default: every core)", 0, 1024,
                    [&](int value) { invocation.threads = value; });
    options.flag("-q,--quiet", "Print only warnings and errors", invocation.quiet);
}

void addGpu(OptionSet& options, GpuOptions& target)
{
    options.path("--gpu", "N|NAME", "A GPU's number or a part of its name, as 'flipside-cli gpu' lists them",
                 target.adapter);
}

void addParameter(OptionSet& options, const MetricInfo& metric, const ParameterInfo& parameter,
                  QMap<QString, Parameters>& target)
{
    QString names = "--" + optionName(metric, parameter);
    if (!parameter.option.isEmpty() && !options.has("--" + parameter.option) &&
        parameter.option != optionName(metric, parameter))
        names.prepend("--" + parameter.option + u',');
    QStringList parts;
    for (const TuplePart& part : parameter.parts)
        parts << part.key.toUpper();
    QStringList choices;
    for (const NamedValue& choice : parameter.choices)
        choices << choice.value.toString();
    const bool isTuple = parameter.type == ParameterInfo::Type::Tuple;
    const QString type = isTuple                                         ? parts.join(u' ')
                         : parameter.type == ParameterInfo::Type::Choice ? choices.join(u'|')
                                                                         : "N";
    options.values(names, type, parameter.description.english(), isTuple ? int(parts.size()) : 1,
                   [&, isTuple](const QStringList& values) {
                       target[metric.id][parameter.key] =
                           checkedValue(parameter, isTuple ? QVariant(values) : QVariant(values.front()));
                   });
}

/// Comes last, so that a plugin's short name never takes one of the program's.
void addParameters(OptionSet& options, const MetricRegistry& registry, QMap<QString, Parameters>& target)
{
    for (const Metric* metric : registry.metrics()) {
        options.group(metric->info().name.english());
        for (const ParameterInfo& parameter : metric->info().parameters) {
            if (!options.has("--" + optionName(metric->info(), parameter)))
                addParameter(options, metric->info(), parameter, target);
        }
    }
}

void addDestinations(OptionSet& options, Destinations& target, Invocation& invocation)
{
    options.group("Results");
    options.path("--json", "FILE", "All results; - is standard output", target.json);
    options.path("--csv", "FILE", "A row for each pair; - is standard output", target.csv);
    options.path("--junit", "FILE", "A test case for each pair; - is standard output", target.junit);
    options.path("--html", "FILE", "A report in one file, small enough to send", target.html);
    options.text("--max-size", "SIZE", "The most that --html (default: 20MB) and --report may take",
                 [&](const QString& value) { target.maxSize = parseSize(value); });
    options.text("--title", "TEXT", "Heads the reports", [&](const QString& value) { target.heading.title = value; });
    options.text("--comment", "TEXT", "Goes below the title",
                 [&](const QString& value) { target.heading.comment = value; });
    options.path("--report", "DIR", "A report for people: index.html, results.json, results.csv and layered EXRs",
                 target.report);
    options.text("--report-images", "all|failing|N",
                 "Keep full pictures of every pair (default), those over a threshold, or the N worst",
                 [&](const QString& value) {
                     using Kind = PicturePolicy::Kind;
                     bool isNumber = false;
                     target.pictures.count = value.toInt(&isNumber);
                     target.pictures.kind = isNumber ? Kind::Worst : value == "failing" ? Kind::Failing : Kind::All;
                     if (isNumber ? target.pictures.count < 0 : value != "all" && value != "failing")
                         throw Error(Text::verbatim("'%1' is not all, failing or a number of pairs").arg(value));
                 });
    options.flag("--no-report-exr", "Leave the layered EXRs out of the report", [&] { target.pictures.exr = false; });
    options.path("--pdf", "FILE", "A summary, and a page for each of the worst pairs", target.pdf);
    options.integer("--pdf-pairs", "N", "How many pairs get a page (default: 10)", 0, 1000,
                    [&](int value) { target.pdfPairs = value; });
    options.choice("--language", "Of the report and the PDF (default: the system's)", languageCodes,
                   [&](int index) { invocation.language = languageCodes[index]; });
}

void checkDistinct(QStringList paths)
{
    paths.removeAll(QString());
    QSet<QString> seen;
    for (const QString& path : paths) {
        const QString full = path == "-" ? "standard output" : QFileInfo(path).absoluteFilePath();
        if (seen.contains(full))
            throw UsageError("two outputs would both go to " + full);
        seen << full;
    }
}

void check(const Destinations& destinations, const QString& figure = {})
{
    if (destinations.pdf == "-" || destinations.report == "-" || destinations.html == "-")
        throw UsageError("--html, --pdf and --report need a path");
    if (destinations.maxSize && destinations.html.isEmpty() && destinations.report.isEmpty())
        throw UsageError("--max-size needs --html or --report");
    checkDistinct({destinations.json, destinations.csv, destinations.junit, destinations.pdf, destinations.report,
                   destinations.html, figure,
                   destinations.report.isEmpty() ? QString() : destinations.report + "/index.html"});
}

void addFigure(OptionSet& options, FigureOrder& figure)
{
    options.group("Figure");
    options.text("--figure", "FILE.pdf|.png",
                 "One frame's versions as enlarged crops with their scores, for a paper or a slide",
                 [&](const QString& value) {
                     if (!value.endsWith(".pdf", Qt::CaseInsensitive) && !value.endsWith(".png", Qt::CaseInsensitive))
                         throw Error(Text::verbatim("'%1' ends in neither .pdf nor .png").arg(value));
                     figure.path = value;
                 });
    options.path("--figure-frame", "NAME|N", "Its frame (default: the one that a report leads with)", figure.frame);
    options.repeated("--figure-box", "X,Y,W,H", "An area to enlarge; repeatable (default: the worst regions)",
                     [&](const QString& value) { figure.boxes.push_back(parseRect(value)); });
    options.flag("--figure-errors", "Add the error map below each crop", figure.errorMaps);
}

void addScoring(OptionSet& options, Settings& settings, const MetricRegistry& registry)
{
    options.group("Scoring");
    settings.metrics = registry.ids();
    options.text("--metrics", registry.ids().join(u','), "The metrics to run; the first ranks the pairs (default: all)",
                 [&](const QString& value) {
                     settings.metrics.clear();
                     for (const QString& id : value.split(u',', Qt::SkipEmptyParts))
                         settings.metrics << requireMetric(registry, id.trimmed().toLower()).info().id;
                     settings.metrics.removeDuplicates();
                 });
    options.choice("--backend",
                   "auto is OpenGL where it has proved right and faster, else the CPU; gl never falls back",
                   backendNames, [&](int index) { settings.backend = Backend(index); });
    options.choice("--mode", "auto is HDR if either file stores floats", modeNames,
                   [&](int index) { settings.mode = Mode(index); });
    options.flag("--lock-exposures", "One exposure range for all frames", settings.lockExposures);
    options.repeated("--fail-above", "METRIC.VALUE=N",
                     "Fail a pair whose value is above N, as in flip.mean=0.05; repeatable", [&](const QString& value) {
                         settings.thresholds.push_back(Threshold::parse(value, Threshold::Side::Above, registry));
                     });
    options.repeated("--fail-below", "METRIC.VALUE=N",
                     "Fail a pair whose value is below N, as in ssim.mean=0.9; repeatable", [&](const QString& value) {
                         settings.thresholds.push_back(Threshold::parse(value, Threshold::Side::Below, registry));
                     });
    options.repeated(
        "--treat", "KIND=pass|fail|error",
        "What a finding counts as: new, missing, resized, skipped, warning, or a warning's code; repeatable",
        [&](const QString& value) { settings.treatments.add(value, registry); });
}

void addReading(OptionSet& options, Settings& settings)
{
    options.group("Reading");
    options.text("--layer", "NAME", "The EXR layer or view to compare; A is the matte",
                 [&](const QString& value) { settings.read.layer = value; });
    options.flag("--all-layers", "Compare every layer and view, each as a pair of its own", settings.allLayers);
    options.flag("--normalize-data", "Map depth, normals and the like to [0, 1]; --all-layers implies it",
                 settings.normalizeData);
    options.flag("--ignore-alpha", "Take RGB as stored, not over black, and do not score the matte",
                 settings.read.ignoreAlpha);
    options.path("--color-space", "NAME", "The colour space of untagged files, such as ACEScg",
                 settings.read.untaggedSpace);
    options.path("--reference-color-space", "NAME", "The references' colour space, tagged or not",
                 settings.forcedSpaces[0]);
    options.path("--test-color-space", "NAME", "The tests' colour space, tagged or not", settings.forcedSpaces[1]);
    options.path("--ocio", "FILE", "An OpenColorIO config whose names those three take too (default: $OCIO)",
                 settings.read.colorConfig);
    options.flag("--ignore-color-tags", "Take the stored values, whatever the profile or chromaticities",
                 settings.read.ignoreColorTags);
    options.flag("--align-start", "Pair sequences that begin at different frame numbers", settings.alignStart);
}

void addCompare(OptionSet& options, CompareCommand& command, Invocation& invocation, const MetricRegistry& registry)
{
    Job& job = command.job;
    options.path("REFERENCE", {}, "A file, a folder, or a pattern such as shot.####.exr", job.inputs.reference)
        .required();
    options
        .repeated("TEST", {}, "Likewise; several are several versions",
                  [&](const QString& path) { job.inputs.tests << path; })
        .required();
    addScoring(options, job.settings, registry);
    addGpu(options, command.gpu);
    addReading(options, job.settings);
    addDestinations(options, job.destinations, invocation);
    addFigure(options, job.figure);
    options.group("Maps");
    options.path("--maps", "DIR", "NAME.METRIC.exr: raw values in the channel Y", job.maps.raw);
    options.path("--heatmaps", "DIR", "NAME.METRIC.png in colour, and the exposure map for HDR", job.maps.heat);
    options.flag("--details", "Add every other map to those two, such as colour, edge and point differences",
                 job.maps.details);
    options.path("--exposure-images", "DIR", "Both images and their error at each HDR exposure", job.maps.exposures);
    options.group("Batch");
    options.text("--shard", "K/N", "Do part K of N, from 1; 'merge' joins the parts", [&](const QString& value) {
        const auto match = QRegularExpression(R"(^(\d+)/(\d+)$)").match(value);
        job.shard = {match.captured(1).toInt(), match.captured(2).toInt()};
        if (job.shard.number < 1 || job.shard.number > job.shard.count)
            throw Error(Text::verbatim("'%1' is not K/N with K from 1 to N").arg(value));
    });
    options.flag("--resume", "Skip the pairs that --report or --json holds with the same files and settings",
                 job.resume);
    addCommon(options, invocation);
    addParameters(options, registry, job.settings.parameters);
    options.onChosen([&] {
        job.settings.check(registry);
        job.settings.checkColorSpaces();
        check(job.destinations, job.figure.path);
        if (job.figure.path.isEmpty() &&
            (!job.figure.boxes.empty() || !job.figure.frame.isEmpty() || job.figure.errorMaps))
            throw UsageError("--figure-frame, --figure-box and --figure-errors need --figure FILE");
        if (job.resume && job.destinations.report.isEmpty() &&
            (job.destinations.json.isEmpty() || job.destinations.json == "-"))
            throw UsageError("--resume needs --report DIR or --json FILE, where the earlier results are");
        invocation.command = command;
    });
}

void addMerge(OptionSet& options, MergeCommand& command, Invocation& invocation)
{
    options
        .repeated("SHARD", {}, "Each shard's report folder or JSON file",
                  [&](const QString& path) { command.shards << path; })
        .required();
    addDestinations(options, command.destinations, invocation);
    addCommon(options, invocation);
    options.onChosen([&] {
        check(command.destinations);
        invocation.command = command;
    });
}

void addKernel(OptionSet& options, KernelCommand& command, Invocation& invocation, const MetricRegistry& registry)
{
    options.path("KERNEL", {}, "A text or image file, or a preset such as disc; a wrong name lists the presets",
                 command.source);
    options.group("The kernel");
    options.path("--formula", "TEXT", "In x, y and r over [-1, 1], in place of KERNEL", command.formula);
    options.integer("--size", "N", "Of a preset or formula (default: 33), or to shrink an image to", 1, Kernel::maxSide,
                    [&](int value) { command.size = value; });
    options.number("--shape", "N", "A preset's radius, falloff, skew or strength", -hugeNumber, hugeNumber,
                   [&](double value) { command.amount = value; });
    options.number("--angle", "DEGREES", "Turn a preset anticlockwise", -360, 360,
                   [&](double value) { command.degrees = value; });
    options.flag("--normalize", "Scale the weights to sum to 1", command.normalize);
    options.number("--noise", "N", "Add noise of N times the largest weight", 0, 1,
                   [&](double value) { command.noise = value; });
    options.group("The terms");
    options.integer("--rank", "L", "Terms to keep (default: the full rank)", 1, Kernel::maxSide,
                    [&](int value) { command.rank = value; });
    options.number("--tolerance", "N", "Singular values count above N times the first (default: 1e-6)", 0, 0.999,
                   [&](double value) { command.tolerance = value; });
    options.path("--image", "FILE", "Search for the lowest rank on this image (default: a built-in night scene)",
                 command.image);
    options.number("--highlight-boost", "STOPS", "Brighten that image's lights first", 0, 16,
                   [&](double value) { command.boost = value; });
    for (const Metric* metric : registry.metrics()) {
        const MetricInfo* info = &metric->info();
        const bool isMinimum = info->values.front().higherIsBetter;
        options.number((isMinimum ? "--min-" : "--max-") + QString(info->id).replace(u'_', u'-'), "T",
                       QStringLiteral("Find the lowest rank with %1.%2 at %3 T against the full filter")
                           .arg(info->id, info->values.front().key, isMinimum ? "least" : "most"),
                       0, hugeNumber, [&command, info](double value) {
                           std::tie(command.goalMetric, command.goalLimit) = std::pair(info->id, value);
                       });
    }
    options.group("Results");
    options.path("--json", "FILE", "The analysis; - is standard output", command.json);
    options.choice("--export", "Print the terms as code", exportFormatNames,
                   [&](int index) { command.format = ExportFormat(index); });
    options.path("-o,--output", "FILE", "Where --export goes (default: standard output)", command.output);
    options.path("--save", "FILE", "The kernel itself, as CSV", command.save);
    addCommon(options, invocation);
    addParameters(options, registry, command.parameters);
    options.onChosen([&] {
        if (command.source.isEmpty() == command.formula.isEmpty())
            throw UsageError("give either a KERNEL or a --formula");
        if (!command.image.isEmpty() && command.goalMetric.isEmpty())
            throw UsageError("--image needs a limit to search for, such as --max-" + registry.ids().value(0) + " 0.01");
        for (const QString& id : command.parameters.keys())
            requireMetric(registry, id).resolve(command.parameters[id]);
        checkDistinct({command.json, command.save, command.output == "-" ? QString() : command.output});
        invocation.command = command;
    });
}

} // namespace

Invocation parseArguments(int argc, const char* const* argv, const MetricRegistry& registry)
{
    Invocation invocation;
    CompareCommand compare;
    MergeCommand merge;
    KernelCommand kernel;
    MetricsCommand metrics;
    GpuCommand gpu;
    OptionSet program("flipside-cli", "Shows where two renders differ and how much the eye will notice.",
                      "Flipside " FLIPSIDE_VERSION,
                      "Exit status: 0 fine; 1 a threshold failed; 2 wrong usage; 3 a bad input or output.");
    addCompare(program.command("compare", "Compare test images with a reference"), compare, invocation, registry);
    addMerge(program.command("merge", "Join the results of 'compare --shard'"), merge, invocation);
    addKernel(program.command("kernel", "Tell whether a filter kernel is separable"), kernel, invocation, registry);
    OptionSet& listing = program.command("metrics", "List the plugins, their parameters, and any that failed to load");
    listing.path("--json", "FILE", "The same for programs; - is standard output", metrics.json);
    listing.onChosen([&] { invocation.command = metrics; });
    OptionSet& trials = program.command("gpu", "List the OpenGL renderers, check each against the CPU, and time them");
    addGpu(trials, gpu.gpu);
    trials.path("--json", "FILE", "The same for programs; - is standard output", gpu.json);
    addCommon(trials, invocation);
    trials.onChosen([&] { invocation.command = gpu; });
    if (const QString text = program.parse(argc, argv); !text.isEmpty())
        invocation.command = PrintCommand{text};
    return invocation;
}

} // namespace flipside::cli
