#include "app/io/formats/raster.h"

#include <QtEndian>

#include <cstring>

namespace flipside {

QSize checkedSize(qint64 width, qint64 height)
{
    if (width < 1 || height < 1)
        throw badHeaderError();
    if (width > 65536 || height > 65536 || width * height > qint64(1) << 28)
        throw Error(
            Text("Reading",
                 "its header gives a size of %1×%2, and the limit is 65,536 pixels on a side and 268 million in all")
                .arg(double(width))
                .arg(double(height)));
    return {int(width), int(height)};
}

double Raster::sample(int x, int y, int channel) const
{
    const uint8_t* at = row(y) + x * pixelBytes() + size_t(channel) * size_t(type);
    if (type == Type::UInt8)
        return *at;
    return type == Type::UInt16 ? double(qFromUnaligned<uint16_t>(at)) : qFromUnaligned<float>(at);
}

void Raster::applyOrientation(int orientation)
{
    if (orientation < 2 || orientation > 8)
        return;
    const bool transposed = orientation >= 5;
    const bool mirrorX = orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
    const bool mirrorY = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    Raster upright(transposed ? size.transposed() : size, channels, type);
    for (int y = 0; y < size.height(); ++y) {
        const int v = mirrorY ? size.height() - 1 - y : y;
        if (!transposed && !mirrorX) {
            std::memcpy(upright.row(v), row(y), upright.stride);
            continue;
        }
        for (int x = 0; x < size.width(); ++x) {
            const int u = mirrorX ? size.width() - 1 - x : x;
            std::memcpy(upright.row(transposed ? u : v) + (transposed ? v : u) * pixelBytes(),
                        row(y) + x * pixelBytes(), pixelBytes());
        }
    }
    size = upright.size;
    stride = upright.stride;
    offset = 0;
    data = std::move(upright.data);
    pixelAspect = transposed ? 1 / pixelAspect : pixelAspect;
}

int exifOrientation(Bytes exif)
{
    if (asText(exif).starts_with("Exif") && exif.size() > 6)
        exif = exif.subspan(6);
    try {
        const auto order = asText(exif).starts_with("MM") ? ByteReader::Order::Big : ByteReader::Order::Little;
        ByteReader header(exif, order);
        header.take(4);
        ByteReader directory(exif, order);
        directory.take(header.u32());
        for (int count = directory.u16(); count > 0; --count) {
            ByteReader entry(directory.take(12), order);
            if (entry.u16() == 0x0112) {
                entry.take(6);
                return entry.u16();
            }
        }
    } catch (const Error&) {
        // Broken metadata does not spoil the picture.
    }
    return 1;
}

} // namespace flipside
