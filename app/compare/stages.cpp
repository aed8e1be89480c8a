#include "app/compare/stages.h"

#include "app/compare/pair_checks.h"

namespace flipside {
namespace {

bool areIds(const ImagePair& images, const Settings& settings)
{
    return settings.picturesAsIds(*images[0]) && settings.picturesAsIds(*images[1]);
}

} // namespace

std::optional<ImagePair> atOneSize(const ImagePair& images, const Settings& settings, const Execution& execution)
{
    const QSize size = images[0]->rgb.size();
    if (size == images[1]->rgb.size())
        return images;
    if (settings.resize && haveSameShape(size, images[1]->rgb.size()))
        return ImagePair{images[0], resampled(*images[1], size, execution)};
    return {};
}

bool areNormalized(const ImagePair& images, const Settings& settings)
{
    return !areIds(images, settings) && (settings.normalizes(*images[0]) || settings.normalizes(*images[1]));
}

PreparedImages prepareImages(const ImagePair& images, std::shared_ptr<const IgnoredArea> ignored,
                             const Settings& settings, const Execution& execution)
{
    const ImagePair patched{images[0], ignored ? ignored->patch(images) : images[1]};
    PreparedImages prepared{.scored = patched, .ignored = std::move(ignored)};
    const SourceImage::Content content = patched[0]->content;
    if (areNormalized(patched, settings)) {
        const DataScale scale(*patched[0], *patched[1], execution);
        normalizeData(prepared.scored, scale, execution);
        prepared.dataRange = scale.range();
    } else if (areIds(patched, settings)) {
        pictureIds(prepared.scored, execution);
    } else if (const auto view = settings.scoringView(); view && content == SourceImage::Content::Color) {
        const SharedImage reference = seenThrough(*view, patched[0], execution);
        prepared.beforeView = patched;
        prepared.isHdr = view->isHdr && settings.mode != Mode::Ldr;
        prepared.scored = {reference, patched[1] == patched[0] ? reference : seenThrough(*view, patched[1], execution)};
    } else if (content != SourceImage::Content::Matte) {
        prepared.isHdr =
            settings.mode == Mode::Auto ? patched[0]->isHdr || patched[1]->isHdr : settings.mode == Mode::Hdr;
        prepared.farValuesHideChange = content == SourceImage::Content::Data && patched[0] != patched[1] &&
                                       !settings.read.likeNvidia &&
                                       DataScale(*patched[0], *patched[1], execution).showsWhatFarValuesHide();
    }
    for (int c = 0; c < 3 && (prepared.dataRange || prepared.beforeView[0]); ++c)
        prepared.wereEqual &= areEqual(patched[0]->rgb[c], patched[1]->rgb[c]);
    return prepared;
}

} // namespace flipside
