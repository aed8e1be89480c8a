#include "plugins/flip/exposures.h"

#include "metrics/pooling/statistics.h"

#include <algorithm>
#include <cmath>

namespace flipside::flip {
namespace {

constexpr float darkest = 0x1p-23F;

/// The exposure that tone maps this luminance to 0.85.
double exposureFor(float luminance, const Parameters& parameters)
{
    return std::log2(inverseToneCurve(toneMapperOf(parameters), 0.85) / std::max(luminance, darkest));
}

int countFor(const ExposureRange& range, const Parameters& parameters)
{
    return parameters.value("num_exposures", std::clamp(int(std::ceil(range.stop - range.start)), 2, maxExposures))
        .toInt();
}

} // namespace

ToneMapper toneMapperOf(const Parameters& parameters)
{
    const QString name = parameters.value("tone_mapper").toString();
    return name == "hable" ? ToneMapper::Hable : name == "reinhard" ? ToneMapper::Reinhard : ToneMapper::Aces;
}

ExposureRange chooseExposures(const Image& reference, const Parameters& parameters, const Execution& execution,
                              std::vector<Warning>& warnings)
{
    const bool autoStart = !parameters.contains("start_exposure");
    const bool autoStop = !parameters.contains("stop_exposure");
    ExposureRange range{parameters.value("start_exposure").toDouble(), parameters.value("stop_exposure").toDouble()};
    if (autoStart || autoStop) {
        const LuminanceRange luminance = luminanceRange(reference, execution);
        if (autoStart)
            range.start = exposureFor(luminance.max, parameters);
        if (autoStop)
            range.stop = exposureFor(luminance.median, parameters);
        // An end that was set stays, and the automatic one gives way.
        if (range.start > range.stop)
            range.start = range.stop = autoStop ? range.start : range.stop;
        if ((autoStop ? luminance.median : luminance.max) < darkest)
            warnings.push_back(
                {"dark-reference",
                 Text("FLIP", "At least half of the reference is black, so the automatic exposures reach far into the "
                              "dark. Set the stop exposure to judge only what will be seen.")});
    }
    range.count = countFor(range, parameters);
    return range;
}

ExposureRange coveringRange(const std::vector<ExposureRange>& frames, const Parameters& parameters)
{
    const double black = exposureFor(darkest, parameters);
    ExposureRange range{frames.front().start, -HUGE_VAL};
    for (const ExposureRange& frame : frames) {
        range.start = std::min(range.start, frame.start);
        if (frame.stop != black)
            range.stop = std::max(range.stop, frame.stop);
    }
    if (std::isinf(range.stop))
        range.stop = black;
    range.count = countFor(range, parameters);
    return range;
}

Parameters withExposures(Parameters parameters, const ExposureRange& range)
{
    parameters["start_exposure"] = range.start;
    parameters["stop_exposure"] = range.stop;
    parameters["num_exposures"] = range.count;
    return parameters;
}

} // namespace flipside::flip
