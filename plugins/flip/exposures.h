#pragma once

#include "metrics/api/metric.h"
#include "metrics/image/tone_mapper.h"

// Andersson et al., "Visualizing Errors in Rendered High Dynamic Range Images" (2021).
namespace flipside::flip {

constexpr int maxExposures = 128;

ToneMapper toneMapperOf(const Parameters& parameters);

/// The range that the parameters give, with what they leave open taken from the reference's luminance.
ExposureRange chooseExposures(const Image& reference, const Parameters& parameters, const Execution& execution,
                              std::vector<Warning>& warnings);

/// One range that covers those of all frames. Black frames do not widen it.
ExposureRange coveringRange(const std::vector<ExposureRange>& frames, const Parameters& parameters);

Parameters withExposures(Parameters parameters, const ExposureRange& range);

} // namespace flipside::flip
