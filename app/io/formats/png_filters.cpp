#include "app/io/formats/png_filters.h"

#include "app/io/formats/byte_reader.h"

#include <array>
#include <cstring>
#include <vector>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace flipside {
namespace {

// Each pixel depends on the one before, so the vector is one pixel: up to eight bytes, widened to 16 bits. That fits
// the baseline instruction set, and the compiler's own vector types express it.
using Wide = int16_t __attribute__((vector_size(16)));
using Narrow = uint8_t __attribute__((vector_size(8)));

Wide loadPixel(const uint8_t* from)
{
    Narrow bytes;
    std::memcpy(&bytes, from, sizeof bytes);
    return __builtin_convertvector(bytes, Wide);
}

Wide magnitude(Wide v)
{
    return v > -v ? v : -v;
}

template <size_t pixelBytes, typename Predict>
void addPrediction(uint8_t* row, const uint8_t* above, size_t rowBytes, const Predict& predict)
{
    Wide left{};
    Wide corner{};
    for (size_t x = 0; x < rowBytes; x += pixelBytes) {
        const Wide up = loadPixel(above + x);
        left = (loadPixel(row + x) + predict(left, up, corner)) & 0xFF;
        corner = up;
        const auto bytes = __builtin_convertvector(left, Narrow);
        std::memcpy(row + x, &bytes, pixelBytes);
    }
}

#ifdef __SSE2__
/// The complement of a rounded-down average is the rounded-up average of the complements, which is one instruction.
template <size_t pixelBytes>
void addAverage(uint8_t* row, const uint8_t* above, size_t rowBytes)
{
    const auto loadAt = [](const uint8_t* from) { return _mm_loadl_epi64(reinterpret_cast<const __m128i*>(from)); };
    const __m128i ones = _mm_set1_epi8(-1);
    __m128i complement = ones;
    for (size_t x = 0; x < rowBytes; x += pixelBytes) {
        complement = _mm_sub_epi8(_mm_avg_epu8(complement, loadAt(above + x) ^ ones), loadAt(row + x));
        const auto bytes = ~uint64_t(_mm_cvtsi128_si64(complement));
        std::memcpy(row + x, &bytes, pixelBytes);
    }
}
#else
template <size_t pixelBytes>
void addAverage(uint8_t* row, const uint8_t* above, size_t rowBytes)
{
    addPrediction<pixelBytes>(row, above, rowBytes, [](Wide left, Wide up, Wide) { return (left + up) >> 1; });
}
#endif

Wide paeth(Wide left, Wide up, Wide corner)
{
    const Wide toLeft = magnitude(up - corner);
    const Wide toUp = magnitude(left - corner);
    const Wide toCorner = magnitude(left + (up - corner - corner));
    const Wide other = toUp > toCorner ? corner : up;
    return toLeft > (toUp < toCorner ? toUp : toCorner) ? other : left;
}

template <size_t pixelBytes>
void unfilterRow(int filter, uint8_t* row, const uint8_t* above, size_t rowBytes)
{
    switch (filter) {
    case 0:
        return;
    case 1:
        return addPrediction<pixelBytes>(row, above, rowBytes, [](Wide left, Wide, Wide) { return left; });
    case 2:
        for (size_t x = 0; x < rowBytes; ++x)
            row[x] += above[x];
        return;
    case 3:
        return addAverage<pixelBytes>(row, above, rowBytes);
    case 4:
        return addPrediction<pixelBytes>(row, above, rowBytes,
                                         [](Wide left, Wide up, Wide corner) { return paeth(left, up, corner); });
    default:
        throw badPixelsError();
    }
}

} // namespace

void unfilterPngRows(uint8_t* data, int rows, size_t rowBytes, size_t pixelBytes)
{
    const std::array byPixelBytes{unfilterRow<1>, unfilterRow<2>, unfilterRow<3>, unfilterRow<4>,
                                  unfilterRow<5>, unfilterRow<6>, unfilterRow<7>, unfilterRow<8>};
    const std::vector<uint8_t> zeros(rowBytes + sizeof(Narrow));
    const uint8_t* above = zeros.data();
    for (int y = 0; y < rows; ++y, data += rowBytes + 1) {
        byPixelBytes[pixelBytes - 1](data[0], data + 1, above, rowBytes);
        above = data + 1;
    }
}

} // namespace flipside
