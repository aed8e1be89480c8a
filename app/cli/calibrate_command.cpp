#include "app/batch/calibration.h"
#include "app/batch/learned_rules.h"
#include "app/batch/results_json.h"
#include "app/cli/commands.h"
#include "app/cli/terminal.h"
#include "app/io/write/outputs.h"

namespace flipside::cli {
namespace {

QString summaryOf(const CalibratedTest& test)
{
    if (test.runs == 0)
        return "not calibrated";
    return test.isExact
               ? "never varies, so any change fails"
               : QStringLiteral("from %1 runs; an even change of about %2% fails")
                     .arg(test.runs)
                     .arg(100 * test.evenChange, 0, test.evenChange < 0.1 ? 'g' : 'f', test.evenChange < 0.1 ? 2 : 0);
}

} // namespace

int run(const CalibrateCommand& command, const Environment& environment)
{
    Engine engine(environment.registry, command.gpu);
    const Outputs outputs(command.settings.inputFiles() << command.inputs.reference << command.inputs.tests);
    const bool hasJsonFile = !command.json.isEmpty() && command.json != "-";
    if (hasJsonFile)
        outputs.check(command.json);
    const Calibration calibration = calibrate(engine, command.inputs, command.settings, environment.execution);
    if (!command.isDryRun)
        calibration.write();
    if (hasJsonFile)
        outputs.write(command.json, jsonText(calibration.toJson()));
    else if (command.json == "-")
        print(jsonText(calibration.toJson()));

    const bool prints = !environment.quiet && command.json != "-";
    for (const CalibratedTest& test : calibration.tests) {
        if (prints)
            printLine(test.name + ": " + summaryOf(test));
        for (const QString& line : prints&& test.runs > 0 ? ruleText(test.rule).split(u'\n').sliced(2) : QStringList())
            printLine("    " + line);
        for (const Warning& finding : test.findings)
            complain("warning: " + test.name + ": " + finding.message.english() + " [" + finding.code + u']');
    }
    if (prints) {
        printLine({});
        printLine((command.isDryRun ? "These would go into " : "These are now in ") + calibration.rulesPath + u'.');
        printLine(QStringLiteral("They are set so that about %1 in 100 runs of the unchanged suite (tests: %2) pass.")
                      .arg(100 * (1 - suiteFalseAlarms))
                      .arg(calibration.suiteSize));
        if (!command.settings.layers().chosen.empty())
            printLine("They hold with the options that you gave here, so give those to 'compare' too.");
    }
    return calibration.isComplete() ? Fine : BadInputOrOutput;
}

} // namespace flipside::cli
