#include "app/io/write/exr_writer.h"
#include "app/io/write/outputs.h"
#include "tests/benchmark/benchmark.h"

namespace flipside::bench {
namespace {

constexpr QSize smallSize(64, 64);

QString saveLayers(const QString& path, int count, float value)
{
    const Plane plane(smallSize, value);
    ExrContent content;
    for (int channel = 0; channel < 3 * count; ++channel)
        content.channels.push_back({QStringLiteral("aov%1.%2").arg(channel / 3).arg("RGB"[channel % 3]), &plane});
    Outputs().write(path, [&](QIODevice& file) { writeExr(file, content); });
    return path;
}

/// Each is for one frame, and they take turns in where their wildcards are.
QString saveRules(const QString& path, int count)
{
    QString text;
    for (int i = 0; i < count; ++i)
        text += QStringLiteral("[[rule]]\nmatch = '%1'\nfail-above.flip.mean = %2\n")
                    .arg(QString(std::array{"*.%1", "*%1.exr", "*.%1.*"}[i % 3]).arg(i))
                    .arg(0.9 - 1e-5 * i);
    Outputs().write(path, text.toUtf8());
    return path;
}

} // namespace

void benchGrowth(const Setup& setup)
{
    heading("Growth, on 64×64 EXRs");
    row({}, {"time", "peak memory"});
    const auto measure = [](const QString& label, const Inputs& inputs, const QStringList& options) {
        const QStringList command =
            QStringList{cliPath(), "compare", inputs.reference, inputs.tests[0], "--backend", "cpu", "-q"} + options;
        row(label, {milliseconds(medianOf(5, [&] { return runTimed(command).seconds; })),
                    QString::number(runMeasured(command).megabytes, 'f', 0) + " MB"});
    };
    const auto pairWith = [&](int layers) {
        const QString stem = setup.scratch + "/layers" + QString::number(layers);
        return Inputs{saveLayers(stem + "-r.exr", layers, 0.5F), {saveLayers(stem + "-t.exr", layers, 0.52F)}};
    };
    const Inputs one = pairWith(1);
    const Inputs many = linkSequences(one, setup.scratch + "/ruled", 1000);
    for (const int count : {0, 1000, 10'000}) {
        const QString rules = saveRules(setup.scratch + "/rules.toml", count);
        measure(QStringLiteral("1 pair, %1 rules").arg(count), one, {"--rules", rules});
        measure(QStringLiteral("1000 pairs, %1 rules").arg(count), many, {"--rules", rules});
    }
    for (const int count : {60, 600, 2400})
        measure(QStringLiteral("%1 layers").arg(count), pairWith(count), {"--all-layers"});
}

} // namespace flipside::bench
