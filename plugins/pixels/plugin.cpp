#include "metrics/api/glossary.h"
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

/// For the squares of 3×3 pixels whose top row is among these: the largest relative change that a whole one shares.
/// Noise and fireflies seldom change nine neighbours by much, and a speck does.
FLIPSIDE_WIDE_LOOPS float largestPatch(const Request& request, int first, int end)
{
    const Image& reference = *request.reference;
    const Image& test = *request.test;
    const int width = reference.width();
    std::vector<float> difference(width), magnitude(width), largest(width);
    std::array<std::vector<float>, 3> ofThree{largest, largest, largest}; // The last rows' least of three neighbours.
    for (int y = first; y < std::min(end + 2, reference.height()); ++y) {
        std::ranges::fill(difference, 0);
        std::ranges::fill(magnitude, 0.03F / 8); // In eighths, so that no sum overflows.
        for (int c = 0; c < 3; ++c) {
            const float* expected = reference[c].row(y);
            const float* actual = test[c].row(y);
            for (int x = 0; x < width; ++x) {
                difference[x] += std::abs(actual[x] / 8 - expected[x] / 8);
                magnitude[x] += std::abs(actual[x] / 8) + std::abs(expected[x] / 8);
            }
        }
        for (int x = 0; x < width; ++x)
            difference[x] /= magnitude[x];
        float* least = ofThree[y % 3].data();
        for (int x = 0; x + 2 < width; ++x)
            least[x] = std::min(difference[x], std::min(difference[x + 1], difference[x + 2]));
        for (int x = 0; x < width; ++x)
            largest[x] = std::max(largest[x], std::min(ofThree[0][x], std::min(ofThree[1][x], ofThree[2][x])));
    }
    return std::ranges::max(largest);
}

} // namespace

class PixelsPlugin : public QObject, public Metric, public MetricTraits, public MetricGlossary {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FLIPSIDE_METRIC_IID)
    Q_INTERFACES(flipside::Metric flipside::MetricTraits flipside::MetricGlossary)

public:
    const MetricInfo& info() const override { return info_; }

    std::map<QString, Text> glossary() const override
    {
        return {
            {"changed", Text("Pixels", "How many pixels differ by more than the tolerance.")},
            {"share", Text("Pixels", "The part of all pixels that differ by more than the tolerance, from 0 to 1.")},
            {"max", Text("Pixels", "The worst pixel. One firefly is enough to set it.")},
            {"patch", Text("Pixels", "The largest relative change that a whole square of 3 × 3 pixels shares. A single "
                                     "firefly does not move it.")},
        };
    }

    Traits traits() const override
    {
        return {.bounds = {{"changed", {.least = 0}}, {"share", {0, 1}}, {"max", {.least = 0}}, {"patch", {0, 1}}},
                .mayUseOpenGl = false,
                .isOnByDefault = false,
                .addedValues = {"", "patch"}};
    }

protected:
    Result compute(const Request& request) const override
    {
        Plane map(request.reference->size());
        const double tolerance = request.parameters["tolerance"].toDouble();
        std::atomic<qint64> changed = 0;
        constexpr int band = 32;
        std::vector<float> patches((map.height() + band - 1) / band);
        parallelRows(map.height(), band, request.execution, [&](int first, int end) {
            changed += compareRows(request, tolerance, first, end, map);
            if (std::ranges::any_of(std::span(map.row(first), map.row(end)), std::identity()))
                patches[first / band] = largestPatch(request, first, end);
        });
        Result result;
        result.values = {{"changed", double(changed)},
                         {"share", double(changed) / double(map.values().size())},
                         {"max", summarize(map, map.rect(), request.execution).max},
                         {"patch", std::ranges::max(patches)}};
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
                   {"max", Text("Pixels", "Largest difference")},
                   {"patch", Text("Pixels", "Largest change of a patch")}},
        .maps = {{.key = "error", .label = Text("Pixels", "Difference"), .worst = 0.1F}},
    };
};

} // namespace flipside::pixels

#include "plugin.moc"
