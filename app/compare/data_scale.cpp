#include "app/compare/data_scale.h"

#include "app/compare/far_values.h"
#include "app/compare/pair_result.h"

#include <cmath>

namespace flipside {
namespace {

constexpr double nearShare = 0.75;

/// Renderers mark a miss with a power of ten, with the largest float, or with infinity, which is 0 here.
bool isMarker(double miss)
{
    const double digits = std::log10(std::abs(miss));
    return miss == 0 || digits > 30 || std::abs(digits - std::round(digits)) < 1e-6;
}

/// A grey and the one that is `step` from it, both moved as far as it takes to fit between black and white.
std::array<double, 2> greysApart(double grey, double step)
{
    const double fitting = std::clamp(step, -1.0, 1.0);
    const double second = std::clamp(grey + fitting, 0.0, 1.0);
    return {std::clamp(second - fitting, 0.0, 1.0), second};
}

} // namespace

Text DataRange::describe() const
{
    Text ends = Text("Comparing", "%1 is black and %2 is white").arg(formatValue(whole[0])).arg(formatValue(whole[1]));
    if (!nearValues)
        return ends;
    return Text("Comparing", "%1; linear from %2 to %3")
        .arg(ends)
        .arg(formatValue((*nearValues)[0]))
        .arg(formatValue((*nearValues)[1]));
}

DataScale::DataScale(const SourceImage& reference, const SourceImage& test, const Execution& execution)
    : images_{&reference, &test}
{
    const DataSurvey survey = surveyData(reference, test, execution);
    range_ = {survey.whole, survey.nearValues};
    isMostlyFar_ = survey.isMostlyFar;
    const auto [least, greatest] = survey.whole;
    const bool areCounts = least == std::round(least) && greatest == std::round(greatest);
    const bool isFlat = greatest - least <= survey.rounding * std::max(-least, greatest) && !areCounts;
    if (survey.nearValues || isFlat)
        rounding_ = survey.rounding;
    if (const auto& rest = survey.nearValues) {
        const double lowest = least == (*rest)[0] ? 0 : (1 - nearShare) / (greatest > (*rest)[1] ? 2 : 1);
        nearGreys_ = {lowest, lowest + nearShare};
    }
}

double DataScale::distanceOf(double value) const
{
    const auto [low, high] = range_.nearValues.value_or(range_.whole);
    const double place = high > low ? (value - low) / (high - low) : 0;
    return place > 1 ? 1 + std::log(place) : place < 0 ? -std::log(1 - place) : place;
}

double DataScale::greyOf(double value) const
{
    const double distance = distanceOf(value);
    if (distance < 0)
        return std::lerp(nearGreys_[0], 0.0, distance / distanceOf(range_.whole[0]));
    if (distance > 1)
        return std::lerp(nearGreys_[1], 1.0, (distance - 1) / (distanceOf(range_.whole[1]) - 1));
    return nearGreys_[0] + distance * (nearGreys_[1] - nearGreys_[0]);
}

std::array<double, 2> DataScale::greysOfHits(double reference, double test) const
{
    const double grey = greyOf(reference);
    if (test == reference)
        return {grey, grey};
    // No eye sees this step, but a limit that allows no change at all still does.
    if (std::abs(test - reference) <= rounding_ * std::max(std::abs(reference), std::abs(test)))
        return greysApart(grey, std::copysign(1e-6, test - reference));
    const double own = greyOf(test);
    if (!range_.nearValues)
        return {grey, own};
    // The far values have few greys, so the two are moved apart until the change shows, and no less than in a linear
    // map.
    const double step = std::max(nearShare * std::abs(distanceOf(test) - distanceOf(reference)),
                                 std::abs(test - reference) / (range_.whole[1] - range_.whole[0]));
    return std::abs(own - grey) >= step - 1e-12 ? std::array{grey, own}
                                                : greysApart(grey, std::copysign(step, test - reference));
}

std::array<double, 2> DataScale::greysAt(size_t pixel, int channel) const
{
    const std::array kinds{kindOf(*images_[0], pixel, channel), kindOf(*images_[1], pixel, channel)};
    const std::array<double, 2> values{images_[0]->rgb[channel].values()[pixel],
                                       images_[1]->rgb[channel].values()[pixel]};
    if (kinds[0] == Sample::Hit && kinds[1] == Sample::Hit)
        return greysOfHits(values[0], values[1]);
    if (kinds[0] == Sample::Miss && kinds[1] == Sample::Miss) {
        if (values[0] * values[1] < 0)
            return greysApart(1, values[1]);
        const bool areAlike = values[0] == values[1] || (isMarker(values[0]) && isMarker(values[1]));
        return greysApart(1, areAlike ? 0 : std::log(std::abs(values[1] / values[0])));
    }
    std::array<double, 2> greys{};
    for (int side = 0; side < 2; ++side) {
        // A miss is white, unless that would hide the loss of something far away.
        const bool hidesLoss = kinds[1 - side] == Sample::Hit && greyOf(values[1 - side]) > 0.5;
        greys[side] = kinds[side] == Sample::Hit ? greyOf(values[side]) : kinds[side] == Sample::Miss && !hidesLoss;
    }
    return greys;
}

bool DataScale::showsWhatFarValuesHide() const
{
    for (int c = 0; c < 3; ++c) {
        const std::span reference = images_[0]->rgb[c].values();
        const std::span test = images_[1]->rgb[c].values();
        for (size_t pixel = 0; pixel < reference.size(); ++pixel) {
            // An HDR metric exposes no brighter than for the median, and it clamps.
            const bool isHidden =
                isMostlyFar_ || std::min(std::abs(reference[pixel]), std::abs(test[pixel])) >= maxRadiance;
            if (!isHidden || reference[pixel] == test[pixel])
                continue;
            if (const std::array greys = greysAt(pixel, c); std::abs(greys[0] - greys[1]) > 1.0 / 255)
                return true;
        }
    }
    return false;
}

} // namespace flipside
