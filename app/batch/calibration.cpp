#include "app/batch/calibration.h"

#include "app/batch/batch.h"
#include "app/batch/learned_rules.h"
#include "app/compare/judging.h"
#include "app/compare/settings/globs.h"
#include "app/compare/settings/rules_search.h"
#include "app/io/write/outputs.h"

#include <QFileInfo>
#include <QJsonArray>

namespace flipside {
namespace {

class ScoresOnly : public PairSink {
    QStringList outputFolders() const override { return {}; }
    void open(Run&, const Pairing&) override {}
    std::optional<PairResult> storedResult(int, const PairResult&) override { return {}; }
    CompareOptions optionsFor(const Pair&) override { return {}; }
    void take(int, const Comparison&, bool) override {}
    int revisitCount() const override { return 0; }
    std::vector<int> pairsToRevisit() override { return {}; }
    void revisit(int, const Comparison&) override {}
};

/// The same for each rerun of a test.
QString testNameOf(const Pair& pair)
{
    return Pair{.name = pair.placeOrName(), .layer = pair.layer}.label();
}

class Calibrator {
public:
    Calibrator(const Inputs& inputs, const SettingsStack& settings)
        : inputs_(inputs), file_(fileToWrite(inputs, settings)), text_(readRules(file_.path, settings.table())),
          own_(settings.edited([&](SettingsLayers& layers) {
              for (RulesFile& file : layers.files)
                  file.content = file.saved = readRules(file.path, settings.table()).own();
          }))
    {
    }

    Calibration run(Engine& engine, const Execution& execution)
    {
        QStringList names;
        QSet<QString> matches;
        for (const Pair& pair : pairInputs(inputs_, own_.pairing(), {}, execution.quiet()).pairs) {
            const qsizetype known = matches.size();
            matches << ruleFor(pair).label();
            if (matches.size() > known)
                names << testNameOf(pair);
        }
        // Where only a part of the file's tests was rendered, the others keep their rules.
        const bool isWholeSuite = QFileInfo(inputs_.reference).isDir() && file_.toReferences.isEmpty();
        std::vector<Rule> rules;
        std::ranges::copy_if(text_.learned, std::back_inserter(rules),
                             [&](const Rule& rule) { return !isWholeSuite && !matches.contains(rule.label()); });
        Calibration calibration{.rulesPath = file_.path, .suiteSize = int(rules.size() + names.size())};

        ScoresOnly sink;
        Options options = optionsForReruns(own_.general(), calibration.suiteSize);
        options.push_back(flagOption("explain", false));
        const Run scored = runBatch(engine, {inputs_, own_.withChosen(options)}, sink, {}, execution);
        QHash<QString, std::vector<const PairResult*>> byTest;
        for (const PairResult& result : scored.pairs)
            byTest[testNameOf(result.pair)].push_back(&result);
        for (const QString& name : std::as_const(names)) {
            const CalibratedTest& test =
                calibration.tests.emplace_back(learn(name, byTest[name], calibration.suiteSize));
            const auto earlier =
                std::ranges::find(text_.learned, test.runs == 0 ? test.rule.label() : QString(), &Rule::label);
            if (findOption(test.rule.options, "fail-above") || findOption(test.rule.options, "fail-below"))
                rules.push_back(test.rule);
            else if (earlier != text_.learned.end())
                rules.push_back(*earlier);
        }
        if (std::ranges::all_of(calibration.tests, [](const CalibratedTest& test) { return test.runs == 0; }))
            throw Error(Text("Calibrating", "Nothing could be learned. %1: %2")
                            .arg(calibration.tests.at(0).name)
                            .arg(calibration.tests[0].findings.at(0).message));
        calibration.rulesText = text_.textWith(rules);
        return calibration;
    }

private:
    static RulesFile fileToWrite(const Inputs& inputs, const SettingsStack& settings)
    {
        const std::vector<RulesFile>& files = settings.layers().files;
        if (!files.empty() && files.front().isNamed)
            return files.front();
        // The innermost that has learned limits, so that those are replaced and not merely overridden.
        RulesFile chosen{rulesPathFor(inputs.reference)};
        for (const RulesFile& file : files) {
            if (file.subfolder.isEmpty() && std::ranges::any_of(file.content.rules, &Rule::isLearned))
                chosen = file;
        }
        return chosen;
    }

    static LearnedRules readRules(const QString& path, const OptionTable& table)
    {
        return {QFileInfo::exists(path) ? readFile(path, 16 << 20) : QByteArray(), path, table};
    }

    /// A rule's `layer` would choose that layer where all-layers is off, so only the unnamed one, which has no name to
    /// match, gets that key.
    Rule ruleFor(const Pair& pair) const
    {
        Rule rule{globFor(file_.toReferences + testNameOf(pair))};
        if (pair.layer == QString())
            rule.options = {{"layer", {""}}};
        return rule;
    }

