#include "app/compare/ignoring.h"

#include "metrics/image/color.h"

namespace flipside {

void IgnoredArea::add(const QRect& region)
{
    const QRect inside = region & QRect(QPoint(), size_);
    for (int y = inside.top(); y <= inside.bottom(); ++y)
        std::fill_n(&flags_[size_t(y) * size_.width() + inside.left()], inside.width(), 1);
}

void IgnoredArea::add(const SourceImage& stored, const Plane& alpha)
{
    std::vector<float> grey(size_.width());
    for (int y = 0; y < size_.height(); ++y) {
        for (int x = 0; x < size_.width(); ++x)
            grey[x] = luminance(stored.rgb[0].at(x, y), stored.rgb[1].at(x, y), stored.rgb[2].at(x, y));
        if (!stored.isHdr)
            encodeSrgb(grey.data(), grey.data(), size_.width());
        for (int x = 0; x < size_.width(); ++x)
            flags_[size_t(y) * size_.width() + x] |= uint8_t(grey[x] * (alpha.isEmpty() ? 1 : alpha.at(x, y)) > 0.5F);
    }
}

SharedImage IgnoredArea::patch(const ImagePair& images) const
{
    const SourceImage& reference = *images[0];
    const SourceImage& test = *images[1];
    const auto patched = [&](const Plane& own, const Plane& other) {
        Plane plane = own.clone();
        const std::span values = plane.values();
        for (size_t pixel = 0; pixel < values.size(); ++pixel) {
            if (flags_[pixel])
                values[pixel] = other.isEmpty() ? 1 : other.values()[pixel];
        }
        return plane;
    };
    const Plane opaque = test.alpha.isEmpty() && !reference.alpha.isEmpty() ? Plane(size_, 1) : Plane();
    auto image = std::make_shared<SourceImage>(
        SourceImage{test, {}, patched(test.alpha.isEmpty() ? opaque : test.alpha, reference.alpha), {}, images[1]});
    for (int c = 0; c < 3; ++c)
        image->rgb[c] = patched(test.rgb[c], reference.rgb[c]);
    for (size_t i = 0; i < test.ids.size(); ++i)
        image->ids.push_back(i < reference.ids.size() ? patched(test.ids[i], reference.ids[i]) : test.ids[i].clone());
    image->nonFinite.takeFrom(reference.nonFinite, flags_);
    image->isWithinWhite &= reference.isWithinWhite;
    return image;
}

void IgnoredArea::hatch(Picture& picture) const
{
    const QSize size = picture.size;
    const int period = std::max(4, size.width() / 120);
    for (int y = 0; y < size.height(); ++y) {
        for (int x = 0; x < size.width(); ++x) {
            if (!contains(int(qint64(x) * size_.width() / size.width()),
                          int(qint64(y) * size_.height() / size.height())))
                continue;
            const std::array<int, 3> tint =
                (x + y) % period < period / 2 ? std::array{86, 180, 233} : std::array{0, 0, 0};
            for (int c = 0; c < 3; ++c)
                picture.row(y)[3 * x + c] = uint8_t((picture.row(y)[3 * x + c] + tint[c]) / 2);
        }
    }
}

} // namespace flipside
