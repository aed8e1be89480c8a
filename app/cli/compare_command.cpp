#include "app/cli/commands.h"
#include "app/cli/printer.h"
#include "app/cli/terminal.h"
#include "app/compare/settings/rules_search.h"
#include "app/report/merge.h"

namespace flipside::cli {
namespace {

int statusOf(const Run& run)
{
    return std::array{Fine, ThresholdFailed, BadInputOrOutput}[size_t(outcomeOf(run))];
}

/// What goes wrong here is in the outputs too.
Job preparedJob(const CompareCommand& command, Engine& engine)
{
    Job job = command.job;
    job.otherInputs = {command.review, command.rules};
    bool areSettingsValid = false;
    try {
        job.settings = withRulesOf(job.settings, job.inputs, command.rules);
        areSettingsValid = true;
        if (!command.review.isEmpty())
            job.review = Review::read(command.review);
        if (job.settings.general().backend == Backend::Gl)
            engine.device().renderer(); // Without OpenGL, one error says more than one for each pair.
    } catch (const Error& error) {
        writeFailure(job, error.text(), engine.registry());
        if (!areSettingsValid)
            throw UsageError(error.text().english());
        throw;
    }
    return job;
}

} // namespace

int run(const CompareCommand& command, const Environment& environment)
{
    Engine engine(environment.registry, command.gpu);
    const Job job = preparedJob(command, engine);
    if (const MapFolders maps = job.destinations.mapFolders();
        maps.details && maps.raw.isEmpty() && maps.heat.isEmpty() && !environment.quiet)
        complain("note: --details does nothing without --maps or --heatmaps.");

    Printer printer(job.destinations, environment);
    ProgressBar bar(!environment.quiet);
    int resumedCount = 0;
    BatchObserver observer;
    observer.onStep = [&](const Text& step, int count) { bar.start(step.english(), count); };
    observer.onNotice = [](const Text& notice) { complain("warning: " + notice.english()); };
    observer.onPlanned = [&](const Run& run) {
        bar.finish();
        engine.backends().expectPairs(int(run.pairs.size()));
        printer.header(run);
    };
    observer.onResult = [&](const PairResult& result, bool resumed) {
        resumedCount += resumed;
        bar.above([&] { printer.row(result); });
    };
    observer.onCompared = [&](const Run& run) {
        bar.finish();
        printer.finish(run, resumedCount);
    };
    Execution execution = environment.execution;
    execution.progress = [&](double done) { bar.advance(done); };
    const int status = statusOf(runJob(engine, job, observer, execution));
    printer.pointAtReport();
    return status;
}

int run(const MergeCommand& command, const Environment& environment)
{
    Printer printer(command.destinations, environment);
    const auto show = [&](const Run& run) {
        printer.header(run);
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
