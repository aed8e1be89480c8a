#include "app/io/source_image.h"
#include "metrics/system/simd.h"
#include "tests/benchmark/benchmark.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace flipside::bench {
namespace {

constexpr int rounds = 7;

struct Samples {
    std::vector<double> evaluation;
    std::vector<double> whole;
    std::vector<double> memory;
    double mean = 0;

    void add(const Process& process, double seconds, double score)
    {
        evaluation.push_back(seconds);
        whole.push_back(process.seconds);
        memory.push_back(process.megabytes);
        mean = score;
    }
};

void runOurs(const Setup& setup, const Inputs& pair, const QString& metric, const QString& simd, Samples& samples)
{
    const Process process =
        runMeasured({"env", "FLIPSIDE_SIMD=" + simd, cliPath(), "compare", pair.reference, pair.tests[0], "--metrics",
                     metric, "--backend", "cpu", "--heatmaps", setup.scratch, "--json", "-"});
    const QJsonValue score = QJsonDocument::fromJson(process.output)["pairs"][0]["metrics"][metric];
    samples.add(process, score["seconds"].toDouble(), score["values"]["mean"].toDouble());
}

void runPeer(const Setup& setup, const Inputs& pair, Samples& samples)
{
    const Process process = runMeasured({setup.peer, "-r", pair.reference, "-t", pair.tests[0], "-d", setup.scratch});
    const auto printed = [&](const QString& label) {
        return QRegularExpression(label + R"(: ([\d.]+))").match(process.output).captured(1).toDouble();
    };
    samples.add(process, printed("Evaluation time"), printed("Mean"));
}

void compareWithPeer(const Setup& setup, const Inputs& pair)
{
    const bool hasAvx512 = simdTarget().contains("512");
    Samples ours;
    Samples narrow;
    Samples peer;
    for (int round = 0; round < rounds; ++round) {
        if (!setup.peer.isEmpty())
            runPeer(setup, pair, peer);
        for (int i = 0; i < 3; ++i) {
            runOurs(setup, pair, "flip", {}, ours);
            if (hasAvx512)
                runOurs(setup, pair, "flip", "avx2", narrow);
        }
    }
    heading("FLIP on " + pair.tests[0]);
    row({}, setup.peer.isEmpty() ? QStringList{"Flipside"} : QStringList{"Flipside", "NVIDIA", "ratio"});
    const auto timeRow = [&](const QString& label, const std::vector<double>& mine, const std::vector<double>& theirs) {
        row(label,
            QStringList(milliseconds(median(mine))) +
                (theirs.empty() ? QStringList()
                                : QStringList{milliseconds(median(theirs)), ratio(median(theirs) / median(mine))}));
    };
    timeRow("evaluation, " + simdTarget(), ours.evaluation, peer.evaluation);
    if (hasAvx512)
        timeRow("evaluation, AVX2", narrow.evaluation, peer.evaluation);
    timeRow("whole process, with heat maps", ours.whole, peer.whole);
    const auto megabytes = [](const Samples& samples) {
        return QString::number(median(samples.memory), 'f', 0) + " MB";
    };
    row("peak memory",
        QStringList(megabytes(ours)) +
            (setup.peer.isEmpty()
                 ? QStringList()
                 : QStringList{megabytes(peer),
                               QString::number(qRound(100 * median(ours.memory) / median(peer.memory))) + u'%'}));
    row("mean",
        {QString::number(ours.mean, 'f', 6), setup.peer.isEmpty() ? QString() : QString::number(peer.mean, 'f', 6)});
}

void compareSsim(const Setup& setup, const Inputs& pair)
{
    Samples ours;
    for (int round = 0; round < rounds; ++round)
        runOurs(setup, pair, "ssim", {}, ours);
    QStringList cells{milliseconds(median(ours.evaluation))};
    try {
        const QString script = "import sys, timeit, skimage.io, skimage.metrics\n"
                               "a, b = (skimage.img_as_float32(skimage.io.imread(p))[..., :3] for p in sys.argv[1:])\n"
                               "run = lambda: skimage.metrics.structural_similarity(a, b, data_range=1, "
                               "channel_axis=2, gaussian_weights=True, sigma=1.5, use_sample_covariance=False)\n"
                               "print(sorted(timeit.repeat(run, number=1, repeat=7))[3])";
        const double theirs =
            runMeasured({"/usr/bin/python3", "-c", script, pair.reference, pair.tests[0]}).output.trimmed().toDouble();
        cells << milliseconds(theirs) << ratio(theirs / median(ours.evaluation));
    } catch (const Error&) {
        // scikit-image is optional.
    }
    row("SSIM evaluation, against scikit-image", cells);
}

} // namespace

void benchProcesses(const Setup& setup)
{
    for (const Inputs& pair : setup.pairs) {
        compareWithPeer(setup, pair);
        if (!readImage(pair.reference).isHdr)
            compareSsim(setup, pair);
    }
}

} // namespace flipside::bench
