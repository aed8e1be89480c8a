#include "app/compare/explaining.h"
#include "tests/benchmark/benchmark.h"

#include <cmath>

namespace flipside::bench {
namespace {

/// A value of the test, from the reference and the noisy test.
using Change = std::function<float(const Image& clean, const Image& noisy, int channel, int x, int y)>;

float blurredAt(const Image& image, int c, int x, int y)
{
    constexpr std::array weights{0.0545F, 0.2442F, 0.4026F, 0.2442F, 0.0545F};
    float sum = 0;
    for (int i = 0; i < 25; ++i)
        sum += weights[i % 5] * weights[i / 5] *
               image[c].at(std::clamp(x + i % 5 - 2, 0, image.width() - 1),
                           std::clamp(y + i / 5 - 2, 0, image.height() - 1));
    return sum;
}

std::vector<std::pair<const char*, Change>> changes()
{
    return {
        {"noise", [](auto&, auto& noisy, int c, int x, int y) { return noisy[c].at(x, y); }},
        {"exposure", [](auto& clean, auto&, int c, int x, int y) { return 1.4F * clean[c].at(x, y); }},
        {"exposure under noise", [](auto&, auto& noisy, int c, int x, int y) { return 0.7F * noisy[c].at(x, y); }},
        {"upside down and BGR",
         [](auto& clean, auto&, int c, int x, int y) { return clean[2 - c].at(x, clean.height() - 1 - y); }},
        {"half a pixel", [](auto& clean, auto&, int c, int x,
                            int y) { return (clean[c].at(x, y) + clean[c].at(std::max(0, x - 1), y)) / 2; }},
        {"softer and darker", [](auto& clean, auto&, int c, int x, int y) { return 0.7F * blurredAt(clean, c, x, y); }},
        {"no cause: a vignette", [](auto& clean, auto&, int c, int x, int y) {
             return clean[c].at(x, y) * (1 - std::abs(float(x) / clean.width() - 0.5F));
         }}};
}

SourceImage changed(const SourceImage& clean, const Image& noisy, const Change& change)
{
    SourceImage image{clean, Image(noisy.size())};
    for (int c = 0; c < 3; ++c) {
        for (int y = 0; y < noisy.height(); ++y) {
            for (int x = 0; x < noisy.width(); ++x) {
                const float value = change(clean.rgb, noisy, c, x, y);
                image.rgb[c].at(x, y) =
                    clean.isHdr ? value
                                : float(srgbToLinear(std::round(255 * linearToSrgb(std::min(1.0F, value))) / 255));
            }
        }
    }
    return image;
}

} // namespace

void benchCauses(const Setup& setup)
{
    const Settings settings = SettingsStack::of(setup.registry, {{"backend", {"cpu"}}}).general();
    for (const Inputs& files : setup.pairs) {
        heading("Explaining a pair, against scoring it from its files and against the metrics alone, on " +
                files.reference);
        const double fromFiles = medianOf(7, [&] {
            const Stopwatch stopwatch;
            Engine(setup.registry).compare({.reference = files.reference, .test = files.tests[0]}, settings);
            return stopwatch.seconds();
        });
        row("scoring it from its files", {milliseconds(fromFiles)});
        const SourceImage clean = readImage(files.reference);
        const SourceImage noisy = readImage(files.tests[0]);
        for (const auto& [name, change] : changes()) {
            Engine engine(setup.registry);
            engine.images().provide("test", [&, &change = change](const ReadOptions&, const Execution&) {
                return changed(clean, noisy.rgb, change);
            });
            const Pair pair{.reference = files.reference, .test = "test"};
            const Comparison comparison = engine.compare(pair, settings);
            const double scoring = medianOf(7, [&] {
                const Stopwatch stopwatch;
                engine.compareInstead(comparison, comparison.decoded, settings, {}, {});
                return stopwatch.seconds();
            });
            QStringList kinds;
            const double explaining = medianOf(7, [&] {
                const Stopwatch stopwatch;
                const Explanation explanation =
                    explain(engine, comparison, settings, {}).value_or(Explained()).explanation;
                kinds.clear();
                std::ranges::transform(explanation.causes, std::back_inserter(kinds), &Cause::kind);
                return stopwatch.seconds();
            });
            row(name, {milliseconds(explaining), ratio(explaining / fromFiles), ratio(explaining / scoring),
                       "  " + kinds.join(u' ')});
        }
    }
}

} // namespace flipside::bench
