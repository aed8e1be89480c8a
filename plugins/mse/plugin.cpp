#include "metrics/api/glossary.h"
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

/// The share of the relative errors that `relative_trimmed` leaves out.
constexpr double trimmedShare = 0.001;

struct Sums {
    double squared = 0;
    double absolute = 0;
    double relative = 0;
    double symmetric = 0;
    double percentage = 0;
    // The relative errors, split at a value that few exceed.
    double lower = 0;
    double atSplit = 0; ///< How many there are. They are in neither part.
    std::vector<double> higher{};

    void add(const Sums& other)
    {
        for (double Sums::*sum : {&Sums::squared, &Sums::absolute, &Sums::relative, &Sums::symmetric, &Sums::percentage,
                                  &Sums::lower, &Sums::atSplit})
            this->*sum += other.*sum;
        higher.insert(higher.end(), other.higher.begin(), other.higher.end());
    }
};

/// Every 16th pixel goes into one sum, so that the loop vectorises in a fixed order and stays in the nearest cache.
constexpr int laneCount = 16;
using Lanes = std::array<double, laneCount>;

struct LaneSums {
    Lanes absolute{}, relative{}, symmetric{}, percentage{}, lower{}, atSplit{};
};

FLIPSIDE_WIDE_LOOPS void addChannel(const float* reference, const float* test, int width, double split,
                                    double* __restrict pixel, double* __restrict errors, LaneSums& __restrict sums)
{
    const auto add = [&](int x, int lane) __attribute__((always_inline))
    {
        const double expected = reference[x];
        const double difference = test[x] - expected;
        const double error = difference * difference / (expected * expected + 0.01);
        const double ofReference = std::abs(expected) + 0.01;
        const double ofBoth = ofReference + std::abs(test[x]);
        const double overProduct = std::abs(difference) / (ofReference * ofBoth); // One division serves two.
        pixel[x] += difference * difference;
        errors[x] = error;
        sums.absolute[lane] += std::abs(difference);
        sums.relative[lane] += error;
        sums.symmetric[lane] += overProduct * ofReference;
        sums.percentage[lane] += overProduct * ofBoth;
        sums.lower[lane] += error < split ? error : 0;
        sums.atSplit[lane] += error == split ? 1 : 0;
    };
    int x = 0;
    for (; x + laneCount <= width; x += laneCount) {
#pragma GCC unroll 1
        for (int lane = 0; lane < laneCount; ++lane)
            add(x + lane, lane);
    }
    for (; x < width; ++x)
        add(x, 0);
}

FLIPSIDE_WIDE_LOOPS void keepAbove(double split, std::span<const double> errors, std::vector<double>& higher)
{
    constexpr size_t run = 32;
    for (size_t first = 0; first < errors.size(); first += run) {
        const std::span part = errors.subspan(first, std::min(run, errors.size() - first));
        int64_t count = 0;
        for (const double error : part)
            count += error > split ? 1 : 0;
        if (count > 0)
            std::ranges::copy_if(part, std::back_inserter(higher), [=](double error) { return error > split; });
    }
}

/// Fills rows of the map and returns their sums.
FLIPSIDE_WIDE_LOOPS Sums compareRows(const Request& request, int first, int end, double split, Plane& map)
{
    const int width = map.width();
    std::vector<float> encodedReference(width), encodedTest(width);
    std::vector<double> pixel(width), errors(width), squared(width);
    LaneSums sums;
    std::vector<double> higher;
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
            addChannel(reference, test, width, split, pixel.data(), errors.data(), sums);
            keepAbove(split, errors, higher);
        }
        float* out = map.row(y);
        for (int x = 0; x < width; ++x) {
            squared[x] += pixel[x];
            out[x] = float(std::min(pixel[x] / 3, double(FLT_MAX)));
        }
    }
    const auto total = [](std::span<const double> columns) {
        return std::accumulate(columns.begin(), columns.end(), 0.0);
    };
    return {total(squared),         total(sums.absolute), total(sums.relative), total(sums.symmetric),
            total(sums.percentage), total(sums.lower),    total(sums.atSplit),  std::move(higher)};
}

Sums compareAll(const Request& request, double split, Plane& map)
{
    constexpr int band = 32;
    std::vector<Sums> bands((map.height() + band - 1) / band);
    parallelRows(map.height(), band, request.execution,
                 [&](int first, int end) { bands[first / band] = compareRows(request, first, end, split, map); });
    Sums sums;
    for (const Sums& one : bands)
        sums.add(one);
    return sums;
}

