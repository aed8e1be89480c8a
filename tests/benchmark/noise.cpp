// How often learned limits fail an unchanged renderer, replayed from the scores of real reruns.
#include "app/batch/learned_limits.h"
#include "app/batch/results_json.h"
#include "app/compare/judging.h"

#include <cstdio>
#include <random>

namespace flipside {
namespace {

/// Learns from a random few of a test's reruns, and judges all the others. Gives the share that fails.
double falseAlarmsOf(std::vector<const PairResult*> reruns, int learnedFrom, int testCount, const OptionTable& table)
{
    constexpr int rounds = 1000;
    std::mt19937 random(1); // NOLINT(cert-msc32-c,cert-msc51-cpp): the figures are to be repeatable.
    double failed = 0;
    for (int round = 0; round < rounds; ++round) {
        std::ranges::shuffle(reruns, random);
        Settings settings;
        table.apply(learnLimits({reruns.begin(), reruns.begin() + learnedFrom}, {}, testCount).options, settings);
        for (const PairResult* rerun : std::span(reruns).subspan(learnedFrom)) {
            PairResult result = *rerun;
            judge(result, settings, table.registry());
            failed += int(!result.passed());
        }
    }
    return failed / rounds / double(reruns.size() - learnedFrom);
}

void benchNoise(const QString& path)
{
    const MetricRegistry registry(MetricRegistry::defaultFolders());
    const OptionTable table(registry);
    const Run run = readRun(path, registry);
    std::map<QString, std::vector<const PairResult*>> byTest;
    for (const PairResult& result : run.pairs)
        byTest[result.pair.placeOrName()].push_back(&result);
    for (const auto& [name, reruns] : byTest) {
        if (reruns.size() < 20)
            throw Error(Text::verbatim("%1 has fewer than 20 reruns").arg(name));
        for (const int learnedFrom : {5, 10}) {
            std::printf("%s, %d reruns, learning from %d:", qPrintable(name), int(reruns.size()), learnedFrom);
            for (const int tests : {5, 500})
                std::printf("  %d such tests pass %.1f%% of runs.", tests,
                            100 * std::pow(1 - falseAlarmsOf(reruns, learnedFrom, tests, table), tests));
            std::puts("");
        }
    }
}

} // namespace
} // namespace flipside

int main(int argc, char** argv)
try {
    for (const char* path : std::span(argv + 1, argc - 1))
        flipside::benchNoise(QString::fromUtf8(path));
} catch (...) {
    std::fprintf(stderr, "%s\n", qPrintable(flipside::describeCurrentException().english()));
    return 1;
}
