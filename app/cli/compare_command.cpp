#include "app/cli/commands.h"
#include "app/cli/terminal.h"
#include "app/compare/folder_scan.h"
#include "app/compare/natural_order.h"
#include "app/report/merge.h"
#include "app/report/results_json.h"
#include "app/report/tables.h"

#include <QFileInfo>
#include <QJsonArray>

namespace flipside::cli {
namespace {

/// Results for a person: a table on standard output, unless data goes there, and problems on standard error.
class Printer {
public:
    Printer(const Destinations& destinations, const Environment& environment)
        : destinations_(destinations), registry_(environment.registry),
          hasTable_(!environment.quiet && destinations.json != "-" && destinations.csv != "-" &&
                    destinations.junit != "-")
    {
    }

    void header(const Settings& settings, qsizetype longestName)
    {
        nameWidth_ = std::clamp<qsizetype>(longestName, 4, 60);
        QString line = QStringLiteral("pair").leftJustified(nameWidth_) + "  mode";
        for (const QString& id : settings.metrics)
            columns_.emplace_back(id, requireMetric(registry_, id).info().values.front().key);
        for (const Threshold& threshold : settings.thresholds) {
            if (const std::pair column(threshold.metric, threshold.value); std::ranges::count(columns_, column) == 0)
                columns_.push_back(column);
        }
        for (const auto& column : columns_)
            line += cell(column, column.first + u'.' + column.second);
        hasThresholds_ = !settings.thresholds.empty();
        hasNamedLayer_ = settings.read.layer.has_value();
        if (hasTable_)
            printLine(line);
    }

    void row(const PairResult& result)
    {
        if (hasTable_ && !hasNamedLayer_ && !result.layer.isEmpty() && !std::exchange(seenLayers_[result.layer], true))
            complain("note: comparing the layer '" + result.layer + "'; --layer picks another.");
        QString line = result.pair.name.leftJustified(nameWidth_) + "  ";
        if (result.isCompared()) {
            line += result.hdr ? "HDR " : "LDR ";
            for (const auto& column : columns_) {
                const auto value = result.value(column.first, column.second);
                line += cell(column, value ? formatValue(*value) : "-");
            }
            line += !result.passed() ? "  FAILED" : hasThresholds_ ? "  ok" : "";
        } else {
            line += statusNames[int(result.status)];
        }
        if (hasTable_)
            printLine(line);
        for (const Warning& warning : result.warnings)
            complain("warning: " + result.pair.name + ": " + warning.message.english() + " [" + warning.code + u']');
        for (const Text& problem : result.problems())
            complain((result.isCompared() ? "failed: " + result.pair.name + ": " : "error: ") + problem.english());
    }

    /// A script that reads the JSON gets some even if the run ends before its results.
    void fail(const Error& error) const
    {
        if (destinations_.json == "-" && !hasFinished_)
            print(jsonText({{"schema", resultsSchema}, {"pairs", QJsonArray()}, {"error", error.text().english()}}));
    }

    void finish(const Run& run, int resumed)
    {
        hasFinished_ = true;
        if (destinations_.json == "-")
            print(jsonText(toJson(run)));
        if (destinations_.csv == "-")
            print(csvText(run, registry_));
        if (destinations_.junit == "-")
            print(junitText(run));
        if (hasTable_)
            summary(run, resumed);
    }

    void pointAtReport() const
    {
        if (hasTable_ && !destinations_.report.isEmpty())
            printLine("Report: " + destinations_.report + "/index.html");
    }

private:
    static QString cell(const std::pair<QString, QString>& column, const QString& text)
    {
        return text.rightJustified(std::max<qsizetype>(column.first.size() + column.second.size() + 3, 11));
    }

    void summary(const Run& run, int resumed) const
    {
        const Tally tally = run.tally();
        QStringList parts{QString::number(tally.passed + tally.failed) + " compared"};
        for (const auto& [count, word] : {std::pair(resumed, " of them earlier"),
                                          {tally.failed, " failed"},
                                          {tally.errors, " with errors"},
                                          {tally.unpaired, " unpaired"}}) {
            if (count > 0)
                parts << QString::number(count) + word;
        }
        const MetricInfo& lead = run.settings.leadMetric(registry_);
        const QString score = lead.id + u'.' + lead.values.front().key;
        const auto worst =
            std::ranges::max_element(run.pairs, {}, [&](const PairResult& result) { return result.badness(lead); });
        QString line = parts.join(", ") + u'.';
        if (tally.passed + tally.failed > 1 && worst->score(lead) &&
            std::ranges::any_of(run.pairs,
                                [&](const PairResult& result) { return result.score(lead) != worst->score(lead); }))
            line += QStringLiteral(" The worst is %1, with %2 %3.")
                        .arg(worst->pair.name, score, formatValue(worst->score(lead).value_or(0)));
        if (tally.passed + tally.failed == 0 && tally.unpaired > 1 && !run.settings.alignStart)
            line += " Files pair by name, or by their last number where a folder has one sequence; --align-start pairs "
                    "sequences that begin at different numbers.";
        printLine({});
        printLine(line);
        int place = 0;
        for (const VersionStanding& standing : run.standings(lead)) {
            if (run.versions.size() > 1 && standing.compared > 0)
                printLine(QStringLiteral("%1. %2: average %3 %4")
                              .arg(QString::number(++place), standing.name, score, formatValue(standing.mean)));
        }
    }

