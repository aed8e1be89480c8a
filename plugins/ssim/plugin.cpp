#include "metrics/api/glossary.h"
#include "metrics/api/traits.h"
#include "metrics/pooling/statistics.h"
#include "plugins/ssim/kernel.h"

#include <QObject>

#include <cmath>

namespace flipside::ssim {

class SsimPlugin : public QObject, public Metric, public MetricTraits, public MetricGlossary {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FLIPSIDE_METRIC_IID)
    Q_INTERFACES(flipside::Metric flipside::MetricTraits flipside::MetricGlossary)

public:
    const MetricInfo& info() const override { return info_; }

    std::map<QString, Text> glossary() const override
    {
        return {
            {"mean", Text("SSIM", "How alike the local structure is: 1 is identical, and lower is worse.")},
            {"min", Text("SSIM", "The place that is least alike.")},
            {"max", Text("SSIM", "The place that is most alike.")},
        };
    }

    Traits traits() const override
    {
        return {.bounds = {{"mean", {-1, 1}}, {"min", {-1, 1}}, {"max", {-1, 1}}},
                .warningCodes = {"too-small"},
                .mayUseOpenGl = false};
    }

    std::vector<NamedKernel> kernels(const Parameters&) const override
    {
        const auto weights = window();
        return {{"window", Text("SSIM", "Window"), Kernel::fromOffsets(radius, [&](int x, int y) {
                     return weights[std::abs(x)] * weights[std::abs(y)];
                 })}};
    }

protected:
    Result compute(const Request& request) const override
    {
        Result result;
        const QRect image = request.reference->rect();
        if (std::min(image.width(), image.height()) <= 2 * radius) {
            result.warnings.push_back(
                {"too-small", Text("SSIM", "SSIM was left out: it needs at least 11 pixels on each side.")});
            return result;
        }
        const Stopwatch stopwatch;
        const Job job{*request.reference, *request.test, request.hdr,
                      float(std::exp2(request.parameters["exposure"].toDouble()))};
        Plane map(image.size());
        constexpr int stripHeight = 270;
        const int across = (image.width() + stripWidth - 1) / stripWidth;
        const int down = (image.height() + stripHeight - 1) / stripHeight;
        if (request.reference == request.test)
            std::ranges::fill(map.values(), 1);
        parallelFor(request.reference == request.test ? 0 : across * down, request.execution, [&](int i) {
            computeStrip(job, QRect(i % across * stripWidth, i / across * stripHeight, stripWidth, stripHeight) & image,
                         map);
        });
        result.seconds = stopwatch.seconds();

        const Summary whole = summarize(map, image, request.execution);
        const Summary inner = summarize(map, image.adjusted(radius, radius, -radius, -radius), request.execution);
        result.values = {{"mean", inner.mean}, {"min", whole.min}, {"max", whole.max}};
        result.maps["similarity"] = std::move(map);
        return result;
    }

private:
    MetricInfo info_{
        .id = "ssim",
        .name = Text::verbatim("SSIM"),
        .description = Text(
            "SSIM", "How alike the local brightness, contrast and structure are: 1 is identical, and lower is worse."),
        .order = 30,
        .parameters = {{.key = "exposure",
                        .label = Text("SSIM", "Exposure"),
                        .description =
                            Text("SSIM", "The exposure, in stops, at which HDR images are tone mapped for SSIM."),
                        .defaultValue = 0.0,
                        .range = {-64, 64, 0.5},
                        .hdrOnly = true}},
        .values = {{"mean", Text("SSIM", "Mean"), true},
                   {"min", Text("SSIM", "Minimum"), true},
                   {"max", Text("SSIM", "Maximum"), true}},
        .maps = {{.key = "similarity", .label = Text("SSIM", "Similarity"), .best = 1, .worst = 0}},
    };
};

} // namespace flipside::ssim

#include "plugin.moc"
