#include "app/gui/panels/pixel_values.h"

#include "app/compare/wording.h"

#include <cmath>

namespace flipside::gui {

QString formatPixelValue(double value)
{
    return std::isnan(value) ? "NaN" : formatValue(value);
}

PixelValues valuesOfPixel(const Workspace& workspace, const Frame& frame, QPoint pixel)
{
    const SourceImage* any = frame.anyImage();
    if (!any)
        return {};
    ImagePair images = frame.pictured;
    QStringList heading{{}, Text("Window", "Reference").translated(), Text("Window", "Test").translated(), "Δ"};
    const Pair& pair = frame.comparison.result.pair;
    const QStringList& versions = workspace.session.pairing().versions;
    if (const int rival = workspace.view->rivalOf(pair.version, int(versions.size())); rival >= 0) {
        const int index = workspace.session.indexAt(pair.frame, rival);
        const auto other = index >= 0 ? workspace.frames.find(index) : nullptr;
        images[0] = other ? other->pictured[1] : nullptr;
        heading[1] = varyingParts(versions)[rival];
        heading[2] = varyingParts(versions).value(pair.version);
    }
    const bool hasAlpha = frame.sides[0].alpha || frame.sides[1].alpha;
    const bool isConverted = std::ranges::any_of(images, [](const SharedImage& image) {
        return image && image->content == SourceImage::Content::Color &&
               (image->stored || image->original || !image->toStored.isNearIdentity(1e-6));
    });
    const int sides = frame.comparison.result.pair.isAlone ? 1 : 2;
    PixelValues found{sides == 2 ? heading : QStringList()};
    const auto addRow = [&](const QString& label, bool isStored, int c) {
        QStringList row{label};
        std::array<std::optional<double>, 2> values;
        std::array<bool, 2> areIntegers{};
        for (int side = 0; side < sides; ++side) {
            if (const SourceImage* image = images[side].get(); image && image->rgb.rect().contains(pixel)) {
                const std::vector<double> stored = image->storedPixel(pixel.x(), pixel.y());
                areIntegers[side] = isStored && image->storesIntegers();
                if (c < 3)
                    values[side] =
                        isStored ? stored[stored.size() < 3 ? 0 : c] : image->rgb[c].at(pixel.x(), pixel.y());
                else if (stored.size() % 2 == 0)
                    values[side] = stored.back();
            }
        }
        const auto text = [](std::optional<double> value, bool isInteger) {
            return !value ? QString("–") : isInteger ? QString::number(*value) : formatPixelValue(*value);
        };
        row << text(values[0], areIntegers[0]);
        if (sides == 2)
            row << text(values[1], areIntegers[1])
                << text(values[0] && values[1] && areIntegers[0] == areIntegers[1]
                            ? std::optional(*values[1] - *values[0])
                            : std::nullopt,
                        areIntegers[0]);
        (isStored ? found.stored : found.linear) << row;
    };
    const auto isOwnChannel = [&](int c) {
        return !any->channels[c].isEmpty() && (c == 0 || any->channels[c] != any->channels[0]);
    };
    for (int c = 0; c < (hasAlpha ? 4 : 3); ++c) {
        if (c == 3 || isOwnChannel(c))
            addRow(c == 3 ? "A" : any->channelName(c), true, c);
    }
    for (int c = 0; isConverted && c < 3; ++c)
        addRow(Text("Window", "Linear %1").translated().arg(QLatin1Char("RGB"[c])), false, c);
    return found;
}

} // namespace flipside::gui
