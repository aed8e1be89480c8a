#include "metrics/api/traits.h"
#include "metrics/image/color.h"
#include "metrics/pooling/statistics.h"
#include "metrics/system/simd.h"

#include <QObject>

#include <cfloat>
#include <cmath>
#include <numeric>

namespace flipside::mse {
namespace {

struct Sums {
    double squared = 0;
    double absolute = 0;
    double relative = 0;

    Sums operator+(const Sums& other) const
    {
        return {squared + other.squared, absolute + other.absolute, relative + other.relative};
    }
};

/// Fills rows of the map and returns their sums. Each column has its own sums, so the loop vectorises in a fixed order.
FLIPSIDE_WIDE_LOOPS Sums compareRows(const Request& request, int first, int end, Plane& map)
{
    const int width = map.width();
    std::vector<float> encodedReference(width), encodedTest(width);
    std::vector<double> pixel(width), squared(width), absolute(width), relative(width);
    for (int y = first; y < end; ++y) {
        std::ranges::fill(pixel, 0);
        for (int c = 0; c < 3 && request.reference != request.test; ++c) {
            const float* reference = (*request.reference)[c].row(y);
            const float* test = (*request.test)[c].row(y);
            if (!request.hdr) {
                encodeSrgb(reference, encodedReference.data(), width);
                encodeSrgb(test, encodedTest.data(), width);
                reference = encodedReference.data();
                test = encodedTest.data();
            }
            for (int x = 0; x < width; ++x) {
                const double expected = reference[x];
                const double difference = test[x] - expected;
                pixel[x] += difference * difference;
                absolute[x] += std::abs(difference);
                relative[x] += difference * difference / (expected * expected + 0.01);
            }
        }
        float* out = map.row(y);
        for (int x = 0; x < width; ++x) {
            squared[x] += pixel[x];
            out[x] = float(std::min(pixel[x] / 3, double(FLT_MAX)));
        }
    }
    const auto total = [](const std::vector<double>& columns) {
        return std::accumulate(columns.begin(), columns.end(), 0.0);
    };
    return {total(squared), total(absolute), total(relative)};
}

} // namespace

class MsePlugin : public QObject, public Metric, public MetricTraits {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FLIPSIDE_METRIC_IID)
    Q_INTERFACES(flipside::Metric flipside::MetricTraits)

public:
    const MetricInfo& info() const override { return info_; }

    Traits traits() const override
    {
        Traits traits{.mayUseOpenGl = false};
        for (const ValueInfo& value : info_.values)
            traits.bounds[value.key] = value.key == "psnr" ? ValueBounds() : ValueBounds{.least = 0};
        return traits;
    }

protected:
    Result compute(const Request& request) const override
    {
        constexpr int band = 32;
        Plane map(request.reference->size());
        std::vector<Sums> bands((map.height() + band - 1) / band);
        parallelRows(map.height(), band, request.execution,
                     [&](int first, int end) { bands[first / band] = compareRows(request, first, end, map); });
        const Sums sums = std::accumulate(bands.begin(), bands.end(), Sums());
        const double samples = 3.0 * map.width() * map.height();
        const double mean = sums.squared / samples;
        const Summary summary = summarize(map, map.rect(), request.execution);

        Result result;
        result.values = {{"mean", mean},
                         {"min", summary.min},
                         {"max", summary.max},
                         {"rmse", std::sqrt(mean)},
                         {"psnr", -10 * std::log10(mean)},
                         {"mae", sums.absolute / samples},
                         {"relative", sums.relative / samples}};
        result.maps["error"] = std::move(map);
        return result;
    }

private:
    MetricInfo info_{
        .id = "mse",
        .name = Text::verbatim("MSE"),
        .description = Text(
            "MSE", "The mean squared difference of the pixel values: 0 is no difference. It knows nothing of the eye."),
        .order = 20,
        .values = {{"mean", Text("MSE", "Mean")},
                   {"min", Text("MSE", "Minimum")},
                   {"max", Text("MSE", "Maximum")},
                   {"rmse", Text("MSE", "Root mean square")},
                   {"psnr", Text("MSE", "PSNR (dB)"), true},
                   {"mae", Text("MSE", "Mean absolute error")},
                   {"relative", Text("MSE", "Relative MSE")}},
        .maps = {{.key = "error", .label = Text("MSE", "Squared error"), .worst = 0.04F, .noticeable = 0.025F}},
    };
};

} // namespace flipside::mse

#include "plugin.moc"
