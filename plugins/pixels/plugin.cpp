#include "metrics/api/traits.h"
#include "metrics/image/color.h"
#include "metrics/pooling/statistics.h"
#include "metrics/system/simd.h"

#include <QObject>

#include <atomic>
#include <cfloat>

namespace flipside::pixels {
namespace {

/// Fills rows of the map, and counts the pixels above the tolerance.
FLIPSIDE_WIDE_LOOPS qint64 compareRows(const Request& request, double tolerance, int first, int end, Plane& map)
{
    const int width = map.width();
    std::vector<float> encodedReference(width), encodedTest(width);
    qint64 changed = 0;
    for (int y = first; y < end; ++y) {
        float* out = map.row(y);
        std::fill_n(out, width, 0);
        for (int c = 0; c < 3; ++c) {
            const float* reference = (*request.reference)[c].row(y);
            const float* test = (*request.test)[c].row(y);
            if (!request.hdr) {
                encodeSrgb(reference, encodedReference.data(), width);
                encodeSrgb(test, encodedTest.data(), width);
                reference = encodedReference.data();
                test = encodedTest.data();
            }
            for (int x = 0; x < width; ++x)
                out[x] = std::max(out[x], std::min(std::abs(test[x] - reference[x]), FLT_MAX));
        }
        changed += std::count_if(out, out + width, [&](float difference) { return difference > tolerance; });
    }
    return changed;
}

} // namespace

class PixelsPlugin : public QObject, public Metric, public MetricTraits {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FLIPSIDE_METRIC_IID)
    Q_INTERFACES(flipside::Metric flipside::MetricTraits)

public:
    const MetricInfo& info() const override { return info_; }

    Traits traits() const override
    {
        return {.bounds = {{"changed", {.least = 0}}, {"share", {0, 1}}, {"max", {.least = 0}}},
                .mayUseOpenGl = false,
                .isOnByDefault = false};
    }

protected:
    Result compute(const Request& request) const override
    {
        Plane map(request.reference->size());
        const double tolerance = request.parameters["tolerance"].toDouble();
        std::atomic<qint64> changed = 0;
        parallelRows(map.height(), 32, request.execution,
                     [&](int first, int end) { changed += compareRows(request, tolerance, first, end, map); });
        Result result;
        result.values = {{"changed", double(changed)},
                         {"share", double(changed) / double(map.values().size())},
                         {"max", summarize(map, map.rect(), request.execution).max}};
        result.maps["error"] = std::move(map);
        return result;
    }

private:
    MetricInfo info_{
        .id = "pixels",
        .name = Text("Pixels", "Pixels"),
        .description =
            Text("Pixels", "How many pixels differ by more than a tolerance, for output that should be exact."),
        .order = 40,
        .parameters = {{.key = "tolerance",
                        .label = Text("Pixels", "Tolerance"),
                        .description = Text(
                            "Pixels", "The largest difference that is no change; 0.004 allows one level of 8 bits"),
                        .defaultValue = 0.0,
                        .range = {0, 65536, 0.004}}},
        .values = {{"changed", Text("Pixels", "Changed")},
                   {"share", Text("Pixels", "Share changed")},
                   {"max", Text("Pixels", "Largest difference")}},
        .maps = {{.key = "error", .label = Text("Pixels", "Difference"), .worst = 0.1F}},
    };
};

} // namespace flipside::pixels

#include "plugin.moc"
