#include "app/compare/causes/evidence.h"

#include "app/io/color/color_names.h"

#include <bit>

namespace flipside::causes {
namespace {

/// Channels are swapped, tinted and clamped in the primaries of the files.
std::optional<Matrix3> toSharedPrimaries(const Subject& subject)
{
    const std::optional<Chromaticities>& first = subject.images[0]->colorSpace.primaries;
    const std::optional<Chromaticities>& second = subject.images[1]->colorSpace.primaries;
    if (subject.content != Subject::Content::Color || !first || !second || !haveSamePrimaries(*first, *second) ||
        !haveSameWhite(*first, *second))
        return {};
    const Matrix3 matrix = toRec709(*first).inverse();
    return matrix.isFinite() && !matrix.isNearIdentity(1e-3) ? std::optional(matrix) : std::nullopt;
}

void cutSingle(const Placement& placement, QPoint corner, Tiles& tiles)
{
    const int width = tiles.size().width();
    for (int c = 0; c < 3; ++c) {
        for (int y = 0; y < tiles.size().height(); ++y) {
            const QPoint source = placement.sourceOf(corner + QPoint(placement.isMirrored ? width - 1 : 0, y));
            float* out = tiles.at(c, 0, y);
            placement.image->rgb[c].copyClamped(source.x(), source.y(), width, out);
            if (placement.isMirrored)
                std::reverse(out, out + width);
        }
    }
}

/// Row by row, so that what is written stays in the cache.
void cutSeveral(const Placement& placement, std::span<const QPoint> corners, QPoint offset, Tiles& tiles)
{
    const int width = tiles.size().width();
    const ptrdiff_t count = tiles.count();
    const int direction = placement.isMirrored ? -1 : 1;
    const int lastColumn = placement.image->rgb.width() - 1;
    const int lastRow = placement.image->rgb.height() - 1;
    std::vector<const float*> rows(count);
    std::vector<int> lefts(count);
    for (int c = 0; c < 3; ++c) {
        for (int y = 0; y < tiles.size().height(); ++y) {
            for (ptrdiff_t i = 0; i < count; ++i) {
                const QPoint source = placement.sourceOf(corners[i] + offset + QPoint(0, y));
                rows[i] = placement.image->rgb[c].row(std::clamp(source.y(), 0, lastRow));
                lefts[i] = source.x();
            }
            for (int x = 0; x < width; ++x) {
                float* out = tiles.at(c, x, y);
                for (ptrdiff_t i = 0; i < count; ++i)
                    out[i] = rows[i][std::clamp(lefts[i] + direction * x, 0, lastColumn)];
            }
        }
    }
}

} // namespace

Evidence::Evidence(Subject subject, const Execution& execution)
    : subject_(std::move(subject)), toOwnPrimaries_(toSharedPrimaries(subject_))
{
    parallelFor(2, execution, [&](int side) {
        const SharedImage& image = subject_.images[side];
        unmoved_[side] = {image, std::make_shared<const Outline>(Outline::of(image->rgb, execution))};
        rounding_[side] = roundingOf(side);
    });
    areBothClipped_ = std::ranges::all_of(subject_.images, [&](const SharedImage& image) {
        return !image->isHdr && (usesOwnPrimaries() || image->colorSpace.isDefault || image->isWithinWhite);
    });
}

/// It goes by the values as well as the file's type, since floats that came from 8 bits are no finer than those.
Rounding Evidence::roundingOf(int side) const
{
    constexpr int across = 24;
    std::vector<QPoint> pixels;
    pixels.reserve(across * across);
    for (int i = 0; i < across * across; ++i)
        pixels.emplace_back(int(qint64(i % across) * size().width() / across),
                            int(qint64(i / across) * size().height() / across));
    Tiles values = cut(unmoved_[side], pixels, {1, 1}, 0);
    const SourceImage& image = *subject_.images[side];
    const auto isFinerThanHalf = [](float value) {
        return (std::bit_cast<uint32_t>(value) & 0x1FFF) != 0 && std::abs(value) < largestValue;
    };
    if (subject_.content == Subject::Content::Data && image.isHdr &&
        std::ranges::any_of(values.values(), isFinerThanHalf))
        return {0, 5e-6F};
    encode(values.values());
    int onSteps = 0;
    int between = 0;
    for (const float value : values.values()) {
        if (value > 0 && value < 0.999F)
            ++(std::abs(255 * value - std::round(255 * value)) < 0.06F ? onSteps : between);
    }
    constexpr float slope = 2.3F; // Of the inverse curve, over the root of the value.
    if (onSteps > 20 * between || image.metadata.value("channel types") == "uint8")
        return {slope / 255};
    return {image.isHdr ? 2e-6F * std::min(1.0F, unmoved_[side].outline->level) : slope / 65535};
}

Tiles Evidence::cut(const Placement& placement, std::span<const QPoint> corners, QSize size, int margin) const
{
    Tiles tiles(size + QSize(2 * margin, 2 * margin), int(corners.size()));
    if (corners.size() == 1)
        cutSingle(placement, corners[0] - QPoint(margin, margin), tiles);
    else
        cutSeveral(placement, corners, QPoint(-margin, -margin), tiles);
    if (!placement.image->isWithinWhite)
        limit(tiles.values(), -largestValue, largestValue);
    if (toOwnPrimaries_)
        mix(tiles, *toOwnPrimaries_);
    if (test().content == SourceImage::Content::Matte) // That gives its alpha.
        encode(tiles.values());
    return tiles;
}

void Evidence::convertBack(Tiles& tiles) const
{
    if (test().content == SourceImage::Content::Matte)
        decode(tiles.values());
    if (toOwnPrimaries_)
        mix(tiles, toOwnPrimaries_->inverse());
}

std::vector<float> Evidence::knownPixels(const Placement& placement, std::span<const QPoint> corners, QSize size,
                                         int border) const
{
    const QRect inner = test().rgb.rect().adjusted(border, border, -border, -border);
    const QRect shared = inner.isValid() ? inner & inner.translated(placement.shift) : QRect();
    const IgnoredArea* ignored = subject_.ignored.get();
    const size_t count = corners.size();
    std::vector<float> known(count * size.width() * size.height());
    for (size_t i = 0; i < count; ++i) {
        const QRect part = QRect(corners[i], size) & shared;
        for (int y = part.top(); y <= part.bottom(); ++y) {
            float* out =
                &known[(size_t(y - corners[i].y()) * size.width() + (part.left() - corners[i].x())) * count + i];
            if (count == 1 && !ignored) {
                std::fill_n(out, part.width(), 1);
                continue;
            }
            for (int x = part.left(); x <= part.right(); ++x, out += count)
                *out = float(!ignored || !ignored->contains(x, y));
        }
    }
    return known;
}

} // namespace flipside::causes
