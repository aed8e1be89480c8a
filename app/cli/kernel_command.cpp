#include "app/batch/results_json.h"
#include "app/cli/commands.h"
#include "app/cli/terminal.h"
#include "app/kernel/formula.h"
#include "app/kernel/kernel_file.h"
#include "app/kernel/kernel_text.h"
#include "app/kernel/presets.h"
#include "app/kernel/trial.h"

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

RankSearch search(const KernelCommand& command, const KernelAnalysis& analysis, const Environment& environment)
{
    const SourceImage source = command.image.isEmpty() ? SourceImage{{.isHdr = true}, nightLights()}
                                                       : readImage(command.image, {}, environment.execution);
    const RankGoal goal{&requireMetric(environment.registry, command.goalMetric),
                        command.parameters[command.goalMetric], source.isHdr, command.goalLimit};
    return findLowestRank(withHighlightBoost(source.rgb, command.boost), analysis, goal, environment.execution);
}

void describe(const KernelCommand& command, const KernelAnalysis& analysis, int terms,
              const std::optional<RankSearch>& found)
{
    const Separation& separation = analysis.separation;
    const Approximation approximation(analysis, terms);
    printLine(QStringLiteral("Rows: %1. Columns: %2. %3.")
                  .arg(analysis.kernel.rows())
                  .arg(analysis.kernel.columns())
                  .arg(verdictText(analysis, terms, command.tolerance).english()));
    printLine(costText(analysis, approximation).english());
    for (const Text& remark : remarks(analysis, approximation))
        printLine(remark.english());
    printLine({});
    printLine("terms  singular value   share  relative error" +
              (found ? command.goalMetric.rightJustified(11) : QString()));
    const int rows =
        found ? int(found->scores.size()) : std::min(std::max(terms, separation.rank(command.tolerance)), 20);
    for (int i = 1; i <= rows; ++i)
        printLine(QString::asprintf("%5d %15.6g %6.1f%% %15.4f", i, separation.singularValues()[i - 1],
                                    100 * separation.share(i), separation.relativeError(i)) +
                  (found ? formatValue(found->scores[i - 1]).rightJustified(11) : QString()));
    if (found && found->lowest > 0) {
        printLine({});
        printLine(QStringLiteral("The lowest rank that looks the same is %1.").arg(found->lowest));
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
    Kernel kernel = kernelOf(command, environment.registry);
    checkKernel(kernel);
    const KernelAnalysis analysis(command.normalize ? kernel.normalized() : kernel, command.noise);
    const int most = int(analysis.separation.singularValues().size());
    if (command.rank.value_or(1) > most)
        throw UsageError(QStringLiteral("--rank: this kernel has at most %1 terms").arg(most));

    std::optional<RankSearch> found;
    if (!command.goalMetric.isEmpty())
        found = search(command, analysis, environment);
    const int terms =
        command.rank.value_or(found && found->lowest > 0 ? found->lowest : analysis.separation.rank(command.tolerance));

    const QByteArray code =
        command.format ? exportTerms(analysis, terms, command.tolerance, *command.format) : QByteArray();
    const bool printsCode = command.format && command.output == "-";
    if (command.format && !(printsCode && command.json == "-"))
        deliver(command.output, code, outputs);
    if (!command.save.isEmpty())
        deliver(command.save, kernelText(analysis.kernel), outputs);
    if (!command.json.isEmpty()) {
        QJsonObject json = kernelJson(analysis, terms, command.tolerance);
        if (printsCode && command.json == "-")
            json["export"] = QString::fromUtf8(code);
        if (found) {
            QJsonArray scores;
            std::ranges::copy(found->scores, std::back_inserter(scores));
            json["search"] = QJsonObject{{"metric", command.goalMetric},
                                         {"limit", command.goalLimit},
                                         {"scores", scores},
                                         {"lowest_rank", found->lowest > 0 ? QJsonValue(found->lowest) : QJsonValue()}};
        }
        deliver(command.json, jsonText(json), outputs);
    }
    if (!environment.quiet && !printsCode && command.json != "-" && command.save != "-")
        describe(command, analysis, terms, found);
    if (found && found->lowest == 0) {
        complain("failed: no rank meets the limit.");
        return ThresholdFailed;
    }
    return Fine;
}

} // namespace flipside::cli
