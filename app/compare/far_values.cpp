#include "app/compare/far_values.h"

#include <bit>
#include <cmath>

namespace flipside {
namespace {

/// Smaller magnitudes around 0 are what arithmetic leaves of nothing.
constexpr float noiseFloor = 1e-3F;
/// Values that are fewer than this share of their kind are strays.
constexpr double fewShare = 0.01;

/// How many values there are of some kind, and their range.
struct Values {
    double count = 0;
    float least = noHit;
    float greatest = -noHit;
    uint64_t variety = 0; ///< Each value sets one bit, by its hash.

    static Values of(float value)
    {
        return {1, value, value, uint64_t(1) << (std::bit_cast<uint32_t>(value) * 0x9E3779B1U >> 26)};
    }
    void add(const Values& other)
    {
        *this = {count + other.count, std::min(least, other.least), std::max(greatest, other.greatest),
                 variety | other.variety};
    }
    double magnitude() const { return count > 0 ? std::max(-least, greatest) : 0; }
    double width() const { return count > 0 ? double(greatest) - least : 0; }
    /// As opposed to a few constants, or one that has been rounded in several ways.
    bool isVaried() const { return std::popcount(variety) >= 4 && width() > magnitude() / 16384; }
};

/// Values in rising order, by quarters of an octave.
class Histogram {
public:
    static constexpr int octave = 4;
    static constexpr int binCount = 512 * octave;

    static int binOf(float value)
    {
        const int fromZero = int(std::bit_cast<uint32_t>(std::abs(value)) >> 21);
        return value < 0 ? binCount / 2 - 1 - fromZero : binCount / 2 + fromZero;
    }

    Values& operator[](int bin) { return bins_[bin]; }
    const Values& operator[](int bin) const { return bins_[bin]; }
    /// Both ends included.
    Values between(int first = 0, int last = binCount) const
    {
        Values sum;
        for (int bin = first; bin <= std::min(last, binCount - 1); ++bin)
            sum.add(bins_[bin]);
        return sum;
    }

private:
    std::vector<Values> bins_ = std::vector<Values>(binCount);
};

struct LayerCensus {
    LayerCensus() = default;
    explicit LayerCensus(const SourceImage& image)
    {
        for (size_t pixel = 0, count = image.rgb[0].values().size(); pixel < count; ++pixel) {
            Values own;
            for (int c = 0; c < 3; ++c) {
                const float value = image.rgb[c].values()[pixel];
                if (kindOf(image, pixel, c) != Sample::Hit)
                    continue;
                const Values one = Values::of(value);
                own.add(one);
                samples[Histogram::binOf(value)].add(one);
                bitsInUse |= std::bit_cast<uint32_t>(value);
            }
            if (std::exchange(own.count, 1) > 0)
                pixels[Histogram::binOf(float(own.magnitude()))].add(own);
            else
                finiteMisses += std::abs(image.rgb[0].values()[pixel]) >= noHit;
        }
    }

    /// Half a step of the coarsest type, down to halves, that holds every value.
    double rounding() const { return std::ldexp(1.0, std::min(std::countr_zero(bitsInUse), 13) - 24); }

