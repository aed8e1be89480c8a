#include "app/io/decoders.h"

#include <QImage>
#include <QImageReader>

#include <bit>
#include <cstring>
#include <mutex>

namespace flipside {
namespace {

/// Qt fills in the rows that a file lacks, so the length is checked here.
void checkLength(Bytes file)
{
    ByteReader header(file, ByteReader::Order::Little);
    header.take(10);
    const size_t pixelsStart = header.u32();
    const bool oldHeader = header.u32() == 12;
    const qint64 width = oldHeader ? header.u16() : int32_t(header.u32());
    const qint64 height = oldHeader ? header.u16() : int32_t(header.u32());
    const QSize size = checkedSize(width, std::abs(height));
    header.u16();
    const size_t depth = header.u16();
    const uint32_t compression = oldHeader ? 0 : header.u32();
    const bool runLength = compression == 1 || compression == 2;
    const size_t pixelBytes = runLength ? header.u32() : (size.width() * depth + 31) / 32 * 4 * size.height();
    if (pixelsStart + pixelBytes > file.size())
        throw truncatedError();
    // A run of two bytes covers at most 255 pixels.
    if (runLength && file.size() * 128 < size_t(size.width()) * size.height())
        throw truncatedError();
}

/// Qt pads the channels of a 16-bit pixel with zeros, which would make white 248.
void stretchShortChannels(Bytes file, const Raster& raster)
{
    const auto field = [&](size_t offset) {
        ByteReader reader(file, ByteReader::Order::Little);
        reader.take(offset);
        return reader.u32();
    };
    if (field(14) == 12 || field(26) >> 16 != 16)
        return;
    for (int c = 0; c < raster.channels; ++c) {
        const int bits = field(30) == 0 ? 5 : std::popcount(field(54 + 4 * c));
        if (bits < 1 || bits > 7)
            continue;
        const int top = (1 << bits) - 1;
        for (int y = 0; y < raster.size.height(); ++y) {
            for (size_t i = c; i < raster.stride; i += raster.channels)
                raster.row(y)[i] = uint8_t(((raster.row(y)[i] >> (8 - bits)) * 255 + top / 2) / top);
        }
    }
}

} // namespace

Raster decodeBmp(Bytes file)
{
    checkLength(file);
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
    stretchShortChannels(file, raster);
    return raster;
}

} // namespace flipside