    /// Why the rule would not hold for a pair. Empty if it would.
    Text obstacleFor(const Pair& pair) const
    {
        for (const RulesFile& file : own_.layers().files) {
            if (!file.subfolder.isEmpty() && pair.placeOrName().startsWith(file.subfolder) &&
                (file.content.isRoot || !readRules(file.path, own_.table()).learned.empty()))
                return Text("Calibrating", "Its limits are up to %1. Calibrate that folder by itself.").arg(file.path);
        }
        return {};
    }

    CalibratedTest learn(const QString& name, const std::vector<const PairResult*>& results, int suiteSize) const
    {
        const Pair& pair = results.at(0)->pair;
        CalibratedTest test{name, ruleFor(pair)};
        if (const Text obstacle = obstacleFor(pair); !obstacle.isEmpty()) {
            test.findings.push_back({"not-calibrated", obstacle});
            return test;
        }
        std::vector<const PairResult*> reruns;
        for (const PairResult* result : results) {
            const Text problem = result->newNonFinite
                                     ? Text("Calibrating", "%1 has NaN or infinite pixels.").arg(result->pair.test)
                                     : result->message;
            if (result->isCompared() && problem.isEmpty())
                reruns.push_back(result);
            else if (test.findings.empty())
                test.findings.push_back(
                    {"run-unusable",
                     Text::verbatim("%1: %2").arg(inputs_.tests.value(result->pair.version)).arg(problem)});
        }
        if (std::ssize(reruns) < leastRuns) {
            test.findings.push_back(
                {"not-calibrated",
                 Text("Calibrating", "Only %1 of its runs could be compared, so its limits stay as they are.")
                     .arg(double(reruns.size()))});
            return test;
        }
        const Settings own = own_.forPair(pair);
        const LearnedLimits learned = learnLimits(reruns, own, suiteSize);
        test.rule.options.insert(test.rule.options.end(), learned.options.begin(), learned.options.end());
        test.isExact = learned.isExact;
        test.evenChange = learned.evenChange;
        test.runs = int(reruns.size() - learned.runsLeftOut.size());
        test.findings.insert(test.findings.end(), learned.findings.begin(), learned.findings.end());

        Settings both = own;
        own_.table().apply(learned.options, both);
        for (int i = 0; i < std::ssize(reruns); ++i) {
            PairResult run = *reruns[i];
            judge(run, both, own_.registry());
            if (!run.passed() && std::ranges::count(learned.runsLeftOut, i) == 0) {
                test.findings.push_back(
                    {"run-fails",
                     Text("Calibrating", "%1 would still fail: %2").arg(run.pair.test).arg(run.failures.at(0))});
                break;
            }
        }
        return test;
    }

    const Inputs& inputs_;
    const RulesFile file_;
    const LearnedRules text_;
    const SettingsStack own_; ///< Without any learned rule.
};

} // namespace

void checkRuns(const Inputs& inputs)
{
    QStringList seen{QFileInfo(inputs.reference).canonicalFilePath()};
    for (const QString& run : inputs.tests) {
        const QString real = QFileInfo::exists(run) ? QFileInfo(run).canonicalFilePath() : run;
        if (seen.contains(real))
            throw Error(Text("Calibrating", "%1 is given twice. Each run must be a render of its own.").arg(run));
        seen << real;
    }
    if (inputs.tests.size() < leastRuns)
        throw Error(Text("Calibrating", "Too few runs: it takes %1 to tell how much they vary, and there are %2.")
                        .arg(leastRuns)
                        .arg(double(inputs.tests.size())));
}

void Calibration::write() const
{
    Outputs().write(rulesPath, rulesText);
}

QJsonObject Calibration::toJson() const
{
    QJsonArray entries;
    for (const CalibratedTest& test : tests) {
        QJsonObject entry{
            {"name", test.name}, {"runs", test.runs}, {"exact", test.isExact}, {"even_change", test.evenChange}};
        for (const QString side : {"above", "below"}) {
            QJsonObject limits;
            for (const QString& limit : valuesOf(test.rule.options, "fail-" + side))
                limits[limit.section(u'=', 0, 0)] = limit.section(u'=', 1).toDouble();
            entry["fail_" + side] = limits;
        }
        QJsonArray findings;
        for (const Warning& finding : test.findings)
            findings << QJsonObject{{"code", finding.code}, {"message", finding.message.english()}};
        entry["warnings"] = findings;
        entries << entry;
    }
    return {{"schema", 1},
            {"rules", rulesPath},
            {"suite_size", suiteSize},
            {"false_alarms", suiteFalseAlarms},
            {"tests", entries}};
}

Calibration calibrate(Engine& engine, const Inputs& inputs, const SettingsStack& settings, const Execution& execution)
{
    checkRuns(inputs);
    return Calibrator(inputs, settings).run(engine, execution);
}

} // namespace flipside
