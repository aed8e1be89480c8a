#include "metrics/image/image.h"

#include <algorithm>
#include <cmath>

namespace flipside {
namespace {

size_t bytesFor(QSize size)
{
    return size.isEmpty() ? 0 : sizeof(float) * size.width() * size.height();
}

} // namespace

Plane::Plane(QSize size) : size_(size), buffer_(bytesFor(size)) {}

Plane::Plane(QSize size, float value)
    : size_(size), buffer_(bytesFor(size), value == 0 ? Buffer::Content::Zeros : Buffer::Content::Undefined)
{
    if (value != 0)
        std::ranges::fill(values(), value);
}

Plane Plane::clone() const
{
    Plane copy(size());
    std::ranges::copy(values(), copy.row(0));
    return copy;
}

void Plane::copyClamped(int x, int y, int count, float* destination) const
{
    const float* source = row(std::clamp(y, 0, height() - 1));
    const int first = std::clamp(-x, 0, count);
    const int end = std::clamp(width() - x, first, count);
    std::fill(destination, destination + first, source[0]);
    if (end > first)
        std::copy(source + (x + first), source + (x + end), destination + first);
    if (count > end)
        std::fill(destination + end, destination + count, source[width() - 1]);
}

Image Image::fromInterleaved(const float* pixels, QSize size, int channels)
{
    Image image(size);
    for (int c = 0; c < 3; ++c) {
        size_t index = std::min(c, channels - 1);
        for (float& value : image[c].values()) {
            value = std::isfinite(pixels[index]) ? pixels[index] : 0;
            index += channels;
        }
    }
    return image;
}

Image Image::clone() const
{
    Image copy;
    for (int c = 0; c < 3; ++c)
        copy[c] = channels_[c].clone();
    return copy;
}

} // namespace flipside
