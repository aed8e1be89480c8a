#include "app/io/color/icc_profile.h"

#include <lcms2.h>

#include <algorithm>
#include <cmath>
#include <memory>

namespace flipside {
namespace {

using Handle = std::shared_ptr<void>;

Error badProfile()
{
    return Error(Text("Reading", "its ICC profile is damaged or does not suit its channels"));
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
ColorTransform::Mix mixByProfile(const Handle& profile)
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

} // namespace

ColorTransform transformOfProfile(const QByteArray& bytes, bool isGrey)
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

} // namespace flipside
