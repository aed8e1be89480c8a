#include "app/report/hdr_script.h"

#include "app/io/write/deflate.h"
#include "app/io/write/pictures.h"
#include "metrics/image/color.h"

#include <bit>

namespace flipside {
namespace {

/// A float's exponent and six bits of its mantissa: 64 steps a stop, about one level of an 8-bit display.
int codeOf(float value)
{
    return value > 0x1p-60F ? int((std::bit_cast<uint32_t>(std::min(value, maxRadiance)) + (1U << 16)) >> 17) : 0;
}

} // namespace

QByteArray hdrScript(const Image& image)
{
    const QSize size = fittedSize(image.size(), {4096, 4096});
    const size_t samples = size_t(3) * size.width() * size.height();
    // Each code's step from the one before, zigzagged. The low bytes come first and then the high, which pack well.
    std::vector<uint8_t> bytes(2 * samples);
    size_t i = 0;
    int previous = 0;
    for (int c = 0; c < 3; ++c) {
        const Plane plane = shrunk(image[c], image.rect(), size);
        for (const float value : plane.values()) {
            const int step = codeOf(value) - previous;
            const int zigzag = step < 0 ? -2 * step - 1 : 2 * step;
            previous += step;
            bytes[i] = uint8_t(zigzag);
            bytes[samples + i++] = uint8_t(zigzag >> 8);
        }
    }
    return "document.currentScript.radiance = {width: " + QByteArray::number(size.width()) +
           ", height: " + QByteArray::number(size.height()) + ", data: \"" + deflated(bytes).toBase64() + "\"};\n";
}

} // namespace flipside
