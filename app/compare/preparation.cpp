#include "app/compare/preparation.h"

#include <bit>
#include <cmath>

namespace flipside {
namespace {

constexpr int band = 64;

/// An LDR image in place of `source`, with its pixels yet to be filled.
std::shared_ptr<SourceImage> pictureFor(const SharedImage& source)
{
    auto picture = std::make_shared<SourceImage>(
        SourceImage{*source, Image(source->rgb.size()), source->alpha.clone(), {}, source});
    picture->isHdr = false;
    picture->isWithinWhite = true;
    picture->colorSpace = {};
    return picture;
}

/// srgbToLinear() from a table, to a part in ten million.
class Decoder {
public:
    Decoder()
    {
        for (size_t i = 0; i < table_.size(); ++i)
            table_[i] = srgbToLinear(double(i) / steps);
    }

    float operator()(double encoded) const
    {
        const double place = std::clamp(encoded, 0.0, 1.0) * steps;
        const auto below = size_t(place);
        return float(std::lerp(table_[below], table_[below + 1], place - double(below)));
    }

private:
    static constexpr int steps = 4096;
    std::array<double, steps + 2> table_{};
};

/// For each pixel along an axis, those of the source that it is made of, and their weights.
std::vector<std::vector<std::pair<int, float>>> resamplingTaps(int from, int to)
{
    std::vector<std::vector<std::pair<int, float>>> taps(to);
    const double step = double(from) / to;
    // A box one source pixel wide gives the bilinear weights.
    const double width = std::max(1.0, step);
    for (int i = 0; i < to; ++i) {
        const double low = (i + 0.5) * step - width / 2;
        for (auto pixel = int(std::floor(low)); pixel < low + width; ++pixel)
            taps[i].emplace_back(std::clamp(pixel, 0, from - 1),
                                 float((std::min(low + width, pixel + 1.0) - std::max<double>(low, pixel)) / width));
    }
    return taps;
}

Plane resampledPlane(const Plane& plane, QSize size, const Execution& execution)
{
    const auto across = resamplingTaps(plane.width(), size.width());
    const auto down = resamplingTaps(plane.height(), size.height());
    Plane result(size, 0);
    parallelRows(size.height(), band, execution, [&](int first, int end) {
        for (int y = first; y < end; ++y) {
            for (const auto& [row, rowWeight] : down[y]) {
                for (int x = 0; x < size.width(); ++x) {
                    for (const auto& [column, weight] : across[x])
                        result.at(x, y) += rowWeight * weight * std::clamp(plane.at(column, row), -1e38F, 1e38F);
                }
            }
        }
    });
    return result;
}

} // namespace

QStringList digestsOf(const ImagePair& images)
{
    QStringList digests;
    for (const SharedImage& image : images)
        digests << (image ? QString::fromLatin1(image->digest.toHex()) : QString());
    return digests;
}

void normalizeData(ImagePair& images, const DataScale& scale, const Execution& execution)
{
    static const Decoder decode;
    const std::array pictures{pictureFor(images[0]), pictureFor(images[1])};
    const auto width = size_t(images[0]->rgb.width());
    parallelRows(images[0]->rgb.height(), band, execution, [&](int first, int end) {
        for (int c = 0; c < 3; ++c) {
            for (size_t pixel = first * width; pixel < end * width; ++pixel) {
                const std::array greys = scale.greysAt(pixel, c);
                for (int side = 0; side < 2; ++side)
                    pictures[side]->rgb[c].values()[pixel] = decode(greys[side]);
            }
        }
    });
    images = {pictures[0], pictures[1]};
}

SharedImage seenThrough(const ColorView& view, const SharedImage& image, const Execution& execution)
{
    static const Decoder decode;
    const auto seen = pictureFor(image);
    seen->colorSpace = image->colorSpace;
    seen->isHdr = view.isHdr;
    seen->isWithinWhite = !view.decode;
    const int width = image->rgb.width();
    parallelRows(image->rgb.height(), band, execution, [&](int first, int end) {
        for (int y = first; y < end; ++y) {
            const std::array rows{seen->rgb[0].row(y), seen->rgb[1].row(y), seen->rgb[2].row(y)};
            for (int c = 0; c < 3; ++c)
                std::copy_n(image->rgb[c].row(y), width, rows[c]);
            view.apply(rows, width);
            for (float* row : rows)
                std::transform(row, row + width, row,
                               [&](float sent) { return view.decode ? std::clamp(sent, 0.0F, 1.0F) : decode(sent); });
            if (view.decode)
                view.decode(rows, width);
        }
    });
    return seen;
}

bool haveSameShape(QSize a, QSize b)
{
    return std::abs(qint64(a.width()) * b.height() - qint64(b.width()) * a.height()) <
           std::max({a.width(), a.height(), b.width(), b.height()});
}

SharedImage resampled(const SourceImage& image, QSize size, const Execution& execution)
{
    auto result = std::make_shared<SourceImage>(SourceImage{static_cast<const ImageFacts&>(image)});
    for (int c = 0; c < 3; ++c)
        result->rgb[c] = resampledPlane(image.rgb[c], size, execution);
    if (!image.alpha.isEmpty())
        result->alpha = resampledPlane(image.alpha, size, execution);
    result->nonFinite = image.nonFinite.resized(image.rgb.size(), size);
    result->stored.reset();
    result->dataWindow = {image.origin, size};
    return result;
}

void pictureIds(ImagePair& images, const Execution& execution)
{
    const std::array pictures{pictureFor(images[0]), pictureFor(images[1])};
    const auto idAt = [&](int side, size_t channel, size_t pixel) {
        const std::vector<Plane>& ids = images[side]->ids;
        return std::bit_cast<uint32_t>(ids[std::min(channel, ids.size() - 1)].values()[pixel]);
    };
    const auto width = size_t(images[0]->rgb.width());
    parallelRows(images[0]->rgb.height(), band, execution, [&](int first, int end) {
        for (size_t pixel = first * width; pixel < end * width; ++pixel) {
            bool hasChanged = false;
            for (size_t channel = 0; channel < 3; ++channel)
                hasChanged |= idAt(0, channel, pixel) != idAt(1, channel, pixel);
            const uint64_t hash = idAt(0, 0, pixel) * 0x9E3779B97F4A7C15U;
            for (int side = 0; side < 2; ++side) {
                const float coverage =
                    images[side]->hasCoverage ? std::clamp(images[side]->rgb[1].values()[pixel], 0.0F, 1.0F) : 1;
                for (int c = 0; c < 3; ++c)
                    pictures[side]->rgb[c].values()[pixel] =
                        hasChanged ? float(side) : coverage * (0.05F + float(hash >> (40 + 8 * c) & 0xFF) / 400);
            }
        }
    });
    images = {pictures[0], pictures[1]};
}

} // namespace flipside
