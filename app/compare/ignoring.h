#pragma once

#include "app/compare/preparation.h"
#include "app/io/write/pictures.h"

namespace flipside {

/// The pixels of a pair that count as no difference.
class IgnoredArea {
public:
    explicit IgnoredArea(QSize size) : size_(size), flags_(size_t(size.width()) * size.height()) {}

    void add(const QRect& region);
    /// Where grey times alpha is above a half. `stored` is the mask without its alpha; both have this size.
    void add(const SourceImage& stored, const Plane& alpha);

    QSize size() const { return size_; }
    qint64 count() const { return std::ranges::count(flags_, 1); }
    bool contains(int x, int y) const { return flags_[size_t(y) * size_.width() + x] != 0; }

    /// The test with the reference's values in the area.
    SharedImage patch(const ImagePair& images) const;
    /// Draws stripes over the area in an RGB picture of the whole image.
    void hatch(Picture& picture) const;

private:
    QSize size_;
    std::vector<uint8_t> flags_;
};

} // namespace flipside
