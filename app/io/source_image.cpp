#include "app/io/source_image.h"

#include "metrics/system/simd.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace flipside {
namespace {

FLIPSIDE_WIDE_LOOPS bool allFinite(std::span<const float> values)
{
    uint32_t largest = 0;
    for (const float value : values)
        largest = std::max(largest, std::bit_cast<uint32_t>(value) & 0x7FFFFFFFU);
    return largest < 0x7F800000U;
}

} // namespace

NonFiniteMask NonFiniteMask::extract(Image& image, Plane& alpha)
{
    NonFiniteMask mask;
    for (int c = 0; c < 4; ++c) {
        const std::span values = (c < 3 ? image[c] : alpha).values();
        if (allFinite(values))
            continue;
        mask.kinds_.resize(values.size());
        for (size_t i = 0; i < values.size(); ++i) {
            if (std::isfinite(values[i]))
                continue;
            const Kind kind = std::isnan(values[i]) ? Kind::NotANumber
                              : values[i] > 0       ? Kind::PlusInfinity
                                                    : Kind::MinusInfinity;
            mask.pixelCount_ += mask.kinds_[i] == 0;
            mask.kinds_[i] |= uint8_t(kind) << (2 * c);
            values[i] = 0;
        }
    }
    return mask;
}

std::optional<QPoint> NonFiniteMask::firstNotIn(const NonFiniteMask& other, int width) const
{
    for (size_t pixel = 0; pixel < kinds_.size(); ++pixel) {
        for (int c = 0; kinds_[pixel] && c < 4; ++c) {
            if (at(pixel, c) != Kind::Finite && other.at(pixel, c) == Kind::Finite)
                return QPoint(int(pixel % width), int(pixel / width));
        }
    }
    return {};
}

void NonFiniteMask::takeFrom(const NonFiniteMask& other, const std::vector<uint8_t>& flags)
{
    if (kinds_.empty() && other.kinds_.empty())
        return;
    kinds_.resize(flags.size());
    for (size_t pixel = 0; pixel < flags.size(); ++pixel) {
        if (flags[pixel])
            kinds_[pixel] = other.kinds_.empty() ? 0 : other.kinds_[pixel];
    }
    pixelCount_ = qint64(kinds_.size()) - std::ranges::count(kinds_, 0);
}

NonFiniteMask NonFiniteMask::resized(QSize from, QSize to) const
{
    NonFiniteMask mask;
    if (kinds_.empty())
        return mask;
    mask.kinds_.resize(size_t(to.width()) * to.height());
    for (size_t pixel = 0; pixel < kinds_.size(); ++pixel)
        mask.kinds_[pixel / from.width() * to.height() / from.height() * to.width() +
                    pixel % from.width() * to.width() / from.width()] |= kinds_[pixel];
    mask.pixelCount_ = qint64(mask.kinds_.size()) - std::ranges::count(mask.kinds_, 0);
    return mask;
}

NonFiniteMask NonFiniteMask::ofAlpha() const
{
    NonFiniteMask mask = *this;
    mask.pixelCount_ = 0;
    for (uint8_t& kinds : mask.kinds_) {
        kinds = (kinds >> 6) * 0b010101;
        mask.pixelCount_ += kinds != 0;
    }
    return mask;
}

size_t SourceImage::bytes() const
{
    return rgb.bytes() + alpha.bytes() + ids.size() * rgb[0].bytes() + nonFinite.bytes() +
           (original ? original->bytes()
            : stored ? stored->data.size()
                     : 0);
}

QStringList SourceImage::layerNames() const
{
    QStringList names;
    for (const LayerInfo& info : layers)
        names << info.name;
    return names;
}

bool SourceImage::storesIntegers() const
{
    return stored && stored->type != Raster::Type::Float;
}

std::vector<double> SourceImage::storedPixel(int x, int y) const
{
    if (original)
        return original->storedPixel(x, y);
    std::vector<double> values;
    if (stored) {
        for (int c = 0; c < stored->channels; ++c)
            values.push_back(stored->sample(x, y, c));
        return values;
    }
    const Rgb linear = rgb.pixel(x, y);
    const auto original = toStored * std::array<double, 3>{linear[0], linear[1], linear[2]};
    for (int c = 0; c < (alpha.isEmpty() ? 3 : 4); ++c) {
        const std::array byKind{c < 3 ? original[c] : alpha.at(x, y), HUGE_VAL, -HUGE_VAL, double(NAN)};
        values.push_back(byKind[size_t(nonFinite.at(size_t(y) * rgb.width() + x, c))]);
    }
    return values;
}

} // namespace flipside
