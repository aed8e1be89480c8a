#include "app/io/color/color_space.h"

#include "app/io/color/color_names.h"
#include "app/io/color/icc_profile.h"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <span>

namespace flipside {
namespace {

using Curve = ColorTag::Curve;

/// Where the greys start among the probes, from white down.
constexpr size_t firstGrey = 9;

/// SMPTE ST 2084.
double fromPq(double value)
{
    const double root = std::pow(std::clamp(value, 0.0, 1.0), 32.0 / 2523);
    const double ratio = std::max(root - 107.0 / 128, 0.0) / (2413.0 / 128 - 2392.0 / 128 * root);
    return 10000 / referenceWhite * std::pow(ratio, 8192.0 / 1305);
}

/// ITU-R BT.2100, as far as scene light.
double fromHlg(double value)
{
    constexpr double a = 0.17883277;
    return value <= 0.5 ? value * std::abs(value) / 3 : (std::exp((value - 0.55991073) / a) + 1 - 4 * a) / 12;
}

/// The rest of HLG: the system gamma of a 1,000-nit display, which works on luminance.
void renderHlg(const ColorTransform::Rows& rows, int count)
{
    for (int x = 0; x < count; ++x) {
        const float light = 0.2627F * rows[0][x] + 0.678F * rows[1][x] + 0.0593F * rows[2][x];
        const float gain = float(1000 / referenceWhite) * std::pow(std::max(light, 0.0F), 0.2F);
        for (float* row : rows)
            row[x] = std::clamp(row[x] * gain, -FLT_MAX, FLT_MAX);
    }
}

/// Kodak's printing density, with black at code 95 and white at 685.
double fromCineon(double value)
{
    const auto light = [](double code) { return std::pow(10, (code - 685) / 300); };
    return (light(1023 * value) - light(95)) / (1 - light(95));
}

double decoded(const ColorTag& tag, double stored)
{
    const double value = (stored - tag.range[0]) / (tag.range[1] - tag.range[0]);
    switch (tag.curve) {
    case Curve::Srgb:
        return srgbToLinear(value);
    case Curve::Power:
        return std::copysign(std::pow(std::abs(value), tag.gamma), value);
    case Curve::Pq:
        return fromPq(value);
    case Curve::Hlg:
        return fromHlg(value);
    case Curve::Cineon:
        return fromCineon(value);
    default:
        return value;
    }
}

ColorTransform transformOfParts(ColorTag tag, bool storesFloats, bool isGrey)
{
    if (tag.curve == Curve::Default)
        tag.curve = storesFloats ? Curve::Linear : Curve::Srgb;
    if (isGrey)
        tag.primaries.reset();
    ColorTransform transform;
    transform.space.name = nameOf(tag);
    transform.space.primaries = tag.primaries.value_or(Chromaticities());
    if (tag.curve != Curve::Linear || tag.range != ColorTag().range)
        transform.curve = [tag](int, double value) { return tag.gain * decoded(tag, value); };
    if (tag.primaries) {
        transform.matrix = toRec709(*tag.primaries);
        transform.mix = mixByMatrix(*transform.matrix);
    }
    if (tag.curve == Curve::Hlg) {
        transform.matrix.reset();
        transform.mix = [rest = transform.mix](const ColorTransform::Rows& rows, int count) {
            renderHlg(rows, count);
            if (rest)
                rest(rows, count);
        };
    }
    return transform;
}

std::vector<float> probe(const ColorTransform& transform)
{
    const std::vector<Rgb> colors{{1, 0, 0},
                                  {0, 1, 0},
                                  {0, 0, 1},
                                  {1, 1, 1},
                                  {0.75F, 0.75F, 0.75F},
                                  {0.5F, 0.5F, 0.5F},
                                  {0.25F, 0.25F, 0.25F},
                                  {0.08F, 0.08F, 0.08F}};
    std::vector<float> results;
    for (Rgb color : colors) {
        for (int c = 0; transform.curve && c < 3; ++c)
            color[c] = float(transform.curve(c, color[c]));
        if (transform.mix)
            transform.mix({&color[0], &color[1], &color[2]}, 1);
        results.insert(results.end(), color.begin(), color.end());
    }
    return results;
}

/// Wide enough for the rounding in the many profiles that all mean sRGB.
bool areNear(std::span<const float> first, std::span<const float> second)
{
    return std::ranges::equal(first, second, [](float a, float b) { return std::abs(a - b) < 1.5e-3F; });
}

/// The probes with white at 1, so that a curve's range does not show in the primaries.
std::vector<float> primariesProbed(const std::vector<float>& probes)
{
    std::vector<float> scaled(probes.begin(), probes.begin() + firstGrey);
    for (float& value : scaled)
        value /= probes[firstGrey + 1];
    return scaled;
}

} // namespace

ColorTransform::Mix mixByMatrix(const Matrix3& matrix)
{
    if (!matrix.isFinite())
        throw Error(Text("Reading", "its chromaticities describe no colour space"));
    return [m = matrix.rows](const ColorTransform::Rows& rows, int count) {
        for (int x = 0; x < count; ++x) {
            const std::array<double, 3> in{rows[0][x], rows[1][x], rows[2][x]};
            for (int c = 0; c < 3; ++c)
                rows[c][x] =
                    float(std::clamp<double>(m[c][0] * in[0] + m[c][1] * in[1] + m[c][2] * in[2], -FLT_MAX, FLT_MAX));
        }
    };
}

std::vector<Text> ColorSpace::differencesFrom(const ColorSpace& other) const
{
    if ((isDefault && other.isDefault) || probes.empty() || other.probes.empty() || areNear(probes, other.probes))
        return {};
    std::vector<Text> parts;
    const bool areKnown = primaries && other.primaries;
    if (areKnown ? !haveSamePrimaries(*primaries, *other.primaries)
                 : !areNear(primariesProbed(probes), primariesProbed(other.probes)))
        parts.push_back(Text("Reading", "primaries"));
    if (areKnown && !haveSameWhite(*primaries, *other.primaries))
        parts.push_back(Text("Reading", "white"));
    // XYZ has no neutral axis, but its second channel is still luminance.
    const auto greens = [](const std::vector<float>& all) {
        std::vector<float> steps;
        for (size_t i = firstGrey + 1; i < all.size(); i += 3)
            steps.push_back(all[i] / all[firstGrey + 1]);
        return steps;
    };
    if (parts.empty() || !areNear(greens(probes), greens(other.probes)))
        parts.push_back(Text("Reading", "curve"));
    return parts;
}

bool ColorTransform::reachesAboveWhite() const
{
    return space.probes.size() > firstGrey && space.probes[firstGrey + 1] > 1.5F;
}

ColorTransform ColorTransform::fromMix(Mix mix, const Text& name)
{
    ColorTransform transform;
    transform.mix = std::move(mix);
    transform.space = {.name = name, .isDefault = false, .probes = probe(transform)};
    return transform;
}

ColorTransform ColorTransform::fromTag(const ColorTag& tag, bool storesFloats, bool isGrey)
{
    if (!tag.unsupported.isEmpty())
        throw Error(Text("Reading", "Flipside cannot convert %1").arg(tag.unsupported));
    ColorTransform plain = transformOfParts({}, storesFloats, isGrey);
    ColorTransform transform = tag.iccProfile.isEmpty() ? transformOfParts(tag, storesFloats, isGrey)
                                                        : transformOfProfile(tag.iccProfile, isGrey);
    plain.space.probes = probe(plain);
    transform.space.probes = probe(transform);
    transform.space.isDefault = false;
    transform.space.isData = plain.space.isData = tag.isData;
    if (!std::ranges::all_of(transform.space.probes, [](float value) { return std::abs(value) < 1e6F; }))
        throw Error(Text("Reading", "its chromaticities describe no colour space"));
    // A tag that only restates the default must give the very numbers of an untagged file.
    if (!areNear(transform.space.probes, plain.space.probes))
        return transform;
    plain.space.name = tag.isData ? transform.space.name : plain.space.name;
    return plain;
}

} // namespace flipside
