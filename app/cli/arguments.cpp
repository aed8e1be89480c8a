#include "app/batch/calibration.h"
#include "app/cli/commands.h"
#include "app/cli/option_set.h"
#include "app/cli/terminal.h"
#include "app/compare/rectangles.h"
#include "app/compare/resources.h"
#include "app/compare/settings/rules_search.h"
#include "app/report/writers.h"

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

/// What the command line says of the settings.
struct GivenSettings {
    Options options;
    QString rules;
};

void addSetting(OptionSet& options, const OptionInfo& info, Options& target)
{
    using Form = OptionType::Form;
    QString names = "--" + info.name;
    if (options.has(names))
        return;
    if (!info.shortName.isEmpty() && !options.has("--" + info.shortName) && info.shortName != info.name)
        names.prepend("--" + info.shortName + u',');
    const auto take = [info, &target](const QStringList& values) {
        if (info.type.form != Form::Flag && info.name != "layer" &&
            (values.contains(QString()) || values.value(0).startsWith("--")))
            throw Error(values.value(0).isEmpty() ? Text::verbatim("the value is empty")
                                                  : Text::verbatim("a value is needed before %1").arg(values.value(0)));
        Settings trial;
        info.type.set(trial, values);
        if (const auto known = std::ranges::find(target, info.name, &Option::name);
            known != target.end() && info.type.form == Form::Repeated)
            known->values << values;
        else if (known != target.end() && !info.type.helpForOff.isEmpty())
            throw Error(Text::verbatim("--%1 and --no-%1 contradict each other").arg(info.name));
        else
            target.push_back({info.name, values});
    };
    options.group(info.group);
    if (info.type.form == Form::Flag)
        options.flag(names, info.help, [take] { take({"true"}); });
    else if (info.type.form == Form::Repeated)
        options.repeated(names, info.type.placeholder, info.help, [take](const QString& value) { take({value}); });
    else
        options.values(names, info.type.placeholder, info.help, info.type.count, take);
    if (!info.type.helpForOff.isEmpty())
        options.flag("--no-" + info.name, info.type.helpForOff, [take] { take({"false"}); });
}

void addSettings(OptionSet& options, const OptionTable& table, GivenSettings& given)
{
    options.group("Scoring");
    options.path("--rules", "FILE", "Settings and limits for each test (default: flipside.toml among the references)",
                 given.rules);
    for (const OptionInfo& info : table.rows()) {
        if (!info.parameter)
            addSetting(options, info, given.options);
    }
}

/// Comes last, so that a plugin's short name never takes one of the program's.
void addParameters(OptionSet& options, const OptionTable& table, Options& target)
{
    for (const OptionInfo& info : table.rows()) {
        if (info.parameter)
            addSetting(options, info, target);
    }
}

/// Those of one group. `hasImages` is false for stored results.
void addOutputs(OptionSet& options, const QString& group, Destinations& target, bool hasImages = true)
{
    options.group(group);
    for (const Writer& writer : writers()) {
        if (writer.group == group && (hasImages || writer.needsNoImages()))
            options.path("--" + writer.name, writer.kind == Writer::Kind::Folder ? "DIR" : "FILE",
                         writer.help + (writer.kind == Writer::Kind::Text ? "; - is standard output" : ""),
                         target.*writer.path, writer.sharedFileVariable != nullptr);
    }
}

