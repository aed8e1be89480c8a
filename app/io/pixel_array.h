#pragma once

#include "app/io/source_image.h"

namespace flipside {

/// Pixels in someone else's memory: grey, RGB or RGBA, top row first.
struct PixelArray {
    enum class Type { UInt8, UInt16, Half, Float, Double };

    const void* data = nullptr;
    Type type = Type::Float;
    QSize size{};
    int channels = 3;
    std::array<ptrdiff_t, 3> strides{}; ///< In samples, from one row, pixel and channel to the next. Any sign.
    /// Linear floats are taken as an EXR's are: HDR, with premultiplied alpha. All else is taken as a PNG's samples
    /// are: LDR, with straight alpha.
    bool isLinear = true;
};

/// Throws Error or Cancelled. The result does not refer to the array.
SourceImage readArray(const PixelArray& array, const ReadOptions& options = {}, const Execution& execution = {});

} // namespace flipside
