#include "app/io/formats/decoders.h"

#include <algorithm>
#include <cstring>

namespace flipside {
namespace {

constexpr auto littleEndian = ByteReader::Order::Little;
using Rgba = std::array<uint8_t, 4>;

struct TgaHeader {
    explicit TgaHeader(ByteReader& reader)
        : idLength(reader.u8()), hasPalette(reader.u8()), type(reader.u8()), firstEntry(reader.u16()),
          entries(reader.u16()), entryBits(reader.u8())
    {
        reader.take(4);
        width = reader.u16();
        height = reader.u16();
        bits = reader.u8();
        descriptor = reader.u8();
    }

    bool isPaletted() const { return (type & ~8) == 1; }
    bool isGrey() const { return (type & ~8) == 3; }
    bool isRunLength() const { return type & 8; }
    int colorBits() const { return isPaletted() ? entryBits : bits; }

    bool isValid() const
    {
        const auto isColorDepth = [](int depth) { return depth == 15 || depth == 16 || depth == 24 || depth == 32; };
        if (hasPalette > 1 || width == 0 || height == 0 || (hasPalette && !isColorDepth(entryBits)))
            return false;
        if (isGrey() || isPaletted())
            return (bits == 8 || bits == 16) && (hasPalette || isGrey());
        return (type & ~8) == 2 && isColorDepth(bits);
    }

    int idLength, hasPalette, type, firstEntry, entries, entryBits, width, height, bits, descriptor;
};

Rgba unpackColor(Bytes pixel)
{
    if (pixel.size() > 2)
        return {pixel[2], pixel[1], pixel[0], pixel.size() == 4 ? pixel[3] : uint8_t(255)};
    const int packed = pixel[0] | pixel[1] << 8;
    const auto widen = [&](int shift) { return uint8_t(((packed >> shift & 31) * 255 + 15) / 31); };
    return {widen(10), widen(5), widen(0), uint8_t(packed >> 15 ? 255 : 0)};
}

Rgba readPixel(ByteReader& reader, const TgaHeader& header, Bytes palette)
{
    if (header.isGrey()) {
        const uint8_t grey = reader.u8();
        return {grey, grey, grey, header.bits == 16 ? reader.u8() : uint8_t(255)};
    }
    if (!header.isPaletted())
        return unpackColor(reader.take((header.bits + 7) / 8));
    const int index = (header.bits == 8 ? reader.u8() : reader.u16()) - header.firstEntry;
    if (index < 0 || index >= header.entries)
        throw badPixelsError();
    const size_t entryBytes = (header.entryBits + 7) / 8;
    return unpackColor(palette.subspan(index * entryBytes, entryBytes));
}

/// Accounts for the footer of a version 2 file and for its extension, which a thumbnail may follow. Returns what that
/// says alpha is: 4 premultiplied, 3 straight, 2 other data to be kept, less nothing. -1 if it does not say.
int readTgaExtension(Bytes file, Ledger& ledger)
{
    constexpr size_t footer = 26;
    constexpr size_t alphaField = 494;
    if (file.size() < footer || !asText(file.last(18)).starts_with("TRUEVISION-XFILE"))
        return -1;
    ledger.cover(file.last(footer));
    const size_t extension = ByteReader(file.last(footer), littleEndian).u32();
    if (extension == 0 || extension + alphaField >= file.size())
        return -1;
    size_t start = extension;
    for (ByteReader tables(file.subspan(extension + alphaField - 12, 12), littleEndian); tables.remaining() > 0;) {
        if (const size_t offset = tables.u32(); offset > 0)
            start = std::min(start, offset);
    }
    ledger.cover(file.subspan(start));
    return file[extension + alphaField];
}

} // namespace

bool looksLikeTga(Bytes start)
{
    ByteReader reader(start, littleEndian);
    return start.size() >= 18 && TgaHeader(reader).isValid();
}

Raster decodeTga(Bytes file, Ledger& ledger)
{
    ByteReader reader(file, littleEndian);
    const TgaHeader header(reader);
    if (!header.isValid())
        throw badHeaderError();
    const QSize size = checkedSize(header.width, header.height);
    reader.take(header.idLength);
    const Bytes palette = reader.take(header.hasPalette ? size_t(header.entries) * ((header.entryBits + 7) / 8) : 0);
    const size_t count = size_t(header.width) * header.height;
    if (reader.remaining() < (header.isRunLength() ? count / 128 : count) * ((header.bits + 7) / 8))
        throw truncatedError();

    Raster raster(size, 4, Raster::Type::UInt8);
    const std::span pixels(raster.data.as<Rgba>(), count);
    for (size_t done = 0; done < count;) {
        const int packet = header.isRunLength() ? reader.u8() : 127;
        const std::span run = pixels.subspan(done, std::min<size_t>((packet & 127) + 1, count - done));
        if (packet & 128)
            std::ranges::fill(run, readPixel(reader, header, palette));
        else
            std::ranges::generate(run, [&] { return readPixel(reader, header, palette); });
        done += run.size();
    }

    ledger.coverUpTo(reader);
    const int declared = readTgaExtension(file, ledger);
    if (declared == 2) {
        std::vector<uint8_t> kept(count);
        std::ranges::transform(pixels, kept.begin(), [](const Rgba& pixel) { return pixel[3]; });
        ledger.leaveOut({Ledger::Kind::ExtraChannels}, kept);
    }
    // Many writers leave the alpha bit count at 0 whether or not they fill the channel.
    const bool counted = (header.descriptor & 15) != 0;
    const bool filled =
        header.colorBits() == 32 && std::ranges::any_of(pixels, [](const Rgba& pixel) { return pixel[3] != 0; });
    if (declared >= 0 ? declared < 3 : !counted && !filled) {
        for (Rgba& pixel : pixels)
            pixel[3] = 255;
    }
    raster.premultiplied = declared == 4;
    constexpr std::array orientations{4, 3, 1, 2};
    raster.applyOrientation(orientations[header.descriptor >> 4 & 3]);
    return raster;
}

} // namespace flipside