void addResults(OptionSet& options, Destinations& target, Invocation& invocation, bool hasImages)
{
    target.print = print;
    addOutputs(options, "Results", target, hasImages);
    options.text("--max-size", "SIZE", "The most that --html (default: 20MB) and --report may take",
                 [&](const QString& value) { target.maxSize = parseSize(value); });
    options.text("--title", "TEXT", "Heads the reports", [&](const QString& value) { target.heading.title = value; });
    options.text("--comment", "TEXT", "Goes below the title",
                 [&](const QString& value) { target.heading.comment = value; });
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

void check(const Destinations& destinations)
{
    checkPaths(destinations);
    if (destinations.maxSize && destinations.html.isEmpty() && destinations.report.isEmpty())
        throw UsageError("--max-size needs --html or --report");
}

void addFigure(OptionSet& options, Destinations& destinations, FigureOrder& figure)
{
    addOutputs(options, "Figure", destinations);
    options.path("--figure-frame", "NAME|N", "Its frame (default: the one that a report leads with)", figure.frame);
    options.repeated("--figure-box", "X,Y,W,H", "An area to enlarge; repeatable (default: the worst regions)",
                     [&](const QString& value) { figure.boxes.push_back(parseRect(value)); });
    options.flag("--figure-errors", "Add the error map below each crop", figure.errorMaps);
}

void addCompare(OptionSet& options, CompareCommand& command, Invocation& invocation, const OptionTable& table)
{
    Job& job = command.job;
    const auto given = std::make_shared<GivenSettings>();
    options.path("REFERENCE", {}, "A file, a folder, or a pattern such as shot.####.exr", job.inputs.reference)
        .required();
    options
        .repeated("TEST", {}, "Likewise; several are several versions",
                  [&](const QString& path) { job.inputs.tests << path; })
        .required();
    addSettings(options, table, *given);
    options.group("Scoring");
    addGpu(options, command.gpu);
    addResults(options, job.destinations, invocation, true);
    options.path("--review", "FILE", "Marks and notes from the window, to show in the reports", command.review);
    addFigure(options, job.destinations, job.figure);
    addOutputs(options, "Maps", job.destinations);
    options.flag("--details",
                 "Add every other map to --maps and --heatmaps, such as colour, edge and point differences",
                 job.destinations.hasDetailMaps);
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
    addParameters(options, table, given->options);
    options.onChosen([&, given] {
        job.settings = SettingsStack::of(table.registry(), given->options);
        command.rules = given->rules;
        check(job.destinations);
        if (job.destinations.figure.isEmpty() &&
            (!job.figure.boxes.empty() || !job.figure.frame.isEmpty() || job.figure.errorMaps))
            throw UsageError("--figure-frame, --figure-box and --figure-errors need --figure FILE");
        if (job.resume && job.destinations.report.isEmpty() &&
            (job.destinations.json.isEmpty() || job.destinations.json == "-"))
            throw UsageError("--resume needs --report DIR or --json FILE, where the earlier results are");
        invocation.command = command;
    });
}

void addApprove(OptionSet& options, ApproveCommand& command, Invocation& invocation, const OptionTable& table)
{
    const auto given = std::make_shared<GivenSettings>();
    options
        .path("REFERENCE", {}, "The folder or the file to update; a folder is made if need be",
              command.inputs.reference)
        .required();
    options.text("TEST", {}, "Its new and failing images are copied; with no limits, those that differ",
                 [&](const QString& path) { command.inputs.tests = {path}; });
    options.group("Approving");
    options.repeated("--only", "GLOB", "Only the pairs with such a name; repeatable",
                     [&](const QString& glob) { command.order.only << glob; });
    options.repeated("--except", "GLOB", "Leave out the pairs with such a name; repeatable",
                     [&](const QString& glob) { command.order.except << glob; });
    options.flag("--rename", "Give a reference the name of its test, as after v001 became v002", command.order.renames);
    options.flag("--prune", "Delete the references that have no test", command.order.prune);
    options.flag("--dry-run", "Only list what would be done", command.isDryRun);
    options.flag("--undo", "Take back the last approval", command.undo);
    addSettings(options, table, *given);
    options.group("Scoring");
    addGpu(options, command.gpu);
    addCommon(options, invocation);
    addParameters(options, table, given->options);
    options.onChosen([&, given] {
        if (command.undo != command.inputs.tests.isEmpty() ||
            (command.undo &&
             (command.order.prune || command.order.renames || !(command.order.only + command.order.except).isEmpty())))
            throw UsageError(
                "give either REFERENCE TEST, or REFERENCE --undo, which takes back all of the last approval");
        if (!command.undo)
            command.settings =
                withRulesOf(SettingsStack::of(table.registry(), given->options), command.inputs, given->rules);
        invocation.command = command;
    });
}

void addCalibrate(OptionSet& options, CalibrateCommand& command, Invocation& invocation, const OptionTable& table)
{
    const auto given = std::make_shared<GivenSettings>();
    options
        .path("REFERENCE", {}, "A folder, a pattern or a file; the limits go into its flipside.toml",
              command.inputs.reference)
        .required();
    options
        .repeated("RUN", {}, "Likewise; at least five renders by the unchanged renderer, each with another seed",
                  [&](const QString& path) { command.inputs.tests << path; })
        .required();
    options.group("Calibrating");
    options.flag("--dry-run", "Only show the limits", command.isDryRun);
    options.path("--json", "FILE", "The same for programs; - is standard output", command.json);
    addSettings(options, table, *given);
    options.group("Scoring");
    addGpu(options, command.gpu);
    addCommon(options, invocation);
    addParameters(options, table, given->options);
    options.onChosen([&, given] {
        checkRuns(command.inputs);
        command.settings =
            withRulesOf(SettingsStack::of(table.registry(), given->options), command.inputs, given->rules);
        invocation.command = command;
    });
}

void addMerge(OptionSet& options, MergeCommand& command, Invocation& invocation)
{
    options
        .repeated("SHARD", {}, "Each shard's report folder or JSON file",
                  [&](const QString& path) { command.shards << path; })
        .required();
    addResults(options, command.destinations, invocation, false);
    addCommon(options, invocation);
    options.onChosen([&] {
        check(command.destinations);
        invocation.command = command;
    });
}

void addKernel(OptionSet& options, KernelCommand& command, Invocation& invocation, const OptionTable& table)
{
    const MetricRegistry& registry = table.registry();
    options.path("KERNEL", {}, "A text, NumPy or image file, or a preset such as disc; a wrong name lists the presets",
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
    const auto choose = [&command](Fit::Method method) {
        if (std::exchange(command.method, method).value_or(method) != method)
            throw Error(Text::verbatim("give either --non-negative or --directional"));
    };
    options.flag("--non-negative", "Fit terms with no weight below 0, which cannot ring",
                 [choose] { choose(Fit::Method::NonNegative); });
    options.flag("--directional", "Fit passes along two directions, at any angle",
                 [choose] { choose(Fit::Method::Directional); });
    options.integer("--rank", "L", "Terms to keep (default: the full rank), or directions (default: 2)", 1,
                    Kernel::maxSide, [&](int value) { command.rank = value; });
    options.number("--tolerance", "N", "Singular values count above N times the first (default: 1e-6)", 0, 0.999,
                   [&](double value) { command.tolerance = value; });
    options.group("Searching");
    options.flag("--cheapest", "Find the fewest fetches and passes, of any method, that look the same",
                 command.wantsCheapest);
    options.number("--worst-region", "T", "The limit on the worst 32×32 tile (default with --cheapest: 0.1 for FLIP)",
                   -1, hugeNumber, [&](double value) { command.regionLimit = value; });
    options.path("--image", "FILE", "Search on this image (default: a built-in night scene)", command.image);
    options.number("--highlight-boost", "STOPS", "Brighten that image's lights first", 0, 16,
                   [&](double value) { command.boost = value; });
    for (const QString& id : defaultMetrics(registry)) {
        const MetricInfo* info = &requireMetric(registry, id).info();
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
    options.flag("--merge-taps", "Export one bilinear fetch for two neighbouring taps of one sign", command.taps.merge);
    options.flag("--drop-taps", "Leave out the taps that weigh nothing", command.taps.drop);
    options.path("-o,--output", "FILE", "Where --export goes (default: standard output)", command.output);
    options.path("--save", "FILE", "The kernel itself, as CSV or as .npy", command.save);
    addCommon(options, invocation);
    const auto given = std::make_shared<Options>();
    addParameters(options, table, *given);
    options.onChosen([&, given] {
        Settings settings;
        table.apply(*given, settings);
        command.parameters = settings.parameters;
        if (command.source.isEmpty() == command.formula.isEmpty())
            throw UsageError("give either a KERNEL or a --formula");
        if (command.wantsCheapest && (command.method || command.rank))
            throw UsageError("--cheapest chooses the method and the rank itself");
        if (command.wantsCheapest)
            command.taps = {true, true};
        if (command.wantsCheapest && command.goalMetric.isEmpty())
            std::tie(command.goalMetric, command.goalLimit) = std::pair(registry.ids().value(0), 0.02);
        if (command.format == ExportFormat::Npy && command.output == "-")
            throw UsageError("--export npy needs --output FILE");
        if ((!command.image.isEmpty() || command.regionLimit) && command.goalMetric.isEmpty())
            throw UsageError("--image and --worst-region need --cheapest or a limit to search for, such as --max-" +
                             registry.ids().value(0) + " 0.01");
        for (const QString& id : command.parameters.keys())
            requireMetric(registry, id).resolve(command.parameters[id]);
        checkDistinct({command.json, command.save, command.output == "-" ? QString() : command.output});
        invocation.command = command;
    });
}

} // namespace

Invocation parseArguments(int argc, const char* const* argv, const MetricRegistry& registry)
{
    const bool isLink = QFileInfo(QFile::decodeName(argv[0])).fileName() == "flip";
    if (isLink || (argc > 1 && std::string_view(argv[1]) == "flip")) {
        FlipCommand flip;
        for (const char* argument : std::span(argv, argc).subspan(isLink ? 1 : 2))
            flip.arguments << QFile::decodeName(argument);
        return {flip};
    }
    const OptionTable table(registry);
    Invocation invocation;
    CompareCommand compare;
    ApproveCommand approval;
    CalibrateCommand calibration;
    MergeCommand merge;
    KernelCommand kernel;
    MetricsCommand metrics;
    GpuCommand gpu;
    OptionSet program("flipside-cli", "Shows where two renders differ and how much the eye will notice.",
                      "Flipside " FLIPSIDE_VERSION,
                      "Exit status: 0 fine; 1 a threshold failed; 2 wrong usage; 3 a bad input or output.");
    addCompare(program.command("compare", "Compare test images with a reference"), compare, invocation, table);
    addApprove(program.command("approve", "Make tests the new references"), approval, invocation, table);
    addCalibrate(program.command("calibrate", "Learn each test's limits from reruns"), calibration, invocation, table);
    addMerge(program.command("merge", "Join the results of 'compare --shard'"), merge, invocation);
    addKernel(program.command("kernel", "Tell whether a filter kernel is separable"), kernel, invocation, table);
    OptionSet& listing = program.command("metrics", "List the plugins, their parameters, and any that failed to load");
    listing.path("--json", "FILE", "The same for programs; - is standard output", metrics.json);
    listing.onChosen([&] { invocation.command = metrics; });
    OptionSet& trials = program.command("gpu", "List the OpenGL renderers, check each against the CPU, and time them");
    addGpu(trials, gpu.gpu);
    trials.path("--json", "FILE", "The same for programs; - is standard output", gpu.json);
    addCommon(trials, invocation);
    trials.onChosen([&] { invocation.command = gpu; });
    program.command("flip", "Take the options of NVIDIA's flip, and give its output");
    if (const QString text = program.parse(argc, argv); !text.isEmpty())
        invocation.command = PrintCommand{text};
    return invocation;
}

} // namespace flipside::cli
