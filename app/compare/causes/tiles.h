#pragma once

#include "metrics/image/color.h"

#include <vector>

namespace flipside::causes {

/// RGB rectangles of one size, cut from a picture. The same pixel of every tile lies side by side, so that one loop
/// serves a hundred small tiles as well as a single large one.
class Tiles {
public:
    Tiles() = default;
    /// The values are undefined.
    Tiles(QSize size, int count)
        : size_(size), count_(count), buffer_(3 * sizeof(float) * size.width() * size.height() * count)
    {
    }

    /// Without this many pixels on each side.
    Tiles cropped(int margin) const;
    Tiles clone() const { return cropped(0); }

    QSize size() const { return size_; }
    int count() const { return count_; }
    ptrdiff_t rowLength() const { return ptrdiff_t(size_.width()) * count_; }
    ptrdiff_t channelLength() const { return rowLength() * size_.height(); }

    /// The first tile's value. Those of the others follow it.
    float* at(int channel, int x, int y) { return buffer_.as<float>() + offsetOf(channel, x, y); }
    const float* at(int channel, int x, int y) const { return buffer_.as<float>() + offsetOf(channel, x, y); }
    std::span<float> channel(int c) { return {at(c, 0, 0), size_t(channelLength())}; }
    std::span<const float> channel(int c) const { return {at(c, 0, 0), size_t(channelLength())}; }
    std::span<float> values() { return {at(0, 0, 0), size_t(3 * channelLength())}; }
    std::span<const float> values() const { return {at(0, 0, 0), size_t(3 * channelLength())}; }

private:
    ptrdiff_t offsetOf(int channel, int x, int y) const
    {
        return channel * channelLength() + y * rowLength() + ptrdiff_t(x) * count_;
    }

    QSize size_{0, 0};
    int count_ = 0;
    Buffer buffer_;
};

/// Turns each value v into v × gain + offset.
void scale(std::span<float> values, double gain, double offset = 0);
void limit(std::span<float> values, double least, double most);
void mix(Tiles& tiles, const Matrix3& matrix);
/// Adds `weight` times each of `from`.
void addScaled(std::span<float> to, std::span<const float> from, float weight);

/// Weighs each pixel's neighbours, from the left and from the top. Both lists have the same odd length, and the tiles
/// lose as many pixels on each side as the weights reach.
void filter(Tiles& tiles, std::span<const float> across, std::span<const float> down);

/// The first channel becomes a root of the sum of all three. A root keeps lamps and fireflies from deciding a match.
Tiles brightnessOf(Tiles tiles, float usualLevel, double exponent);

/// A negative value stays negative.
void raise(std::span<float> values, double exponent);
/// The sRGB curve and its inverse, both continued beyond 0 and 1.
void encode(std::span<float> values);
inline void decode(std::span<float> values)
{
    decodeSrgb(values.data(), int(values.size()));
}

} // namespace flipside::causes
