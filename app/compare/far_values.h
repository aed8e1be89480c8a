#pragma once

#include "app/io/source_image.h"

// Which values of a data layer lie so far from the rest that they would hide it.
namespace flipside {

/// Renderers write a magnitude from here up where a ray hit nothing.
inline constexpr float noHit = 1e9F;

enum class Sample { Hit, Miss, Unknown };

inline Sample kindOf(const SourceImage& image, size_t pixel, int channel)
{
    const NonFiniteMask::Kind kind = image.nonFinite.at(pixel, channel);
    if (kind == NonFiniteMask::Kind::NotANumber || image.channels[channel].isEmpty())
        return Sample::Unknown;
    return kind == NonFiniteMask::Kind::Finite && std::abs(image.rgb[channel].values()[pixel]) < noHit ? Sample::Hit
                                                                                                       : Sample::Miss;
}

/// What the hits of two data layers of one size are like.
struct DataSurvey {
    std::array<double, 2> whole{};                     ///< The least and the greatest.
    std::optional<std::array<double, 2>> nearValues{}; ///< The range of the rest, if some are far.
    double rounding = 0;      ///< The share by which two values may differ through their precision alone.
    bool isMostlyFar = false; ///< Half of the reference lies beyond the rest, or is a finite miss.
};

DataSurvey surveyData(const SourceImage& reference, const SourceImage& test, const Execution& execution);

} // namespace flipside