    Histogram samples;
    Histogram pixels; ///< By the magnitude of their largest channel.
    uint32_t bitsInUse = 0;
    double finiteMisses = 0;
};

/// The values that vary, if all others are strays or a few constants, such as a far plane or a background of 0, and
/// those stretch the range eightfold.
std::optional<Values> variedAmongConstants(const Histogram& reference, const Values& all)
{
    const double total = reference.between().count;
    std::vector<int> varied;
    double variedCount = 0;
    for (int bin = 0; bin < Histogram::binCount; ++bin) {
        // A ramp in coarse steps has only a few values in each bin.
        if (reference[bin].width() > 0 && reference.between(std::max(0, bin - 2), bin + 2).isVaried()) {
            varied.push_back(bin);
            variedCount += reference[bin].count;
        }
    }
    if (variedCount < std::max(16.0, fewShare * total))
        return {};
    // Filtered edges vary too, all the way to a far plane.
    const auto firstOfMany = [&](auto bin) {
        for (double passed = reference[*bin].count; passed <= fewShare * variedCount; passed += reference[*bin].count)
            ++bin;
        return *bin;
    };
    const int first = firstOfMany(varied.begin());
    const int last = firstOfMany(varied.rbegin());
    int constants = 0;
    for (int bin = 0; bin < Histogram::binCount; ++bin)
        constants += (bin < first || bin > last) && reference[bin].count >= fewShare * total;
    const Values rest = reference.between(first, last);
    return constants <= 3 && all.width() > 8 * rest.width() ? std::optional(rest) : std::nullopt;
}

/// The pixels up to the lowest magnitude above `floor` where they give out, if others lie far beyond it. This also
/// finds a flat card before a far plane, and a foreground before hills.
std::optional<Values> pixelsBeforeFarOnes(const Histogram& pixels, float floor)
{
    constexpr int octave = Histogram::octave;
    const Values all = pixels.between(Histogram::binOf(floor));
    if (all.magnitude() <= 2) // A few constants in a unit range, as in a mask, are all meant.
        return {};
    Values below;
    std::optional<int> thinningOut;
    for (int bin = Histogram::binOf(floor); all.magnitude() > 16 * below.magnitude(); ++bin) {
        below.add(pixels[bin]);
        const double beyond = all.magnitude() / std::max<double>(floor, below.magnitude());
        if (beyond <= 16 || (thinningOut && bin > *thinningOut + 2 * octave))
            break;
        if (below.count < std::min(16.0, all.count / 4))
            continue;
        const double inNextOctaves = pixels.between(bin + 1, bin + 3 * octave).count / below.count;
        const bool areMany = below.count >= fewShare * all.count;
        // A gap, but for the few pixels of filtered edges. A small object counts only before a very wide one.
        if (inNextOctaves <= 1.0 / 16 && (areMany || beyond > 1024))
            return pixels.between(0, bin + octave);
        // Ground that runs to the horizon has no gap. One that follows soon is still the better place to cut.
        if (!thinningOut && inNextOctaves <= 1 && areMany && beyond > 32)
            thinningOut = bin;
    }
    return thinningOut ? std::optional(pixels.between(0, *thinningOut + octave)) : std::nullopt;
}

/// As in the motion of what stands still: values around 0 that are tiny, or that jump from pixel to pixel.
bool isNoiseAroundZero(const Values& values, const std::array<const SourceImage*, 2>& images)
{
    if (values.least > values.width() / 8 || values.greatest < -values.width() / 8)
        return false;
    const auto isAmong = [&](float value) { return value != 0 && value >= values.least && value <= values.greatest; };
    double jumps = 0;
    double count = 0;
    for (int plane = 0; plane < 6; ++plane) {
        const std::span samples = images[plane / 3]->rgb[plane % 3].values();
        for (size_t i = 1; i < samples.size(); ++i) {
            if (isAmong(samples[i - 1]) && isAmong(samples[i])) {
                jumps += std::abs(samples[i] - samples[i - 1]);
                ++count;
            }
        }
    }
    return values.magnitude() < noiseFloor || jumps > count * values.width() / 16;
}

bool mayBeUnitVectors(const SourceImage& image, const Values& all)
{
    return all.magnitude() > 0.5 && all.magnitude() < 1.1 && !image.channels[2].isEmpty() &&
           !std::ranges::equal(image.rgb[0].values(), image.rgb[1].values());
}

} // namespace

DataSurvey surveyData(const SourceImage& reference, const SourceImage& test, const Execution& execution)
{
    const std::array images{&reference, &test};
    std::array<LayerCensus, 2> sides;
    parallelFor(2, execution, [&](int side) { sides[side] = LayerCensus(*images[side]); });
    Histogram pixels = sides[0].pixels;
    for (int bin = 0; bin < Histogram::binCount; ++bin)
        pixels[bin].add(sides[1].pixels[bin]);
    const Values all = pixels.between();
    if (all.count == 0)
        return {};

    std::optional<Values> rest = pixelsBeforeFarOnes(pixels, noiseFloor);
    if (rest && isNoiseAroundZero(*rest, images))
        rest = pixelsBeforeFarOnes(pixels, std::max(noiseFloor, 2 * float(rest->magnitude())));
    // A flat card has no width, and rounding must not become one.
    double leastWidth = rest ? rest->magnitude() / 16 : 0;
    if (const std::optional<Values> varied = variedAmongConstants(sides[0].samples, all);
        varied && !mayBeUnitVectors(reference, all) && !isNoiseAroundZero(*varied, images)) {
        leastWidth = 0;
        if (!rest || rest->width() > 4 * varied->width())
            rest = varied;
    }

    constexpr double ofArithmetic = 0x1p-18;
    DataSurvey survey{.whole = {all.least, all.greatest},
                      .rounding = ofArithmetic + sides[0].rounding() + sides[1].rounding()};
    double farCount = sides[0].finiteMisses;
    if (rest) {
        survey.nearValues = {rest->least, std::max<double>(rest->greatest, rest->least + leastWidth)};
        survey.whole[1] = std::max(survey.whole[1], (*survey.nearValues)[1]);
        farCount += sides[0].pixels.between(Histogram::binOf(4 * float(rest->magnitude()))).count;
    }
    survey.isMostlyFar = 2 * farCount >= double(reference.rgb[0].values().size());
    return survey;
}

} // namespace flipside
