#include "metrics/api/glossary.h"
#include "metrics/api/temporal.h"
#include "metrics/api/traits.h"
#include "metrics/image/color.h"
#include "metrics/image/tone_mapper.h"
#include "metrics/pooling/regions.h"
#include "metrics/pooling/statistics.h"
#include "metrics/system/simd.h"

#include <QObject>

#include <cmath>
#include <numeric>

namespace flipside::flicker {
namespace {

/// The earlier reference and test, and then the later.
using Frames = std::array<const Image*, 4>;

/// Fills rows of the map, and returns the sum of their squared changes.
FLIPSIDE_WIDE_LOOPS double compareRows(const Frames& frames, std::optional<float> hdrGain, int first, int end,
                                       Plane& map)
{
    const int width = map.width();
    std::vector<float> memory(size_t(12) * width), squares(width);
    const auto row = [&](int image, int c) { return &memory[size_t(3 * image + c) * width]; };
    for (int y = first; y < end; ++y) {
        for (int i = 0; i < 4; ++i) {
            for (int c = 0; hdrGain && c < 3; ++c)
                std::copy_n((*frames[i])[c].row(y), width, row(i, c));
            if (hdrGain)
                toneMapRows({row(i, 0), row(i, 1), row(i, 2)}, width, ToneMapper::Aces, *hdrGain);
            for (int c = 0; c < 3; ++c)
                encodeSrgb(hdrGain ? row(i, c) : (*frames[i])[c].row(y), row(i, c), width);
        }
        float* out = map.row(y);
        std::fill_n(out, width, 0);
        for (int c = 0; c < 3; ++c) {
            const std::array values{row(0, c), row(1, c), row(2, c), row(3, c)};
            for (int x = 0; x < width; ++x) {
                const float change = (values[3][x] - values[2][x]) - (values[1][x] - values[0][x]);
                out[x] += std::abs(change) * (1.0F / 3);
                squares[x] += change * change;
            }
        }
    }
    return std::accumulate(squares.begin(), squares.end(), 0.0);
}

} // namespace

class FlickerPlugin : public QObject, public Metric, public MetricTraits, public MetricGlossary, public TemporalMetric {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FLIPSIDE_METRIC_IID)
    Q_INTERFACES(flipside::Metric flipside::MetricTraits flipside::MetricGlossary flipside::TemporalMetric)

public:
    const MetricInfo& info() const override { return info_; }

    std::map<QString, Text> glossary() const override
    {
        return {
            {"mean",
             Text("Flicker",
                  "How much the error has changed since the frame before. Motion that both sides share gives 0.")},
            {"max", Text("Flicker", "The worst pixel. One firefly is enough to set it.")},
            {"worst_tile", Text("Flicker", "The mean of the worst square of 32 × 32 pixels. It catches a pop.")},
            {"psnr", Text("Flicker", "The change of the error in decibels. Higher is steadier.")},
        };
    }

    Traits traits() const override
    {
        return {.bounds = {{"mean", {0, 2}}, {"max", {0, 2}}, {"worst_tile", {0, 2}}},
                .mayUseOpenGl = false,
                .isOnByDefault = false,
                .averagedValues = {"psnr"}};
    }

    Result computeAfter(const Image& earlierReference, const Image& earlierTest, const Request& request) const override
    {
        constexpr int band = 16;
        const Frames frames{&earlierReference, &earlierTest, request.reference, request.test};
        const auto gain =
            request.hdr ? std::optional(float(std::exp2(request.parameters["exposure"].toDouble()))) : std::nullopt;
        Plane map(request.reference->size());
        std::vector<double> sums((map.height() + band - 1) / band);
        parallelRows(map.height(), band, request.execution,
                     [&](int first, int end) { sums[first / band] = compareRows(frames, gain, first, end, map); });
        const Summary summary = summarize(map, map.rect(), request.execution);
        const Plane tiles = tileMeans(map, request.execution);
        Result result;
        result.values = {{"mean", summary.mean},
                         {"max", summary.max},
                         {"worst_tile", std::ranges::max(tiles.values())},
                         {"psnr", -10 * std::log10(std::accumulate(sums.begin(), sums.end(), 0.0) /
                                                   (3.0 * map.width() * map.height()))}};
        result.maps["error"] = std::move(map);
        return result;
    }

protected:
    Result compute(const Request&) const override { return {}; }

private:
    MetricInfo info_{
        .id = "flicker",
        .name = Text("Flicker", "Flicker"),
        .description = Text(
            "Flicker", "How much the error changes from the frame before. Shared motion and a steady bias give 0."),
        .order = 50,
        .parameters = {{.key = "exposure",
                        .label = Text("Flicker", "Exposure"),
                        .description =
                            Text("Flicker", "The exposure, in stops, at which HDR images are tone mapped for flicker."),
                        .defaultValue = 0.0,
                        .range = {-64, 64, 0.5},
                        .hdrOnly = true}},
        .values = {{"mean", Text("Flicker", "Mean")},
                   {"max", Text("Flicker", "Maximum")},
                   {"worst_tile", Text("Flicker", "Worst tile")},
                   {"psnr", Text("Flicker", "Temporal PSNR (dB)"), true}},
        .maps = {{.key = "error", .label = Text("Flicker", "Change of the error"), .worst = 0.25F}},
    };
};

} // namespace flipside::flicker

#include "plugin.moc"
