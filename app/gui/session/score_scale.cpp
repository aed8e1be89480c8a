#include "app/gui/session/score_scale.h"

#include "app/compare/resources.h"
#include "app/draw/images.h"

#include <cmath>
#include <random>

namespace flipside::gui {
namespace {

constexpr QPoint scaleCorner(220, 110);

/// By ScaleKind: a part of each value, stops, and the side of a square in pixels.
constexpr std::array<std::array<double, 5>, 3> scaleAmounts{
    {{0, 0.05, 0.15, 0.4, 1}, {0, 0.02, 0.1, 0.3, 1}, {0, 2, 6, 16, 48}}};

Text amountInWords(ScaleKind kind, double amount)
{
    return amount == 0                   ? Text("Report", "Reference")
           : kind == ScaleKind::Noise    ? Text("Window", "Noise of up to %1%").arg(100 * amount)
           : kind == ScaleKind::Exposure ? Text("Window", "+%1 stops").arg(amount)
                                         : Text("Window", "%1 × %1 pixels").arg(amount);
}

SharedImage changedPart(const Image& whole, ScaleKind kind, double amount)
{
    SourceImage part;
    part.isHdr = true;
    part.rgb = Image(scalePictureSize);
    std::seed_seq seed{1}; // The same pictures every time.
    std::mt19937 random(seed);
    const QRect flaw(QPoint(104, 60) - QPoint(int(amount), int(amount)) / 2, QSize(int(amount), int(amount)));
    for (int y = 0; y < part.rgb.height(); ++y) {
        for (int x = 0; x < part.rgb.width(); ++x) {
            const double gain = kind == ScaleKind::Noise      ? 1 + amount * (double(random() >> 8) * 0x1p-23 - 1)
                                : kind == ScaleKind::Exposure ? std::exp2(amount)
                                : flaw.contains(x, y)         ? 0.25
                                                              : 1;
            for (int c = 0; c < 3; ++c)
                part.rgb[c].at(x, y) = float(gain * whole[c].at(scaleCorner.x() + x, scaleCorner.y() + y));
        }
    }
    return std::make_shared<const SourceImage>(std::move(part));
}

} // namespace

std::vector<ScaleStep> scoreScale(Engine& engine, ScaleKind kind, const Settings& settings, const Execution& execution)
{
    const SourceImage sample =
        readImage(sampleInputs().reference + "/lighting.exr", {.requiredSize = {480, 270}}, execution);
    const SharedImage reference = changedPart(sample.rgb, kind, 0);
    const MetricInfo& metric = settings.leadMetric(engine.registry());
    const MapInfo* info = metric.map(MapInfo::Role::Error);
    std::vector<ScaleStep> steps;
    for (const double amount : scaleAmounts[size_t(kind)]) {
        const SharedImage test = changedPart(sample.rgb, kind, amount);
        Comparison comparison =
            engine.compareInstead({.result = {.size = scalePictureSize}}, {reference, test}, settings, {}, execution);
        comparison.result.isIdentical = amount == 0;
        const Plane* map = comparison.map(metric.id, info);
        steps.push_back({amountInWords(kind, amount),
                         toImage(picture(test->rgb, test->rgb.rect(), scalePictureSize, 0)),
                         map ? toImage(heatMap(*map, *info)) : QImage(), Ranking(metric).worstOf(comparison.result),
                         ratingOf(comparison.result, visibilityOf(comparison, metric, execution), settings)});
    }
    return steps;
}

} // namespace flipside::gui
