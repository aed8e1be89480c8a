#include "app/compare/data_scale.h"

#include "app/compare/pair_result.h"

#include <bit>
#include <cmath>

namespace flipside {
namespace {

/// Renderers write a magnitude from here up where a ray hit nothing.
constexpr float noHit = 1e9F;
/// Smaller magnitudes are taken for noise around 0, and are no measure of what is far.
constexpr float noiseFloor = 1e-3F;
/// Unit vectors and the like have no far values.
constexpr double leastFar = 2;
/// A value is far from this many times the rest on. No range is magnified by more, so that rounding stays small.
constexpr double farFactor = 16;
constexpr double nearShare = 0.75;

enum class Sample { Hit, Miss, Unknown };

Sample kindOf(const SourceImage& image, size_t pixel, int channel)
{
    const NonFiniteMask::Kind kind = image.nonFinite.at(pixel, channel);
    if (kind == NonFiniteMask::Kind::NotANumber || image.channels[channel].isEmpty())
        return Sample::Unknown;
    return kind == NonFiniteMask::Kind::Finite && std::abs(image.rgb[channel].values()[pixel]) < noHit ? Sample::Hit
                                                                                                       : Sample::Miss;
}

/// How many pixels there are of some kind, and the range of their values.
struct Pixels {
    double count = 0;
    float least = noHit;
    float greatest = -noHit;

    void add(const Pixels& other)
    {
        *this = {count + other.count, std::min(least, other.least), std::max(greatest, other.greatest)};
    }
    double magnitude() const { return count > 0 ? std::max(-least, greatest) : 0; }
    double width() const { return count > 0 ? double(greatest) - least : 0; }
};

/// Pixels by the magnitude of their largest channel, in steps of a quarter of an octave.
class Magnitudes {
public:
    static constexpr int octave = 4;
    static constexpr int binCount = 256 * octave;
    static int binOf(float magnitude) { return int(std::bit_cast<uint32_t>(magnitude) >> 21 & (binCount - 1)); }

    Magnitudes() = default;
    explicit Magnitudes(const SourceImage& image)
    {
        for (size_t pixel = 0, count = image.rgb[0].values().size(); pixel < count; ++pixel) {
            Pixels own{1};
            for (int c = 0; c < 3; ++c) {
                const float value = image.rgb[c].values()[pixel];
                if (kindOf(image, pixel, c) == Sample::Hit)
                    own.add({0, value, value});
            }
            if (own.least <= own.greatest)
                bins_[binOf(float(own.magnitude()))].add(own);
            else
                finiteMisses += std::abs(image.rgb[0].values()[pixel]) >= noHit;
        }
    }

    void add(const Magnitudes& other)
    {
        for (int bin = 0; bin < binCount; ++bin)
            bins_[bin].add(other.bins_[bin]);
    }

    /// Both ends included.
    Pixels between(int first, int last = binCount) const
    {
        Pixels sum;
        for (int bin = std::max(first, 0); bin <= std::min(last, binCount - 1); ++bin)
            sum.add(bins_[bin]);
        return sum;
    }

