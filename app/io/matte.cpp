#include "app/io/matte.h"

#include <algorithm>

namespace flipside {

bool isMatteName(const QString& name)
{
    return QStringList{"a", "alpha"}.contains(name.section(u'.', -1), Qt::CaseInsensitive);
}

Image mattePicture(const Plane& alpha, QSize size, const Execution& execution)
{
    if (alpha.isEmpty())
        return {size, {1, 1, 1}};
    Image grey(size);
    parallelRows(size.height(), 64, execution, [&](int first, int end) {
        for (int y = first; y < end; ++y) {
            std::transform(alpha.row(y), alpha.row(y) + size.width(), grey[0].row(y), [](float value) {
                return value <= 0 ? 0 : value >= 1 ? 1 : float(srgbToLinear(value));
            });
            for (int c = 1; c < 3; ++c)
                std::copy_n(grey[0].row(y), size.width(), grey[c].row(y));
        }
    });
    return grey;
}

SourceImage asMatte(SourceImage image, const QString& name, const ReadOptions& options, const Execution& execution)
{
    SourceImage matte{image, mattePicture(image.alpha, image.rgb.size(), execution.quiet())};
    matte.content = SourceImage::Content::Matte;
    matte.layer = name;
    matte.choice = image.alpha.isEmpty() ? SourceImage::Choice::Absent : SourceImage::Choice::Found;
    matte.isHdr = matte.isAlphaEmpty = matte.isMostlyClear = matte.hasCoverage = false;
    matte.isWithinWhite = true;
    matte.channels = {"A", "A", "A"};
    matte.colorSpace = {};
    matte.nonFinite = image.nonFinite.ofAlpha();
    std::erase_if(matte.warnings, [](const Warning& warning) { return warning.code == "color-tag-unusable"; });
    matte.stored.reset();
    matte.toStored = {};
    if (options.keepStored && !image.alpha.isEmpty()) {
        auto stored = std::make_shared<SourceImage>();
        stored->nonFinite = matte.nonFinite;
        for (int c = 0; c < 3; ++c)
            stored->rgb[c] = image.alpha.clone();
        matte.original = std::move(stored);
    }
    return matte;
}

SourceImage asLayer(SourceImage image, const std::optional<QString>& layer, const ReadOptions& options,
                    const Execution& execution)
{
    if (layer && isMatteName(*layer))
        return asMatte(std::move(image), *layer, options, execution);
    if (layer && !layer->isEmpty())
        image.choice = SourceImage::Choice::FormatHasNoLayers;
    return image;
}

} // namespace flipside
