#include "app/batch/results_json.h"
#include "app/cli/commands.h"
#include "app/cli/terminal.h"
#include "app/kernel/formula.h"
#include "app/kernel/kernel_file.h"
#include "app/kernel/presets.h"
#include "app/kernel/search.h"
#include "app/kernel/verdicts.h"

#include <QFileInfo>
#include <QJsonArray>

namespace flipside::cli {
namespace {

Kernel fromPreset(const KernelPreset& preset, const KernelCommand& command)
{
    for (const auto& [isWrong, option] : {std::pair(command.size && !preset.hasSize, "--size"),
                                          {command.amount && preset.amountLabel.isEmpty(), "--shape"},
                                          {command.degrees && !preset.hasAngle, "--angle"}}) {
        if (isWrong)
            throw UsageError("the preset " + preset.key + " takes no " + option);
    }
    if (command.amount)
        checkedValue({.range = preset.amountRange}, *command.amount);
    return preset.make({command.size.value_or(preset.defaults.size), command.amount.value_or(preset.defaults.amount),
                        command.degrees.value_or(preset.defaults.degrees)});
}

Kernel kernelOf(const KernelCommand& command, const MetricRegistry& registry)
{
    if (QFileInfo(command.source).isFile())
        return loadKernel(command.source, command.size.value_or(0));
    QStringList keys;
    try {
        if (const int size = command.size.value_or(PresetShape().size); !command.formula.isEmpty())
            return kernelFromFormula(command.formula, size, size);
        for (const KernelPreset& preset : kernelPresets(registry, command.parameters)) {
            if (preset.key == command.source.toLower())
                return fromPreset(preset, command);
            keys << preset.key;
        }
    } catch (const Error& error) {
        throw UsageError((command.formula.isEmpty() ? "--shape: " : "--formula: ") + error.text().english());
    }
    const Text message = Text::verbatim("'%1' is neither a file nor a preset. The presets are: %2")
                             .arg(command.source)
                             .arg(keys.join(", "));
    if (command.source.contains(u'.') || command.source.contains(u'/'))
        throw Error(message);
    throw UsageError(message.english());
}

SearchGoal goalOf(const KernelCommand& command, const MetricRegistry& registry)
{
    const Metric& metric = requireMetric(registry, command.goalMetric);
    return {&metric, command.parameters[command.goalMetric], true, command.goalLimit,
            command.regionLimit || !command.wantsCheapest ? command.regionLimit : usualRegionLimit(metric.info())};
}

Search search(const KernelCommand& command, const KernelAnalysis& analysis, SearchGoal goal, const Execution& execution)
{
    const SourceImage source =
        command.image.isEmpty() ? SourceImage{{.isHdr = true}, nightLights()} : readImage(command.image, {}, execution);
    goal.hdr = source.isHdr;
    const Trial trial(withHighlightBoost(source.rgb, command.boost), analysis.kernel, execution);
    return command.wantsCheapest
               ? findCheapest(trial, analysis, goal, execution)
               : findLowestCount(trial, analysis, command.method.value_or(Fit::Method::Svd), goal, execution);
}

QJsonObject searchJson(const KernelCommand& command, const SearchGoal& goal, const Search& found)
{
    const auto orNull = [](std::optional<double> value) { return value ? QJsonValue(*value) : QJsonValue(); };
    QJsonArray scores, candidates;
    for (const Candidate& candidate : found.candidates) {
        scores << candidate.score;
        candidates << QJsonObject{{"method", fitMethodNames[int(candidate.fit.method)]},
                                  {"count", candidate.fit.count},
                                  {"fetches", candidate.fetches},
                                  {"passes", candidate.passes},
                                  {"score", candidate.score},
                                  {"worst_region", orNull(candidate.worstRegion)},
                                  {"looks_same", candidate.looksSame},
                                  {"chosen", found.best && found.best->fit == candidate.fit}};
    }
    QJsonObject json{{"metric", command.goalMetric},
                     {"limit", goal.limit},
                     {"region_limit", orNull(goal.regionLimit)},
                     {"candidates", candidates}};
    if (!command.wantsCheapest) {
        json["scores"] = scores;
        json["lowest_rank"] = found.best ? QJsonValue(found.best->fit.count) : QJsonValue();
    }
    return json;
}

void printSingularValues(const KernelCommand& command, const Separation& separation, int terms,
                         const std::optional<Search>& found)
{
    printLine("terms  singular value   share  relative error" +
              (found ? command.goalMetric.rightJustified(11) : QString()));
    const int rows =
        found ? int(found->candidates.size()) : std::min(std::max(terms, separation.rank(command.tolerance)), 20);
    for (int i = 1; i <= rows; ++i)
        printLine(QString::asprintf("%5d %15.6g %6.1f%% %15.4f", i, separation.singularValues()[i - 1],
                                    100 * separation.share(i), separation.relativeError(i)) +
                  (found ? formatValue(found->candidates[i - 1].score).rightJustified(11) : QString()));
}

void printCandidates(const KernelCommand& command, const Search& found)
{
    printLine(QString("candidate").leftJustified(24) + "fetches  passes" + command.goalMetric.rightJustified(11) +
              "  worst region");
    for (const Candidate& candidate : found.candidates)
        printLine(fitLabel(candidate.fit).english().leftJustified(24) +
                  QString::asprintf("%7d %7d", candidate.fetches, candidate.passes) +
                  formatValue(candidate.score).rightJustified(11) +
                  (candidate.worstRegion ? formatValue(*candidate.worstRegion) : "-").rightJustified(14) +
                  (candidate.looksSame ? "  looks the same" : ""));
}

void describe(const KernelCommand& command, const KernelAnalysis& analysis, const Approximation& approximation,
              const std::optional<Search>& found)
{
    printLine(QStringLiteral("Rows: %1. Columns: %2. %3.")
                  .arg(analysis.kernel.rows())
                  .arg(analysis.kernel.columns())
                  .arg(verdictText(analysis, approximation, command.tolerance).english()));
    printLine(costText(approximation, command.taps).english());
    for (const Text& remark : remarks(analysis, approximation))
        printLine(remark.english());
    if (command.method && !found)
        return;
    printLine({});
    if (found && (command.method || command.wantsCheapest || command.regionLimit))
        printCandidates(command, *found);
    else
        printSingularValues(command, analysis.separation, approximation.fit.count, found);
    if (!found || !found->best)
        return;
    printLine({});
    printLine(command.wantsCheapest
                  ? "The cheapest that looks the same: " + fitLabel(found->best->fit).english() + u'.'
                  : QStringLiteral("The lowest rank that looks the same is %1.").arg(found->best->fit.count));
}

/// What was asked for, before any search.
Fit fitOf(const KernelCommand& command, const KernelAnalysis& analysis)
{
    const Fit::Method method = command.method.value_or(Fit::Method::Svd);
    if (method == Fit::Method::NonNegative && !analysis.whyNotNonNegative.isEmpty())
        throw Error(Text::verbatim("%1 has no non-negative separation: %2.")
                        .arg(command.source.isEmpty() ? command.formula : command.source)
                        .arg(analysis.whyNotNonNegative));
    try {
        return chosenFit(analysis, method, command.rank, command.tolerance);
    } catch (const Error& error) {
        throw UsageError("--rank: " + error.text().english());
    }
}

} // namespace

int run(const KernelCommand& command, const Environment& environment)
{
    const Outputs outputs({command.source, command.image});
    for (const QString& path : {command.json, command.output, command.save}) {
        if (!path.isEmpty() && path != "-")
            outputs.check(path);
    }
    if (!command.format && command.output != "-")
        complain("warning: --output does nothing without --export.");
    if (QFileInfo(command.source).isFile() &&
        (command.amount || command.degrees || (command.size && !isImageFile(command.source))))
        complain("warning: --shape and --angle apply only to presets, and --size also to formulas and images.");
    Kernel kernel = kernelOf(command, environment.registry);
    checkKernel(kernel);
    const KernelAnalysis analysis(command.normalize ? kernel.normalized() : kernel, command.noise);
    Fit fit = fitOf(command, analysis);
    SearchGoal goal;
    std::optional<Search> found;
    if (!command.goalMetric.isEmpty()) {
        goal = goalOf(command, environment.registry);
        found = search(command, analysis, goal, environment.execution);
        fit = found->best && !command.rank ? found->best->fit : fit;
    }
    const Approximation approximation(analysis, fit, environment.execution);

    const QByteArray code =
        command.format ? exportApproximation(analysis, approximation, command.tolerance, *command.format, command.taps)
                       : QByteArray();
    const bool printsCode = command.format && command.output == "-";
    if (command.format && !(printsCode && command.json == "-"))
        deliver(command.output, code, outputs);
    if (!command.save.isEmpty())
        deliver(command.save, kernelFileFor(command.save, analysis.kernel), outputs);
    if (!command.json.isEmpty()) {
        QJsonObject json = kernelJson(analysis, approximation, command.tolerance, command.taps);
        if (printsCode && command.json == "-")
            json["export"] = QString::fromUtf8(code);
        if (found)
            json["search"] = searchJson(command, goal, *found);
        deliver(command.json, jsonText(json), outputs);
    }
    if (!environment.quiet && !printsCode && command.json != "-" && command.save != "-")
        describe(command, analysis, approximation, found);
    if (found && !found->best) {
        complain("failed: no rank meets the limit.");
        return ThresholdFailed;
    }
    return Fine;
}

} // namespace flipside::cli
