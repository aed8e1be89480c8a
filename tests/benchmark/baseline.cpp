#include "app/io/source_image.h"
#include "app/io/write/outputs.h"
#include "app/io/write/png_writer.h"
#include "tests/benchmark/benchmark.h"

#include <QFile>
#include <QJsonDocument>
#include <QJsonObject>

namespace flipside::bench {
namespace {

struct Timings {
    std::vector<double> whole;
    std::vector<double> evaluation;
    std::vector<double> memory;
};

/// Runs both programs in turn, so that a change in the host's load meets both.
void race(const Setup& setup, const QString& label, const Inputs& inputs, const QStringList& options, int rounds,
          const QString& evaluationLabel = {})
{
    std::array<Timings, 2> timings;
    for (int round = 0; round < 2 * rounds; ++round) {
        const QStringList command = QStringList{round % 2 ? cliPath() : setup.baseline,
                                                "compare",
                                                inputs.reference,
                                                inputs.tests[0],
                                                "--backend",
                                                "cpu"} +
                                    options;
        Timings& own = timings[round % 2];
        const Process process = runTimed(command);
        own.whole.push_back(process.seconds);
        own.evaluation.push_back(
            QJsonDocument::fromJson(process.output)["pairs"][0]["metrics"]["flip"]["seconds"].toDouble());
        if (own.memory.empty())
            own.memory.push_back(runMeasured(command).megabytes);
    }
    const auto cells = [&](std::vector<double> Timings::*times) {
        const double before = median(timings[0].*times);
        const double now = median(timings[1].*times);
        return QStringList{milliseconds(before), milliseconds(now), ratio(before / now)};
    };
    row(label, cells(&Timings::whole) << QString::asprintf("%.0f/%.0f MB", timings[0].memory[0], timings[1].memory[0]));
    if (!evaluationLabel.isEmpty())
        row(evaluationLabel, cells(&Timings::evaluation));
}

Inputs smallPair(const Setup& setup)
{
    const auto cut = [&](const QString& path, const QString& name) {
        const Image image = readImage(path).rgb;
        const QRect area = QRect(image.rect().center(), QSize(96, 64)) & image.rect();
        Outputs().write(setup.scratch + name, encodePng(picture(image, area, area.size(), {})));
        return setup.scratch + name;
    };
    return {cut(setup.pairs.front().reference, "/small-reference.png"),
            {cut(setup.pairs.front().tests[0], "/small-test.png")}};
}

} // namespace

void benchBaseline(const Setup& setup)
{
    if (setup.baseline.isEmpty())
        return;
    heading("Against " + setup.baseline);
    row({}, {"then", "now", "ratio", "peak memory"});
    race(setup, "a 96×64 PNG pair", smallPair(setup), {}, 61);
    for (const Inputs& pair : setup.pairs)
        race(setup, pair.tests[0].section(u'/', -1) + " to statistics and heat maps", pair,
             {"--metrics", "flip", "--heatmaps", setup.scratch, "--json", "-"}, 15, "  of which FLIP's evaluation");
    const Inputs& pair = setup.pairs.front();
    race(setup, "a folder of 20 pairs, three metrics", linkSequences(pair, setup.scratch + "/noisy", 20),
         {"--metrics", "flip,mse,ssim"}, 5);
    const QString copy = setup.scratch + "/copy." + pair.reference.section(u'.', -1);
    QFile::copy(pair.reference, copy);
    race(setup, "the same, equal byte for byte", linkSequences({pair.reference, {copy}}, setup.scratch + "/equal", 20),
         {"--metrics", "flip,mse,ssim"}, 5);
}

} // namespace flipside::bench