    const Destinations& destinations_;
    const MetricRegistry& registry_;
    const bool hasTable_;
    bool hasThresholds_ = false;
    bool hasNamedLayer_ = false;
    bool hasFinished_ = false;
    QHash<QString, bool> seenLayers_;
    qsizetype nameWidth_ = 0;
    std::vector<std::pair<QString, QString>> columns_;
};

/// Points out pairings that follow the rules but may not be what was meant.
void remarkOn(const Inputs& inputs, const Pairing& pairing)
{
    const auto stemOf = [](const QString& path) {
        return withoutCaseAndPadding(withoutExtension(path.section(u'/', -1)));
    };
    const auto isByNumber = [&](const Pair& pair) {
        return pair.isComplete() && stemOf(pair.reference) != stemOf(pair.test);
    };
    const auto first = std::ranges::find_if(pairing.pairs, isByNumber);
    if (QFileInfo(inputs.reference).isDir() && first != pairing.pairs.end())
        complain(
            QStringLiteral("note: paired by frame number, not by name: %1 with %2 (%3 in all).")
                .arg(first->reference, first->test, QString::number(std::ranges::count_if(pairing.pairs, isByNumber))));
    const auto isBeside = [&](const QString& test) {
        return QFileInfo(test).path() == QFileInfo(inputs.reference).path();
    };
    if (QFileInfo(inputs.reference).isFile() && inputs.tests.size() > 2 && isBeside(inputs.tests.front()) &&
        !isBeside(inputs.tests.back()))
        complain("note: only " + inputs.reference + " is a reference. To compare two sequences, name their folders.");
}

int statusOf(const Run& run)
{
    const Tally tally = run.tally();
    return tally.errors + tally.unpaired > 0 ? BadInputOrOutput : tally.failed > 0 ? ThresholdFailed : Fine;
}

} // namespace

int run(const CompareCommand& command, const Environment& environment)
{
    const Batch& batch = command.batch;
    Engine engine(environment.registry);
    if (batch.maps.details && batch.maps.raw.isEmpty() && batch.maps.heat.isEmpty() && !environment.quiet)
        complain("note: --details does nothing without --maps or --heatmaps.");

    Printer printer(batch.destinations, environment);
    ProgressBar bar(!environment.quiet);
    int resumedCount = 0;
    const BatchObserver observer{.onStep = [&](const Text& step, int count) { bar.start(step.english(), count); },
                                 .onPaired =
                                     [&](const Pairing& pairing) {
                                         bar.finish();
                                         if (!environment.quiet)
                                             remarkOn(batch.inputs, pairing);
                                         printer.header(batch.settings,
                                                        std::ranges::max(pairing.pairs, {}, [](const Pair& pair) {
                                                            return pair.name.size();
                                                        }).name.size());
                                     },
                                 .onResult =
                                     [&](const PairResult& result, bool resumed) {
                                         resumedCount += resumed;
                                         bar.above([&] { printer.row(result); });
                                     },
                                 .onCompared =
                                     [&](const Run& run) {
                                         bar.finish();
                                         printer.finish(run, resumedCount);
                                     }};
    Execution execution = environment.execution;
    execution.progress = [&](double done) { bar.advance(done); };
    try {
        if (batch.settings.backend == Backend::Gl)
            engine.device().renderer(); // Without OpenGL, one error says more than one for each pair.
        const int status = statusOf(runBatch(engine, batch, observer, execution));
        printer.pointAtReport();
        return status;
    } catch (const Error& error) {
        printer.fail(error);
        throw;
    }
}

int run(const MergeCommand& command, const Environment& environment)
{
    Printer printer(command.destinations, environment);
    const auto show = [&](const Run& run) {
        qsizetype longest = 0;
        for (const PairResult& result : run.pairs)
            longest = std::max(longest, result.pair.name.size());
        printer.header(run.settings, longest);
        for (const PairResult& result : run.pairs)
            printer.row(result);
        printer.finish(run, 0);
    };
    const int status =
        statusOf(mergeShards(command.shards, command.destinations, environment.registry, show, environment.execution));
    printer.pointAtReport();
    return status;
}

} // namespace flipside::cli
