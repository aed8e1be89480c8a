// Qt decodes the pixels. This adds what it leaves out.
#include "app/io/formats/decoders.h"

#include <QImage>
#include <QImageReader>

#include <algorithm>
#include <bit>
#include <cstring>
#include <mutex>

namespace flipside {
namespace {

constexpr size_t infoStart = 14;

ByteReader readerAt(Bytes file, size_t offset)
{
    ByteReader reader(file, ByteReader::Order::Little);
    reader.take(offset);
    return reader;
}

struct Header {
    explicit Header(Bytes file)
    {
        ByteReader reader = readerAt(file, 10);
        pixelsStart = reader.u32();
        infoSize = reader.u32();
        const bool old = infoSize == 12;
        const qint64 width = old ? reader.u16() : int32_t(reader.u32());
        const qint64 height = old ? reader.u16() : int32_t(reader.u32());
        size = checkedSize(width, std::abs(height));
        topFirst = height < 0;
        reader.u16();
        depth = reader.u16();
        compression = old ? 0 : reader.u32();
        pixelBytes = isRunLength() ? reader.u32() : (size.width() * depth + 31) / 32 * 4 * size.height();
    }

    bool isRunLength() const { return compression == 1 || compression == 2; }
    bool hasMasks() const { return compression != 0; }

    size_t pixelsStart;
    size_t pixelBytes;
    size_t depth;
    uint32_t infoSize;
    uint32_t compression;
    QSize size;
    bool topFirst;
};

/// Qt fills in the rows that a file lacks.
void checkLength(Bytes file, const Header& header)
{
    if (header.pixelsStart + header.pixelBytes > file.size())
        throw truncatedError();
    // A run of two bytes covers at most 255 pixels.
    if (header.isRunLength() && file.size() * 128 < size_t(header.size.width()) * header.size.height())
        throw truncatedError();
}

Raster decodeWithQt(Bytes file)
{
    static std::once_flag limitLifted;
    std::call_once(limitLifted, QImageReader::setAllocationLimit, 0);
    QImage image = QImage::fromData(QByteArrayView(file.data(), qsizetype(file.size())), "BMP");
    if (image.isNull())
        throw badHeaderError();
    const bool alpha = image.hasAlphaChannel();
    image.convertTo(alpha ? QImage::Format_RGBA8888 : QImage::Format_RGB888);
    if (image.isNull())
        throw std::bad_alloc();
    Raster raster(image.size(), alpha ? 4 : 3, Raster::Type::UInt8);
    for (int y = 0; y < image.height(); ++y)
        std::memcpy(raster.row(y), image.constScanLine(y), raster.stride);
    return raster;
}

/// The fourth byte of a plain 32-bit pixel is unused by the format, but most writers keep alpha there. The others
/// leave it 0.
Raster decodePlain32(Bytes file, const Header& header)
{
    Raster raster(header.size, 4, Raster::Type::UInt8);
    const uint8_t* in = &file[header.pixelsStart];
    uint8_t* out = raster.row(0);
    bool hasAlpha = false;
    for (size_t i = 3; i < header.pixelBytes && !hasAlpha; i += 4)
        hasAlpha = in[i] != 0;
    for (size_t i = 0; i < header.pixelBytes; i += 4) {
        std::reverse_copy(in + i, in + i + 3, out + i);
        out[i + 3] = hasAlpha ? in[i + 3] : 255;
    }
    raster.applyOrientation(header.topFirst ? 1 : 4);
    return raster;
}

/// Qt pads the channels of a 16-bit pixel with zeros, which would make white 248.
void stretchShortChannels(Bytes file, const Header& header, const Raster& raster)
{
    for (int c = 0; c < raster.channels; ++c) {
        const int bits = header.hasMasks() ? std::popcount(readerAt(file, infoStart + 40 + size_t(4) * c).u32()) : 5;
        if (bits < 1 || bits > 7)
            continue;
        const int top = (1 << bits) - 1;
        for (int y = 0; y < raster.size.height(); ++y) {
            for (size_t i = c; i < raster.stride; i += raster.channels)
                raster.row(y)[i] = uint8_t(((raster.row(y)[i] >> (8 - bits)) * 255 + top / 2) / top);
        }
    }
}

QByteArray embeddedProfile(Bytes file, const Header& header)
{
    if (header.infoSize < 124 || asText(readerAt(file, infoStart + 56).take(4)) != "DEBM")
        return {};
    ByteReader place = readerAt(file, infoStart + 112);
    ByteReader profile = readerAt(file, infoStart + place.u32());
    return copyOf(profile.take(place.u32()));
}

} // namespace

Raster decodeBmp(Bytes file)
{
    const Header header(file);
    checkLength(file, header);
    Raster raster = header.depth == 32 && !header.hasMasks() ? decodePlain32(file, header) : decodeWithQt(file);
    if (header.depth == 16)
        stretchShortChannels(file, header, raster);
    raster.tag.iccProfile = embeddedProfile(file, header);
    return raster;
}

} // namespace flipside
