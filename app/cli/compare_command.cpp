#include "app/cli/commands.h"
#include "app/cli/printer.h"
#include "app/cli/terminal.h"
#include "app/report/merge.h"

namespace flipside::cli {
namespace {

int statusOf(const Run& run)
{
    return std::array{Fine, ThresholdFailed, BadInputOrOutput}[size_t(outcomeOf(run))];
}

} // namespace

int run(const CompareCommand& command, const Environment& environment)
{
    Job job = command.job;
    if (!command.review.isEmpty())
        job.review = Review::read(command.review);
    Engine engine(environment.registry, command.gpu);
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
    try {
        if (job.settings.general().backend == Backend::Gl)
            engine.device().renderer(); // Without OpenGL, one error says more than one for each pair.
        const int status = statusOf(runJob(engine, job, observer, execution));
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
