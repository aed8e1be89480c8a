#include "app/compare/resources.h"
#include "tests/benchmark/benchmark.h"

namespace flipside::bench {

void benchFolders(const Setup& setup)
{
    heading("Folders, every metric");
    row({}, {"per pair", "cores busy", "peak memory"});
    int run = 0;
    const auto measure = [&](const Inputs& pair, int count, const QString& metrics = "flip,mse,ssim") {
        const Inputs folders = linkSequences(pair, setup.scratch + "/folders" + QString::number(++run), count);
        const Process process = runMeasured(
            {cliPath(), "compare", folders.reference, folders.tests[0], "--backend", "cpu", "--metrics", metrics});
        row(QStringLiteral("%1 × %2").arg(count).arg(pair.tests[0].section(u'/', -2)) + metrics.mid(13),
            {milliseconds(process.seconds / count), QString::number(process.cpuSeconds / process.seconds, 'f', 2),
             QString::number(process.megabytes, 'f', 0) + " MB"});
    };
    for (const Inputs& pair : setup.pairs)
        measure(pair, 10);
    measure(setup.pairs.back(), 10, "flip,mse,ssim,flicker");
    measure(setup.pairs.front(), 1000);

    const Inputs many = linkSequences(setup.pairs.front(), setup.scratch + "/many", 10'000);
    row("pairing 10,000 frames", {milliseconds(medianOf(3, [&] {
            const Stopwatch stopwatch;
            pairInputs(many);
            return stopwatch.seconds();
        }))});
}

} // namespace flipside::bench
