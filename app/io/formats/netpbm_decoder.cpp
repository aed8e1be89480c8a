#include "app/io/formats/decoders.h"

#include <QMap>
#include <QtEndian>

#include <algorithm>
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
        if (end == '#') {
            reader.takeUntil(asText(reader.rest()).find('\n') == std::string_view::npos ? '\r' : '\n');
            if (!word.isEmpty())
                break;
        } else if (!isSpace(end)) {
            word += char(end);
        }
        if (word.size() > 64)
            throw badHeaderError();
    }
    return word;
}

struct NetpbmHeader {
    char kind = 0; ///< The digit after the P.
    QSize size;
    int channels = 0;
    int top = 1;

    bool isText() const { return kind <= '3'; }
    bool isBitmap() const { return kind == '1' || kind == '4'; }
    size_t samples() const { return size_t(size.width()) * size.height() * channels; }
    size_t leastBytes() const
    {
        return kind == '4' ? size_t(size.width() + 7) / 8 * size.height()
                           : samples() * (top > 255 && !isText() ? 2 : 1);
    }
};

NetpbmHeader readNetpbmHeader(ByteReader& reader)
{
    uint8_t end = 0;
    const QByteArray magic = readWord(reader, end);
    if (magic.size() != 2)
        throw badHeaderError();
    NetpbmHeader header{magic[1], {}, magic == "P3" || magic == "P6" ? 3 : 1};
    QMap<QByteArray, qint64> fields{{"DEPTH", header.channels}, {"MAXVAL", 1}};
    if (header.kind == '7') {
        for (QByteArray key = readWord(reader, end); key != "ENDHDR"; key = readWord(reader, end)) {
            if (key != "TUPLTYPE")
                fields[key] = readWord(reader, end).toLongLong();
            else if (end != '\n' && reader.takeUntil('\n').starts_with("CMYK"))
                throw Error(Text("Reading", "it is in CMYK; save it as RGB"));
        }
    } else {
        for (const char* key : {"WIDTH", "HEIGHT", "MAXVAL"}) {
            if (!header.isBitmap() || key[0] != 'M')
                fields[key] = readWord(reader, end).toLongLong();
        }
    }
    header.size = checkedSize(fields["WIDTH"], fields["HEIGHT"]);
    if (fields["DEPTH"] < 1 || fields["DEPTH"] > 4 || fields["MAXVAL"] < 1 || fields["MAXVAL"] > 65535)
        throw badHeaderError();
    header.channels = int(fields["DEPTH"]);
    header.top = int(fields["MAXVAL"]);
    if (end == '\r' && reader.remaining() > header.leastBytes() && reader.rest()[0] == '\n')
        reader.take(1);
    if (reader.remaining() < header.leastBytes())
        throw truncatedError();
    return header;
}

/// A bitmap's digits need no space between them.
unsigned readTextSample(ByteReader& reader, bool isOneDigit)
{
    uint8_t letter = reader.u8();
    for (; isSpace(letter) || letter == '#'; letter = reader.u8()) {
        if (letter == '#')
            reader.takeUntil('\n');
    }
    unsigned value = 0;
    for (;; letter = reader.u8()) {
        if (letter < '0' || letter > '9' || value > 65535)
            throw badPixelsError();
        value = 10 * value + (letter - '0');
        if (isOneDigit || reader.remaining() == 0 || isSpace(reader.rest()[0]))
            return value;
    }
}

} // namespace

Raster decodeNetpbm(Bytes file, Ledger& ledger)
{
    ByteReader reader(file, ByteReader::Order::Big);
    const NetpbmHeader header = readNetpbmHeader(reader);
    const bool isNarrow = 255 % header.top == 0;
    Raster raster(header.size, header.channels, isNarrow ? Raster::Type::UInt8 : Raster::Type::UInt16);
    if (header.top == 255 && !header.isText()) {
        std::ranges::copy(reader.take(header.samples()), raster.data.data());
    } else {
        const auto top = unsigned(header.top);
        unsigned bits = 0;
        for (size_t i = 0; i < header.samples(); ++i) {
            const size_t bit = i % header.size.width() % 8;
            if (header.kind == '4' && bit == 0)
                bits = reader.u8();
            unsigned value = header.kind == '4' ? bits >> (7 - bit) & 1
                             : header.isText()  ? readTextSample(reader, header.isBitmap())
                             : top > 255        ? reader.u16()
                                                : reader.u8();
            if (value > top)
                throw badPixelsError();
            value = header.isBitmap() ? 1 - value : value;
            if (isNarrow)
                raster.data.data()[i] = uint8_t(value * 255 / top);
            else
                raster.data.as<uint16_t>()[i] = uint16_t((value * 65535 + top / 2) / top);
        }
    }
    ledger.coverUpTo(reader);
    const std::string_view rest = asText(reader.rest());
    if (const size_t next = rest.find_first_not_of(" \t\r\n"); next != rest.npos && rest[next] == 'P')
        ledger.callTheRest(Ledger::Kind::LaterFrames);
    return raster;
}

Raster decodePfm(Bytes file, Ledger& ledger)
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
    ledger.coverUpTo(header);
    Raster raster(size, channels, Raster::Type::Float);
    raster.premultiplied = true;
    for (int y = size.height() - 1; y >= 0; --y) {
        for (float& sample : std::span(raster.data.as<float>() + y * rowSamples, rowSamples))
            sample = std::bit_cast<float>(samples.u32()) * std::abs(scale);
    }
    return raster;
}

} // namespace flipside
