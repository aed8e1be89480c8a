#include "app/report/hdr_script.h"

#include "app/io/write/deflate.h"
#include "app/io/write/pictures.h"
#include "metrics/image/color.h"
#include "metrics/system/simd.h"

#include <bit>

namespace flipside {
namespace {

/// A float's exponent and six bits of its mantissa: 64 steps a stop, about one level of an 8-bit display.
int codeOf(float value)
{
    return value > 0x1p-60F ? int((std::bit_cast<uint32_t>(std::min(value, maxRadiance)) + (1U << 16)) >> 17) : 0;
}

QByteArray scriptOf(QSize size, Bytes bytes)
{
    return "document.currentScript.radiance = {version: 2, width: " + QByteArray::number(size.width()) +
           ", height: " + QByteArray::number(size.height()) + ", data: '" + deflated(bytes).toBase64() + "'};";
}

/// Each code less a guess, zigzagged and split into bytes. The guess is the mean of the codes to the left and above.
FLIPSIDE_WIDE_LOOPS void putResiduals(const int* row, const int* above, int width, uint8_t* low, uint8_t* high)
{
    for (int x = 0; x < width; ++x) {
        const int step = row[x] - ((row[x - 1] + above[x]) >> 1);
        const int zigzag = step < 0 ? -2 * step - 1 : 2 * step;
        low[x] = uint8_t(zigzag);
        high[x] = uint8_t(zigzag >> 8);
    }
}

FLIPSIDE_WIDE_LOOPS void findCodes(const float* values, const float* green, int width, int* codes)
{
    for (int x = 0; x < width; ++x)
        codes[x] = codeOf(values[x]);
    for (int x = 0; green && x < width; ++x)
        codes[x] -= codeOf(green[x]);
}

} // namespace

QByteArray hdrScript(const Image& image)
{
    const QSize size = fittedSize(image.size(), {4096, 4096});
    Image small;
    for (int c = 0; c < 3 && size != image.size(); ++c)
        small[c] = shrunk(image[c], image.rect(), size);
    const Image& source = size == image.size() ? image : small;
    const int width = size.width();
    const size_t samples = size_t(3) * width * size.height();
    // Red and blue are stored less green, since a render's noise is much the same in all three. All the low bytes come
    // before the high.
    const Buffer bytes(2 * samples);
    uint8_t* out = bytes.data();
    for (int c = 0; c < 3; ++c) {
        std::vector<int> row(width + 1), above(width + 1);
        for (int y = 0; y < size.height(); ++y, out += width) {
            findCodes(source[c].row(y), c == 1 ? nullptr : source[1].row(y), width, &row[1]);
            putResiduals(&row[1], &above[1], width, out, out + samples);
            row.swap(above);
        }
    }
    return scriptOf(size, {bytes.data(), 2 * samples});
}

QByteArray exactHdrScript(const Image& reference, const Image& test, const QRect& area)
{
    // The six planes, with the floats' lowest bytes first and their highest last.
    const size_t samples = size_t(6) * area.width() * area.height();
    std::vector<uint8_t> bytes(4 * samples);
    size_t i = 0;
    for (int plane = 0; plane < 6; ++plane) {
        for (int y = area.top(); y <= area.bottom(); ++y) {
            for (const float value :
                 std::span((plane < 3 ? reference : test)[plane % 3].row(y) + area.left(), area.width())) {
                for (int byte = 0; byte < 4; ++byte)
                    bytes[byte * samples + i] = uint8_t(std::bit_cast<uint32_t>(value) >> (8 * byte));
                ++i;
            }
        }
    }
    return scriptOf(area.size(), bytes);
}

} // namespace flipside
