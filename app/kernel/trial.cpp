#include "app/kernel/trial.h"

#include "metrics/filter/convolve.h"
#include "metrics/image/color.h"

#include <cmath>

namespace flipside {
namespace {

/// The terms, scaled as Kernel::normalized() scales their kernel, so that filtering keeps the brightness.
std::vector<SeparableTerm> normalizedTerms(const KernelAnalysis& analysis, int count)
{
    const Kernel normalized = analysis.kernel.normalized();
    const auto values = analysis.kernel.values();
    const auto largest = std::ranges::max_element(values, {}, [](double value) { return std::abs(value); });
    const double scale = normalized.values()[largest - values.begin()] / *largest;
    const std::span kept = analysis.separation.terms(count);
    std::vector<SeparableTerm> terms(kept.begin(), kept.end());
    for (SeparableTerm& term : terms) {
        for (double& weight : term.row)
            weight *= std::sqrt(std::abs(scale));
        for (double& weight : term.column)
            weight *= std::copysign(std::sqrt(std::abs(scale)), scale);
    }
    return terms;
}

/// Reports to `whole` as the part of it from `start` to `end`.
Execution partOf(const Execution& whole, double start, double end)
{
    Execution part = whole;
    if (whole.progress)
        part.progress = [&whole, start, end](double done) { whole.progress(start + done * (end - start)); };
    return part;
}

template <typename Filter>
double timed(Image& result, Filter filter)
{
    const Stopwatch stopwatch;
    result = filter();
    return stopwatch.seconds();
}

/// From 0 to 1; the same on every platform.
float scatter(int index, int salt)
{
    uint32_t bits = uint32_t(index) * 0x9E3779B1U + uint32_t(salt) * 0x85EBCA77U;
    bits = (bits ^ bits >> 15) * 0x2C1B3C6DU;
    bits = (bits ^ bits >> 13) * 0x297A2D39U;
    return float(bits >> 8) * 0x1p-24F;
}

} // namespace

Image nightLights()
{
    Image image({640, 360});
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const float glow = float(y) / 360;
            const bool isSky = float(y) < 130 + 130 * scatter(x / 46, 1);
            const bool isWindow = !isSky && x % 8 > 3 && y % 12 > 5 && scatter(x / 8 + 97 * (y / 12), 2) > 0.8F;
            image.setPixel(x, y,
                           isSky      ? Rgb{0.02F + 0.2F * glow * glow, 0.035F + 0.08F * glow, 0.1F + 0.05F * glow}
                           : isWindow ? Rgb{0.5F, 0.35F, 0.15F}
                                      : Rgb{0.02F, 0.022F, 0.03F});
        }
    }
    constexpr std::array<Rgb, 4> tints{{{1, 0.7F, 0.3F}, {0.5F, 0.75F, 1}, {1, 0.2F, 0.12F}, {1, 0.95F, 0.85F}}};
    for (int i = 0; i < 36; ++i) {
        const float power = 60 + 500 * scatter(i, 3) * scatter(i, 4);
        const Rgb tint = tints[i % tints.size()];
        image.setPixel(int(20 + 600 * scatter(i, 5)), int(40 + 300 * scatter(i, 6)),
                       {power * tint[0], power * tint[1], power * tint[2]});
    }
    return image;
}

Image withHighlightBoost(const Image& image, double stops)
{
    Image result = image.clone();
    for (int y = 0; stops > 0 && y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const Rgb color = image.pixel(x, y);
            const float nearness = std::clamp((std::ranges::max(color) - 0.7F) / 0.3F, 0.0F, 1.0F);
            const float gain = std::exp2(float(stops) * nearness * nearness);
            result.setPixel(x, y, {color[0] * gain, color[1] * gain, color[2] * gain});
        }
    }
    return result;
}

Trial tryKernel(const Image& image, const KernelAnalysis& analysis, int terms, gl::Device* device,
                const Execution& execution)
{
    const Kernel kernel = analysis.kernel.normalized();
    const std::vector<SeparableTerm> kept = normalizedTerms(analysis, terms);
    Trial trial;
    trial.cpu.full = timed(trial.full, [&] { return convolve(image, kernel, partOf(execution, 0, 0.3)); });
    trial.cpu.separable = timed(trial.separable, [&] { return convolve(image, kept, partOf(execution, 0.3, 0.4)); });
    if (!device)
        return trial;
    try {
        trial.glNote = Text::verbatim(device->renderer());
        // Compiling the shaders is not part of the times.
        const Image speck({1, 1}, {});
        convolve(*device, speck, kernel, execution.quiet());
        convolve(*device, speck, kept, execution.quiet());
        trial.gl = {timed(trial.full, [&] { return convolve(*device, image, kernel, partOf(execution, 0.4, 0.9)); }),
                    timed(trial.separable, [&] { return convolve(*device, image, kept, partOf(execution, 0.9, 1)); })};
    } catch (const Error& error) {
        trial.glNote = error.text();
    }
    return trial;
}

RankSearch findLowestRank(const Image& image, const KernelAnalysis& analysis, const RankGoal& goal,
                          const Execution& execution)
{
    constexpr int beyond = 2;
    const ValueInfo& value = goal.metric->info().values.front();
    const Image full = convolve(image, analysis.kernel.normalized(), partOf(execution, 0, 0.3));
    const std::vector<SeparableTerm> terms = normalizedTerms(analysis, analysis.separation.rank(1e-9));
    Image sum(image.size(), {});
    RankSearch search;
    for (int count = 1; count <= int(terms.size()) && (search.lowest == 0 || count <= search.lowest + beyond);
         ++count) {
        const Image part = convolve(image, std::span(&terms[count - 1], 1), execution.quiet());
        for (int c = 0; c < 3; ++c)
            std::ranges::transform(sum[c].values(), part[c].values(), sum[c].values().begin(), std::plus());
        const Result result = goal.metric->evaluate({.reference = &full,
                                                     .test = &sum,
                                                     .hdr = goal.hdr,
                                                     .parameters = goal.parameters,
                                                     .execution = execution.quiet()});
        execution.throwIfStopped();
        if (!result.values.contains(value.key))
            throw Error(result.error.isEmpty() && !result.warnings.empty() ? result.warnings.front().message
                                                                           : result.error);
        const double score = search.scores.emplace_back(result.values.at(value.key));
        if (search.lowest == 0 && (value.higherIsBetter ? score >= goal.limit : score <= goal.limit))
            search.lowest = count;
        if (execution.progress)
            execution.progress(0.3 + 0.7 * count / double(terms.size()));
    }
    return search;
}

} // namespace flipside
