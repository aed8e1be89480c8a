#include "app/io/modules/opencolorio/display.h"

#include "app/io/color/color_names.h"

#include <cmath>

namespace flipside {
namespace {

Rgb lightOf(const ColorTransform::Mix& mix, Rgb signal)
{
    mix({&signal[0], &signal[1], &signal[2]}, 1);
    return signal;
}

bool isSrgb(const ColorTransform::Mix& decode)
{
    const std::array<Rgb, 6> signals{
        {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0.5F, 0.5F, 0.5F}, {0.25F, 0.25F, 0.25F}, {0.08F, 0.08F, 0.08F}}};
    return std::ranges::all_of(signals, [&](const Rgb& signal) {
        return std::ranges::equal(lightOf(decode, signal), signal,
                                  [](float light, float sent) { return std::abs(light - srgbToLinear(sent)) < 1e-3; });
    });
}

} // namespace

ocio::ConstProcessorRcPtr lightOfDisplay(const ocio::ConstConfigRcPtr& config, const ViewChoice& choice)
{
    const QByteArray display = choice.display.toUtf8();
    const QByteArray view = choice.view.toUtf8();
    QByteArrayList names{display, config->getDisplayViewColorSpaceName(display.constData(), view.constData())};
    // Without a view transform, the view's own colour space may hold the tone mapping too, which must not be undone.
    if (!QByteArray(config->getDisplayViewTransformName(display.constData(), view.constData())).isEmpty())
        names.swapItemsAt(0, 1);
    const auto isForDisplays = [](const ocio::ConstColorSpaceRcPtr& space) {
        return space && !space->isData() && space->getReferenceSpaceType() == ocio::REFERENCE_SPACE_DISPLAY;
    };
    for (const QByteArray& name : std::as_const(names)) {
        const ocio::ConstColorSpaceRcPtr space = config->getColorSpace(name.constData());
        if (!isForDisplays(space))
            continue;
        if (const auto xyz = config->getColorSpace("cie_xyz_d65_interchange"); isForDisplays(xyz))
            return config->getProcessor(space, xyz);
        if (const auto transform = space->getTransform(ocio::COLORSPACE_DIR_TO_REFERENCE))
            return config->getProcessor(transform);
        if (const auto transform = space->getTransform(ocio::COLORSPACE_DIR_FROM_REFERENCE))
            return config->getProcessor(transform, ocio::TRANSFORM_DIR_INVERSE);
    }
    return nullptr;
}

void setDisplay(ColorView& view, const ColorTransform::Mix& toLight)
{
    const Rgb white = lightOf(toLight, {1, 1, 1});
    // White is about 5 times the middle signal's light on an SDR display, 20 times with HLG and 108 times with PQ.
    const double contrast = white[1] / lightOf(toLight, {0.5F, 0.5F, 0.5F})[1];
    if (!(white[1] > 0 && contrast > 1 && std::isfinite(contrast)))
        return;
    view.isHdr = contrast > 12;
    const double nits = contrast > 50 ? 10000 : 1000;
    const double gain = view.isHdr ? nits / referenceWhite / white[1] : white[1] > 1.5 ? 1 / white[1] : 1;

    // The light is CIE XYZ by convention. Where white comes out neutral, the config has given only a curve.
    const bool isXyz = std::abs(white[0] - white[2]) > 0.01 * white[1];
    Matrix3 matrix = isXyz ? toRec709(xyzPrimaries) : Matrix3();
    for (auto& row : matrix.rows)
        std::ranges::transform(row, row.begin(), [&](double weight) { return gain * weight; });
    const auto decode = [toLight, mix = mixByMatrix(matrix)](const ColorTransform::Rows& rows, int count) {
        toLight(rows, count);
        mix(rows, count);
    };
    if (!isSrgb(decode))
        view.decode = decode;
}

} // namespace flipside