/// A relative error that about four times the trimmed share exceed, going by scattered pixels.
double likelySplit(const Request& request)
{
    constexpr size_t stride = 211;
    std::array<std::vector<float>, 2> samples;
    for (size_t side = 0; side < 2; ++side) {
        for (int c = 0; c < 3; ++c) {
            const std::span values = (side == 0 ? *request.reference : *request.test)[c].values();
            for (size_t i = c; i < values.size(); i += stride)
                samples[side].push_back(values[i]);
        }
        if (!request.hdr)
            encodeSrgb(std::vector(samples[side]).data(), samples[side].data(), int(samples[side].size()));
    }
    std::vector<double> errors(samples[0].size());
    std::ranges::transform(samples[0], samples[1], errors.begin(), [](double expected, double actual) {
        return (actual - expected) * (actual - expected) / (expected * expected + 0.01);
    });
    const auto split = errors.begin() + ptrdiff_t(4 * trimmedShare * double(errors.size()));
    std::nth_element(errors.begin(), split, errors.end(), std::greater());
    return errors.size() < 1000 ? 0 : *split;
}

/// The sum of the relative errors without the highest `count`, which are all at or above the split.
double trimmedSum(Sums sums, double split, size_t count)
{
    const size_t ofHigher = std::min(count, sums.higher.size());
    const auto kept = sums.higher.begin() + ptrdiff_t(ofHigher);
    std::nth_element(sums.higher.begin(), kept, sums.higher.end(), std::greater());
    return sums.lower + split * (sums.atSplit - double(count - ofHigher)) +
           std::accumulate(kept, sums.higher.end(), 0.0);
}

} // namespace

class MsePlugin : public QObject, public Metric, public MetricTraits, public MetricGlossary {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FLIPSIDE_METRIC_IID)
    Q_INTERFACES(flipside::Metric flipside::MetricTraits flipside::MetricGlossary)

public:
    const MetricInfo& info() const override { return info_; }

    std::map<QString, Text> glossary() const override
    {
        return {
            {"mean", Text("MSE", "The mean of the squared differences. In HDR, the highlights outweigh all else.")},
            {"min", Text("MSE", "The best pixel.")},
            {"max", Text("MSE", "The worst pixel. One firefly is enough to set it.")},
            {"rmse", Text("MSE", "The square root of the mean: a typical difference, in the image's own units.")},
            {"psnr", Text("MSE", "The mean in decibels. Higher is closer, and 3 dB more is half the error.")},
            {"mae",
             Text("MSE", "The mean of the differences without their signs. Fireflies count less than in the squares.")},
            {"relative", Text("MSE", "Squared differences divided by the reference's square, so that shadows count as "
                                     "much as highlights.")},
            {"smape", Text("MSE", "The mean difference as a part of both sides' sum, from 0 to 1.")},
            {"mape", Text("MSE", "The mean difference as a part of the reference.")},
            {"relative_trimmed", Text("MSE", "The relative MSE without its highest 0.1%, which are mostly fireflies.")},
        };
    }

    Traits traits() const override
    {
        Traits traits{.mayUseOpenGl = false, .addedValues = {"", "smape", "mape", "relative_trimmed"}};
        for (const ValueInfo& value : info_.values)
            traits.bounds[value.key] = value.key == "psnr" ? ValueBounds() : ValueBounds{.least = 0};
        return traits;
    }

protected:
    Result compute(const Request& request) const override
    {
        Plane map(request.reference->size());
        const double samples = 3.0 * map.width() * map.height();
        const auto trimmed = size_t(trimmedShare * samples);
        double split = request.reference == request.test ? 0 : likelySplit(request);
        Sums sums = compareAll(request, split, map);
        if (split > 0 && double(sums.higher.size()) + sums.atSplit < double(trimmed)) {
            split = 0;
            sums = compareAll(request, split, map);
        }
        const double mean = sums.squared / samples;
        const Summary summary = summarize(map, map.rect(), request.execution);

        Result result;
        result.values = {{"mean", mean},
                         {"min", summary.min},
                         {"max", summary.max},
                         {"rmse", std::sqrt(mean)},
                         {"psnr", -10 * std::log10(mean)},
                         {"mae", sums.absolute / samples},
                         {"relative", sums.relative / samples},
                         {"smape", sums.symmetric / samples},
                         {"mape", sums.percentage / samples},
                         {"relative_trimmed", trimmedSum(sums, split, trimmed) / (samples - double(trimmed))}};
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
                   {"relative", Text("MSE", "Relative MSE")},
                   {"smape", Text::verbatim("SMAPE")},
                   {"mape", Text::verbatim("MAPE")},
                   {"relative_trimmed", Text("MSE", "Trimmed relative MSE")}},
        .maps = {{.key = "error", .label = Text("MSE", "Squared error"), .worst = 0.04F, .noticeable = 0.025F}},
    };
};

} // namespace flipside::mse

#include "plugin.moc"