    double finiteMisses = 0;

private:
    std::array<Pixels, binCount> bins_{};
};

/// The values below the lowest magnitude at which the pixels thin out, if others lie far beyond that.
std::optional<Pixels> valuesBeforeFarOnes(const Magnitudes& both)
{
    const int first = Magnitudes::binOf(noiseFloor);
    const Pixels all = both.between(first);
    Pixels below;
    std::optional<int> cut;
    // Ground that runs to the horizon only thins out. A gap soon after that is the better place to cut.
    for (int bin = first, last = Magnitudes::binCount - 1; bin <= last; ++bin) {
        below.add(both.between(bin, bin));
        if (all.magnitude() <= std::max(leastFar, farFactor * below.magnitude()))
            break;
        if (below.count < std::min(16.0, all.count / 4))
            continue;
        const double beyond = all.magnitude() / below.magnitude();
        const double next = both.between(bin + 1, bin + 3 * Magnitudes::octave).count / below.count;
        const bool areMany = below.count >= all.count / 100;
        const bool isGap = next <= 1.0 / 16; // Filtered edges put a few pixels into it.
        if (isGap && (areMany || beyond > 64 * farFactor)) {
            cut = bin;
            break;
        }
        if (!cut && areMany && next <= 1 && beyond > 4 * farFactor) {
            cut = bin;
            last = bin + 2 * Magnitudes::octave;
        }
    }
    return cut ? std::optional(both.between(0, *cut + Magnitudes::octave)) : std::nullopt;
}

/// A distant, shallow scene, from which it is a background of 0 or a few stray values that lie far.
std::optional<Pixels> valuesFarFromZero(const Magnitudes& both, const Magnitudes& reference)
{
    const Pixels all = both.between(Magnitudes::binOf(noiseFloor));
    const int first = Magnitudes::binOf(float(all.magnitude())) - Magnitudes::octave;
    const Pixels distant = both.between(first);
    const bool isShallow = distant.width() < distant.magnitude() / farFactor &&
                           reference.between(first).width() > distant.magnitude() / 1024;
    const bool hasOthers = both.between(0).count > distant.count && distant.count >= 0.99 * all.count;
    return isShallow && hasOthers && all.magnitude() > leastFar ? std::optional(distant) : std::nullopt;
}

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
    const Text ends =
        Text("Comparing", "%1 is black and %2 is white").arg(formatValue(whole[0])).arg(formatValue(whole[1]));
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
    std::array<Magnitudes, 2> sides;
    parallelFor(2, execution, [&](int side) { sides[side] = Magnitudes(*images_[side]); });
    Magnitudes both = sides[0];
    both.add(sides[1]);
    const Pixels all = both.between(0);
    if (all.count == 0)
        return;
    range_.whole = {all.least, all.greatest};

    const double rounding = std::max(reference.rounding, test.rounding);
    const bool areCounts = all.least == std::round(all.least) && all.greatest == std::round(all.greatest);
    if (all.width() <= rounding * all.magnitude() && !areCounts)
        rounding_ = rounding; // There is no range but that.
    double farCount = sides[0].finiteMisses;
    std::optional<Pixels> nearValues = valuesBeforeFarOnes(both);
    if (nearValues)
        farCount += sides[0].between(Magnitudes::binOf(float(nearValues->magnitude())) + 1).count;
    else
        nearValues = valuesFarFromZero(both, sides[0]);
    isMostlyFar_ = 2 * farCount >= double(reference.rgb[0].values().size());
    if (!nearValues)
        return;
    const double low = nearValues->least;
    const double high = std::max<double>(nearValues->greatest, low + nearValues->magnitude() / farFactor);
    range_ = {{all.least, std::max<double>(all.greatest, high)}, std::array{low, high}};
    rounding_ = rounding;
    const double lowest = all.least == low ? 0 : (1 - nearShare) / (all.greatest > high ? 2 : 1);
    nearGreys_ = {lowest, lowest + nearShare};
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
    if (std::abs(test - reference) <= rounding_ * std::max(std::abs(reference), std::abs(test)))
        return {grey, grey};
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

bool DataScale::isNeededForFarValues() const
{
    // HDR-FLIP's brightest exposure is that of the median, and it clamps.
    const auto isSeenAlike = [](float reference, float test) {
        return reference == test || std::min(std::abs(reference), std::abs(test)) < maxRadiance / 2 ||
               std::max(std::abs(reference), std::abs(test)) <= maxRadiance ||
               (isMarker(reference) && isMarker(test) && std::abs(reference) >= noHit && std::abs(test) >= noHit);
    };
    return isMostlyFar_ || std::ranges::any_of(std::array{0, 1, 2}, [&](int c) {
               return !std::ranges::equal(images_[0]->rgb[c].values(), images_[1]->rgb[c].values(), isSeenAlike);
           });
}

} // namespace flipside
