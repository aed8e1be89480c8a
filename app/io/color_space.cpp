#include "app/io/color_space.h"

#include <lcms2.h>

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <memory>

namespace flipside {
namespace {

using Handle = std::shared_ptr<void>;

Error badProfile()
{
    return Error(Text("Reading", "its ICC profile is damaged or does not suit its channels"));
}

std::function<void(const ColorTransform::Rows&, int)> mixByMatrix(const Matrix3& matrix)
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

Handle linearRec709Profile()
{
    const Chromaticities space;
    const auto point = [](const std::array<double, 2>& xy) { return cmsCIExyY{xy[0], xy[1], 1}; };
    const cmsCIExyY white = point(space.white);
    const cmsCIExyYTRIPLE primaries{point(space.red), point(space.green), point(space.blue)};
    const std::shared_ptr<cmsToneCurve> line(cmsBuildGamma(nullptr, 1), cmsFreeToneCurve);
    const std::array<cmsToneCurve*, 3> curves{line.get(), line.get(), line.get()};
    return {cmsCreateRGBProfile(&white, &primaries, curves.data()), cmsCloseProfile};
}

Matrix3 colorants(const Handle& profile)
{
    Matrix3 matrix;
    int column = 0;
    for (const cmsTagSignature tag : {cmsSigRedColorantTag, cmsSigGreenColorantTag, cmsSigBlueColorantTag}) {
        const auto* xyz = static_cast<const cmsCIEXYZ*>(cmsReadTag(profile.get(), tag));
        if (!xyz)
            throw badProfile();
        matrix.rows[0][column] = xyz->X;
        matrix.rows[1][column] = xyz->Y;
        matrix.rows[2][column++] = xyz->Z;
    }
    return matrix;
}

/// A curve that is stored as a table ends at white, but floats go on. So does this, by the power that it ends with.
double evaluate(const cmsToneCurve* curve, double value)
{
    const double result = cmsEvalToneCurveFloat(curve, float(value));
    if (value <= 1 || result > cmsEvalToneCurveFloat(curve, 1))
        return result;
    constexpr float nearWhite = 0.9F;
    const double power = std::log(cmsEvalToneCurveFloat(curve, nearWhite) / result) / std::log(nearWhite);
    return std::isfinite(power) ? result * std::pow(value, power) : result;
}

std::function<double(int, double)> profileCurves(const Handle& profile, const std::array<cmsTagSignature, 3>& tags)
{
    std::array<const cmsToneCurve*, 3> curves{};
    for (int c = 0; c < 3; ++c) {
        curves[c] = static_cast<const cmsToneCurve*>(cmsReadTag(profile.get(), tags[c]));
        if (!curves[c])
            throw badProfile();
    }
    if (std::ranges::all_of(curves, cmsIsToneCurveLinear))
        return {};
    return [profile, curves](int channel, double value) { return evaluate(curves[channel], value); };
}

/// For profiles made of look-up tables.
std::function<void(const ColorTransform::Rows&, int)> mixByProfile(const Handle& profile)
{
    cmsHTRANSFORM made = cmsCreateTransform(profile.get(), TYPE_RGB_FLT, linearRec709Profile().get(), TYPE_RGB_FLT,
                                            INTENT_RELATIVE_COLORIMETRIC, cmsFLAGS_NOCACHE);
    if (!made)
        throw badProfile();
    return [transform = Handle(made, cmsDeleteTransform)](const ColorTransform::Rows& rows, int count) {
        std::vector<Rgb> pixels(count);
        for (int x = 0; x < count; ++x)
            pixels[x] = {rows[0][x], rows[1][x], rows[2][x]};
        cmsDoTransform(transform.get(), pixels.data(), pixels.data(), count);
        for (int x = 0; x < count; ++x) {
            for (int c = 0; c < 3; ++c)
                rows[c][x] = pixels[x][c];
        }
    };
}

ColorTransform fromProfile(const QByteArray& bytes, bool isGrey)
{
    cmsHPROFILE opened = cmsOpenProfileFromMem(bytes.constData(), bytes.size());
    if (!opened)
        throw badProfile();
    const Handle profile(opened, cmsCloseProfile);
    std::array<char, 128> description{};
    cmsGetProfileInfoASCII(opened, cmsInfoDescription, "en", "US", description.data(), description.size());
    ColorTransform transform;
    transform.space.name = Text("Reading", "ICC profile '%1'").arg(QString::fromLatin1(description.data()));
    if (cmsGetColorSpace(opened) == cmsSigGrayData && isGrey) {
        transform.curve = profileCurves(profile, {cmsSigGrayTRCTag, cmsSigGrayTRCTag, cmsSigGrayTRCTag});
    } else if (cmsGetColorSpace(opened) != cmsSigRgbData) {
        throw badProfile();
    } else if (cmsIsMatrixShaper(opened)) {
        transform.curve = profileCurves(profile, {cmsSigRedTRCTag, cmsSigGreenTRCTag, cmsSigBlueTRCTag});
        transform.mix = mixByMatrix(colorants(linearRec709Profile()).inverse() * colorants(profile));
    } else {
        transform.mix = mixByProfile(profile);
    }
    return transform;
}

ColorTransform defaultTransform(bool storesFloats)
{
    ColorTransform transform;
    transform.space.name = storesFloats ? Text("Reading", "linear Rec.709") : Text::verbatim("sRGB");
    if (!storesFloats)
        transform.curve = [](int, double value) { return srgbToLinear(value); };
    return transform;
}

Text nameOf(const Chromaticities& space)
{
    static const std::vector<std::pair<const char*, Chromaticities>> known{
        {"ACES2065-1", {{0.7347, 0.2653}, {0, 1}, {0.0001, -0.077}, {0.32168, 0.33767}}},
        {"ACEScg", {{0.713, 0.293}, {0.165, 0.83}, {0.128, 0.044}, {0.32168, 0.33767}}},
        {"Adobe RGB", {{0.64, 0.33}, {0.21, 0.71}, {0.15, 0.06}}},
        {"CIE XYZ", {{1, 0}, {0, 1}, {0, 0}, {1.0 / 3, 1.0 / 3}}},
        {"DCI-P3", {{0.68, 0.32}, {0.265, 0.69}, {0.15, 0.06}, {0.314, 0.351}}},
        {"P3-D65", p3D65},
        {"Rec.2020", rec2020}};
    const auto near = [](const auto& a, const auto& b) { return std::hypot(a[0] - b[0], a[1] - b[1]) < 1e-3; };
    for (const auto& [name, other] : known) {
        if (near(space.red, other.red) && near(space.green, other.green) && near(space.blue, other.blue) &&
            near(space.white, other.white))
            return Text::verbatim(name);
    }
    return Text("Reading", "other primaries, with red at %1, %2")
        .arg(QString::number(space.red[0], 'g', 3))
        .arg(QString::number(space.red[1], 'g', 3));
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

} // namespace

bool ColorSpace::matches(const ColorSpace& other) const
{
    // Wide enough for the rounding in the many profiles that all mean sRGB.
    return std::ranges::equal(probes, other.probes, [](float a, float b) { return std::abs(a - b) < 1.5e-3F; });
}

ColorTransform ColorTransform::fromTag(const ColorTag& tag, bool storesFloats, bool isGrey)
{
    if (!tag.unsupported.isEmpty())
        throw Error(Text("Reading", "Flipside cannot convert %1").arg(tag.unsupported));
    ColorTransform plain = defaultTransform(storesFloats);
    ColorTransform transform = plain;
    if (!tag.iccProfile.isEmpty()) {
        transform = fromProfile(tag.iccProfile, isGrey);
    } else {
        if (tag.gamma) {
            transform.curve = [gamma = *tag.gamma](int, double value) { return std::pow(value, gamma); };
            transform.space.name = Text("Reading", "gamma %1").arg(QString::number(*tag.gamma, 'g', 3));
        }
        if (tag.primaries && !isGrey) {
            transform.mix = mixByMatrix(toRec709(*tag.primaries));
            transform.space.name = nameOf(*tag.primaries);
        }
    }
    transform.space.probes = probe(transform);
    if (!std::ranges::all_of(transform.space.probes, [](float value) { return std::abs(value) < 1e6F; }))
        throw Error(Text("Reading", "its chromaticities describe no colour space"));
    // A tag that only restates the default must give the very numbers of an untagged file.
    return transform.space.matches({.probes = probe(plain)}) ? plain : transform;
}

} // namespace flipside
