#include "app/io/decoders.h"

#include <bit>
#include <cmath>

namespace flipside {
namespace {

bool isSpace(uint8_t byte)
{
    return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

/// The next word. The one white-space byte after it is taken too, and left in `end`.
QByteArray readWord(ByteReader& reader, uint8_t& end)
{
    QByteArray word;
    for (end = reader.u8(); word.isEmpty() || !isSpace(end); end = reader.u8()) {
        if (end == '#' && word.isEmpty())
            reader.takeUntil('\n');
        else if (!isSpace(end))
            word += char(end);
        if (word.size() > 64)
            throw badHeaderError();
    }
    return word;
}

} // namespace

Raster decodePfm(Bytes file)
{
    ByteReader header(file, ByteReader::Order::Little);
    uint8_t end = 0;
    const QByteArray kind = readWord(header, end);
    const qint64 width = readWord(header, end).toLongLong();
    const QSize size = checkedSize(width, readWord(header, end).toLongLong());
    const float scale = readWord(header, end).toFloat();
    if ((kind != "PF" && kind != "Pf" && kind != "PF4") || scale == 0 || !std::isfinite(scale))
        throw badHeaderError();
    const int channels = kind == "Pf" ? 1 : kind == "PF" ? 3 : 4;
    const size_t rowSamples = size_t(size.width()) * channels;
    const size_t bytes = rowSamples * size.height() * sizeof(float);
    if (end == '\r' && header.remaining() > bytes)
        header.take(1);

    ByteReader samples(header.take(bytes), scale < 0 ? ByteReader::Order::Little : ByteReader::Order::Big);
    Raster raster(size, channels, Raster::Type::Float);
    raster.premultiplied = true;
    for (int y = size.height() - 1; y >= 0; --y) {
        for (float& sample : std::span(raster.data.as<float>() + y * rowSamples, rowSamples))
            sample = std::bit_cast<float>(samples.u32()) * std::abs(scale);
    }
    return raster;
}

} // namespace flipside
