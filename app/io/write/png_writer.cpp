#include "app/io/write/png_writer.h"

#include "app/io/write/deflate.h"

#include <QtEndian>

#include <libdeflate.h>

namespace flipside {
namespace {

QByteArray wordOf(uint32_t value)
{
    QByteArray bytes(4, 0);
    qToBigEndian(value, bytes.data());
    return bytes;
}

void appendChunk(QByteArray& png, const char* name, const QByteArray& content)
{
    png += wordOf(content.size()) + name;
    png += content;
    png += wordOf(libdeflate_crc32(libdeflate_crc32(0, name, 4), content.constData(), content.size()));
}

} // namespace

QByteArray encodePng(const Picture& image, const Execution& execution)
{
    const bool indexed = image.colors.has_value();
    const size_t pixelBytes = indexed ? 1 : 3;
    const size_t rowBytes = pixelBytes * image.size.width();
    const Buffer rows((rowBytes + 1) * image.size.height());
    for (int y = 0; y < image.size.height(); ++y) {
        const uint8_t* in = image.row(y);
        uint8_t* out = rows.data() + y * (rowBytes + 1);
        *out++ = 1; // Each byte less that of the pixel to its left.
        std::copy_n(in, pixelBytes, out);
        std::transform(in + pixelBytes, in + rowBytes, in, out + pixelBytes, std::minus<uint8_t>());
    }

    QByteArray png("\x89PNG\r\n\x1A\n");
    appendChunk(png, "IHDR",
                wordOf(image.size.width()) + wordOf(image.size.height()) + char(8) + char(indexed ? 3 : 2) +
                    QByteArray(3, 0));
    if (indexed) {
        QByteArray colors;
        for (const auto& color : palette(*image.colors))
            colors += copyOf(color);
        appendChunk(png, "PLTE", colors);
    }
    appendChunk(png, "IDAT", deflated({rows.data(), rows.size()}, execution));
    appendChunk(png, "IEND", {});
    return png;
}

} // namespace flipside
