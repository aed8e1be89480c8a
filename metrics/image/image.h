#pragma once

#include "metrics/system/buffer.h"

#include <QRect>

#include <array>
#include <span>

namespace flipside {

/// One channel of floats, top row first, with no gap between rows.
class Plane {
public:
    Plane() = default;
    /// The values are undefined.
    explicit Plane(QSize size);
    Plane(QSize size, float value);

    Plane clone() const;

    QSize size() const { return isEmpty() ? QSize(0, 0) : size_; }
    QRect rect() const { return {QPoint(), size()}; }
    int width() const { return size().width(); }
    int height() const { return size().height(); }
    bool isEmpty() const { return buffer_.size() == 0; }
    size_t bytes() const { return buffer_.size(); }

    float* row(int y) { return buffer_.as<float>() + ptrdiff_t(y) * size_.width(); }
    const float* row(int y) const { return buffer_.as<float>() + ptrdiff_t(y) * size_.width(); }
    float& at(int x, int y) { return row(y)[x]; }
    float at(int x, int y) const { return row(y)[x]; }
    std::span<float> values() { return {row(0), bytes() / sizeof(float)}; }
    std::span<const float> values() const { return {row(0), bytes() / sizeof(float)}; }

    /// Copies `count` values of row `y` from column `x` on. Outside the plane, the edge pixel repeats.
    void copyClamped(int x, int y, int count, float* destination) const;

private:
    QSize size_;
    Buffer buffer_;
};

using Rgb = std::array<float, 3>;

/// Red, green and blue planes of one size.
class Image {
public:
    Image() = default;
    /// The values are undefined.
    explicit Image(QSize size) : channels_{Plane(size), Plane(size), Plane(size)} {}
    Image(QSize size, Rgb color) : channels_{Plane(size, color[0]), Plane(size, color[1]), Plane(size, color[2])} {}

    /// Copies pixels of `channels` floats each, of which the first three are RGB. NaN and infinity become 0.
    static Image fromInterleaved(const float* pixels, QSize size, int channels = 3);
    Image clone() const;

    QSize size() const { return channels_[0].size(); }
    QRect rect() const { return channels_[0].rect(); }
    int width() const { return size().width(); }
    int height() const { return size().height(); }
    bool isEmpty() const { return channels_[0].isEmpty(); }
    size_t bytes() const { return 3 * channels_[0].bytes(); }

    Plane& operator[](int channel) { return channels_[channel]; }
    const Plane& operator[](int channel) const { return channels_[channel]; }
    Rgb pixel(int x, int y) const { return {channels_[0].at(x, y), channels_[1].at(x, y), channels_[2].at(x, y)}; }
    void setPixel(int x, int y, Rgb color)
    {
        for (int c = 0; c < 3; ++c)
            channels_[c].at(x, y) = color[c];
    }

private:
    std::array<Plane, 3> channels_;
};

} // namespace flipside
