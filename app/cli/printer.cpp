#include "app/cli/printer.h"

#include "app/batch/approve_command_line.h"
#include "app/batch/omissions.h"
#include "app/batch/shared_causes.h"
#include "app/cli/terminal.h"
#include "app/report/summary.h"
#include "app/report/writers.h"

namespace flipside::cli {
namespace {

QString cell(const std::pair<QString, QString>& column, const QString& text)
{
    return text.rightJustified(std::max<qsizetype>(column.first.size() + column.second.size() + 3, 11));
}

} // namespace

Printer::Printer(const Destinations& destinations, const Environment& environment)
    : destinations_(destinations), registry_(environment.registry), quiet_(environment.quiet),
      hasTable_(!quiet_ &&
                std::ranges::none_of(writers(), [&](const Writer& writer) { return destinations.*writer.path == "-"; }))
{
}

void Printer::noteOnce(const QString& note)
{
    if (!quiet_ && !noted_.contains(note))
        complain("note: " + note);
    noted_ << note;
}

void Printer::header(const Run& run)
{
    for (const Finding& finding : findingsOf(run)) {
        const QString prefix = std::array{"warning: ", "failed: ", "error: "}[size_t(finding.outcome)];
        if (finding.code.startsWith("paired-by") && finding.outcome == Outcome::Pass)
            noteOnce(finding.message.english());
        else if (finding.code != "output-failed")
            complain(prefix + finding.message.english() + " [" + finding.code + u']');
    }
    const Settings& settings = run.settings.general();
    for (const RulesFile& file : run.settings.layers().files) {
        if (hasTable_)
            noteOnce("following the rules in " + file.path);
    }
    nameWidth_ = 4;
    for (const PairResult& result : run.pairs)
        nameWidth_ = std::clamp<qsizetype>(result.pair.label().size(), nameWidth_, 80);
    QString line = QStringLiteral("pair").leftJustified(nameWidth_) + "  mode";
    for (const QString& id : settings.metrics)
        columns_.emplace_back(id, Ranking(requireMetric(registry_, id).info()).key());
    for (const Threshold& threshold : run.settings.allThresholds()) {
        if (const std::pair column(threshold.metric, threshold.value); std::ranges::count(columns_, column) == 0)
            columns_.push_back(column);
    }
    for (const auto& column : columns_)
        line += cell(column, column.first + u'.' + column.second);
    settings_ = run.settings;
    hasChosenLayers_ = settings.read.layer || settings.allLayers;
    if (hasTable_)
        printLine(line);
}

QString Printer::cells(const Scores& scores) const
{
    QString line;
    for (const auto& column : columns_) {
        const auto value = valueOf(scores, column.first, column.second);
        line += cell(column, value ? formatValue(*value) : "-");
    }
    return line;
}

void Printer::row(const PairResult& result)
{
    if (hasTable_ && !hasChosenLayers_ && !result.layer.isEmpty())
        noteOnce("comparing the layer '" + result.layer + "'; --layer picks another.");
    const QString label = result.pair.label();
    QString line = label.leftJustified(nameWidth_) + "  ";
    if (result.isCompared())
        line += (result.hdr ? "HDR " : "LDR ") + cells(result.metrics) +
                (!result.passed()             ? "  FAILED"
                 : settings_.hasLimit(result) ? "  ok"
                                              : "");
    else
        line += statusNames[int(result.status)] + std::array{", allowed", "  FAILED", ""}[size_t(result.outcome)];
    if (!result.rules.empty())
        line += "  (rule " + settings_.labelsOf(result.rules).join(", ") + u')';
    if (hasTable_)
        printLine(line);
    if (hasTable_ && !result.matte.empty())
        printLine(QStringLiteral("  matte").leftJustified(nameWidth_) + "  LDR " + cells(result.matte));
    const QString causes = result.causesInWords().english();
    if (hasTable_ && !causes.isEmpty())
        printLine("  " + causes);
    else if (hasTable_ && result.explanation && !result.isIdentical &&
             (!result.passed() || settings_.general().explain == true))
        printLine("  " + result.explanation->whyNoCause().english());
    for (const Text& remark : hasTable_ ? result.remarks : std::vector<Text>())
        printLine("  " + remark.english());
    for (const auto& entry : result.metrics) {
        if (const QString reason = entry.second.fallback.english(); reason.startsWith("OpenGL failed"))
            noteOnce(reason + ". The CPU took over.");
    }
    for (const Warning& warning : result.furtherWarnings())
        complain("warning: " + label + ": " + warning.message.english() + " [" + warning.code + u']');
    const QString prefix = std::array{"note: ", "failed: ", "error: "}[size_t(result.outcome)];
    for (const Text& problem : result.problems()) {
        if (!quiet_ || !result.passed())
            complain(prefix + (result.isCompared() ? label + ": " : QString()) + problem.english());
    }
    if (!hasTable_ && !result.passed() && !causes.isEmpty())
        complain("cause: " + label + ": " + causes);
}

void Printer::finish(const Run& run, int resumed)
{
    if (hasTable_)
        summary(run, resumed);
    for (const Omission& omission : omissionsOf(run)) {
        if (hasTable_)
            printLine(omission.withOption().english());
        else
            noteOnce(omission.withOption().english());
    }
    for (const QString& path : run.skipped) {
        if (const Outcome outcome = outcomeOfSkipped(run, path); outcome != Outcome::Pass)
            complain((outcome == Outcome::Fail ? "failed: " : "error: ") + path + " was skipped.");
    }
    if (const QString command = approveCommand(run); !command.isEmpty() && !quiet_) {
        for (const QString& line : {QStringLiteral("If the changes are intended, accept them with:"), "  " + command})
            (hasTable_ ? printLine : complain)(line);
    }
}

void Printer::pointAtReport() const
{
    if (hasTable_ && !destinations_.report.isEmpty())
        printLine("Report: " + destinations_.report + "/index.html");
    if (hasTable_ && !destinations_.html.isEmpty())
        printLine("Report: " + destinations_.html + " (" + sizeInWords(FileStamp::of(destinations_.html).size) + u')');
}

void Printer::summary(const Run& run, int resumed) const
{
    const Tally tally = run.tally();
    QStringList parts{QString::number(tally.compared) + " compared"};
    for (const auto& [count, word] : {std::pair(resumed, " of them earlier"),
                                      {tally.failed, " failed"},
                                      {tally.errors, " with errors"},
                                      {tally.unpaired, " unpaired"},
                                      {int(run.skipped.size()), " skipped"},
                                      {int(run.changedUnread.size()), " changed but not read"}}) {
        if (count > 0)
            parts << QString::number(count) + word;
    }
    const MetricInfo& lead = run.settings.leadMetric();
    const QString score = Ranking(lead).name();
    const auto badness = [&](const PairResult& result) { return Ranking(lead).badness(result); };
    const auto worst = std::ranges::max_element(run.pairs, {}, badness);
    QString line = parts.join(", ") + u'.';
    if (tally.compared > 1 && Ranking(lead).of(worst->metrics) &&
        std::ranges::any_of(run.pairs, [&](const PairResult& result) { return badness(result) != badness(*worst); })) {
        const double value = Ranking(lead).worstOf(*worst).value_or(0);
        line += QStringLiteral(" The worst is %1, with %2 %3%4.")
                    .arg(worst->pair.label(), score, formatValue(value),
                         value == Ranking(lead).of(worst->metrics) ? "" : " in its matte");
    }
    if (tally.compared == 0 && tally.unpaired > 1 && !run.settings.general().alignStart)
        line += " Files pair by name, or by their last number where a folder has one sequence; --align-start pairs "
                "sequences that begin at different numbers.";
    printLine({});
    printLine(line);
    for (const Text& sentence : sharedCausesOf(run))
        printLine(sentence.english());
    for (const Text& average : averagesOf(run, registry_))
        printLine(average.english());
    int place = 0;
    for (const VersionStanding& standing : run.standings(lead)) {
        if (run.versions.size() > 1 && standing.compared > 0)
            printLine(QStringLiteral("%1. %2: average %3 %4")
                          .arg(QString::number(++place), standing.name, score, formatValue(standing.mean)));
    }
}

} // namespace flipside::cli
