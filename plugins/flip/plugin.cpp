#include "metrics/api/glossary.h"
#include "metrics/api/traits.h"
#include "metrics/gl/device.h"
#include "metrics/pooling/regions.h"
#include "metrics/pooling/statistics.h"
#include "plugins/flip/declaration.h"
#include "plugins/flip/exposures.h"
#include "plugins/flip/job.h"

#include <QObject>

#include <numbers>

namespace flipside::flip {
namespace {

double pixelsPerDegree(const Parameters& parameters)
{
    if (parameters.contains("pixels_per_degree"))
        return parameters["pixels_per_degree"].toDouble();
    const QVariantList view = parameters["viewing_conditions"].toList();
    return view[0].toDouble() * view[2].toDouble() / view[1].toDouble() * std::numbers::pi / 180;
}

QString fillMaps(const Job& job, Maps& maps, const Request& request)
{
    return runOnBackend(
        request.backend, request.device, [&](gl::Device& device) { computeOnGl(job, maps, device, request.execution); },
        [&] { computeOnCpu(job, maps, request.execution); });
}

std::map<QString, double> pool(const Plane& error, const Execution& execution)
{
    const Summary summary = summarize(error, error.rect(), execution);
    const auto [quartiles, percentiles] = summary.max > 0 ? quantilesOf(error, execution) : Quantiles();
    const Plane tiles = summary.max > 0 ? tileMeans(error, execution) : Plane({1, 1}, 0);
    return {{"mean", summary.mean},
            {"min", summary.min},
            {"max", summary.max},
            {"weighted_q1", quartiles[0]},
            {"weighted_median", quartiles[1]},
            {"weighted_q3", quartiles[2]},
            {"p95", percentiles[0]},
            {"p99", percentiles[1]},
            {"worst_tile", std::ranges::max(tiles.values())}};
}

void reportExposures(const Job& whole, const Request& request)
{
    for (int i = 0; i < whole.exposures.count; ++i) {
        const double stops = whole.exposures.step(i);
        const Job job{whole.reference, whole.test, whole.filters, whole.toneMapper, {stops, stops, 1}, false};
        Maps maps(job);
        fillMaps(job, maps, request);
        request.onExposure({i, stops, toneMapped(job.reference, job.toneMapper, stops),
                            toneMapped(job.test, job.toneMapper, stops), maps.error});
    }
}

} // namespace

class FlipPlugin : public QObject, public Metric, public MetricTraits, public MetricGlossary {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FLIPSIDE_METRIC_IID)
    Q_INTERFACES(flipside::Metric flipside::MetricTraits flipside::MetricGlossary)

public:
    const MetricInfo& info() const override { return info_; }

    std::map<QString, Text> glossary() const override { return meaningsOfValues(); }

    Traits traits() const override
    {
        Traits traits{.warningCodes = {"dark-reference"}, .addedValues = {"p95", "p99"}};
        for (const ValueInfo& value : info_.values)
            traits.bounds[value.key] = {0, 1};
        return traits;
    }

    std::vector<NamedKernel> kernels(const Parameters& resolved) const override
    {
        return fullKernels(pixelsPerDegree(resolved));
    }

    ExposureRange exposuresFor(const Image& reference, const Parameters& resolved,
                               const Execution& execution) const override
    {
        std::vector<Warning> warnings;
        return chooseExposures(reference, resolved, execution, warnings);
    }

    Parameters lockExposures(const Parameters& resolved, const std::vector<ExposureRange>& frames) const override
    {
        return frames.empty() ? resolved : withExposures(resolved, coveringRange(frames, resolved));
    }

protected:
    void checkTogether(const Parameters& resolved) const override
    {
        const double p = pixelsPerDegree(resolved);
        if (p < pixelsPerDegreeRange.minimum || p > pixelsPerDegreeRange.maximum)
            throw Error(Text("FLIP", "these viewing conditions give %1 pixels per degree; FLIP needs %2 to %3")
                            .arg(QString::number(p, 'f', 1))
                            .arg(pixelsPerDegreeRange.minimum)
                            .arg(pixelsPerDegreeRange.maximum));
        if (resolved.value("start_exposure", -HUGE_VAL).toDouble() >
            resolved.value("stop_exposure", HUGE_VAL).toDouble())
            throw Error(Text("FLIP", "the start exposure is above the stop exposure"));
    }

    Result compute(const Request& request) const override
    {
        if (request.backend == Backend::Gl && request.device)
            request.device->renderer(); // Starting the driver is not part of a pair's time.
        const Stopwatch stopwatch;
        Result result;
        const double p = pixelsPerDegree(request.parameters);
        result.parameters["pixels_per_degree"] = p;
        if (request.hdr) {
            result.exposures =
                chooseExposures(*request.reference, request.parameters, request.execution, result.warnings);
            result.parameters = withExposures(result.parameters, result.exposures);
            result.parameters["tone_mapper"] = request.parameters["tone_mapper"];
        }
        const Filters filters(p);
        const Job job{*request.reference, *request.test,     filters, toneMapperOf(request.parameters),
                      result.exposures,   request.detailMaps};
        Maps maps(job);
        result.backend = fillMaps(job, maps, request);
        result.seconds = stopwatch.seconds();

        result.values = pool(maps.error, request.execution);
        for (const auto& [key, plane] : {std::pair("error", &maps.error),
                                         {"exposure", &maps.exposure},
                                         {"color", &maps.color},
                                         {"edge", &maps.edge},
                                         {"point", &maps.point}}) {
            if (!plane->isEmpty())
                result.maps[key] = std::move(*plane);
        }
        if (request.onExposure)
            reportExposures(job, request);
        return result;
    }

private:
    MetricInfo info_ = declaration();
};

} // namespace flipside::flip

#include "plugin.moc"
