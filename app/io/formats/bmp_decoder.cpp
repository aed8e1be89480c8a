#include "app/io/formats/decoders.h"

#include <algorithm>
#include <bit>

namespace flipside {
namespace {

constexpr size_t infoStart = 14;

ByteReader readerAt(Bytes file, size_t offset)
{
    ByteReader reader(file, ByteReader::Order::Little);
    reader.take(offset);
    return reader;
}

struct BmpHeader {
    enum Compression : uint32_t { Plain, Runs8, Runs4, Masks, MasksWithAlpha = 6 };

    explicit BmpHeader(Bytes file)
    {
        ByteReader reader = readerAt(file, 10);
        pixelsStart = reader.u32();
        infoSize = reader.u32();
        const qint64 width = isOld() ? reader.u16() : int32_t(reader.u32());
        const qint64 height = isOld() ? reader.u16() : int32_t(reader.u32());
        size = checkedSize(width, std::abs(height));
        topFirst = height < 0;
        reader.u16();
        depth = reader.u16();
        compression = isOld() ? Plain : reader.u32();
        pixelBytes = isRunLength() ? reader.u32() : rowBytes() * size.height();
        const bool isValid = compression == Plain
                                 ? std::ranges::count(std::array<size_t, 7>{1, 2, 4, 8, 16, 24, 32}, depth) > 0
                             : isRunLength() ? depth == (compression == Runs8 ? 8U : 4U)
                                             : hasMasks() && (depth == 16 || depth == 32);
        if (!isValid || infoSize < 12)
            throw badHeaderError();
        // A run of two bytes covers at most 255 pixels.
        if (pixelsStart + pixelBytes > file.size() ||
            (isRunLength() && file.size() * 128 < size_t(size.width()) * size.height()))
            throw truncatedError();
    }

    bool isOld() const { return infoSize == 12; }
    bool isRunLength() const { return compression == Runs8 || compression == Runs4; }
    bool hasMasks() const { return compression == Masks || compression == MasksWithAlpha; }
    size_t rowBytes() const { return (size.width() * depth + 31) / 32 * 4; }

    size_t pixelsStart;
    size_t pixelBytes;
    size_t depth;
    uint32_t infoSize;
    uint32_t compression;
    QSize size;
    bool topFirst;
};

/// One index a byte. Pixels that the runs pass over take the first colour.
Buffer expandBmpRuns(Bytes runs, const BmpHeader& header)
{
    const auto width = size_t(header.size.width());
    Buffer indices(width * header.size.height(), Buffer::Content::Zeros);
    ByteReader reader(runs, ByteReader::Order::Little);
    size_t x = 0;
    size_t y = 0;
    const auto put = [&](uint8_t byte, int place) {
        if (x < width)
            indices.data()[y * width + x] = header.depth == 8 ? byte : place % 2 == 0 ? byte >> 4 : byte & 15;
        ++x;
    };
    while (y < size_t(header.size.height()) &&
           (reader.remaining() > 0 || x < width || y + 1 < size_t(header.size.height()))) {
        const int count = reader.u8();
        const uint8_t value = reader.u8();
        for (int i = 0; i < count; ++i)
            put(value, i);
        if (count > 0)
            continue;
        if (value == 1)
            break;
        if (value == 0) {
            x = 0;
            ++y;
        } else if (value == 2) {
            x += reader.u8();
            y += reader.u8();
        } else {
            const Bytes literal = reader.take((value * header.depth + 15) / 16 * 2);
            for (int i = 0; i < value; ++i)
                put(literal[i * header.depth / 8], i);
        }
    }
    return indices;
}

Raster decodeIndexedBmp(Bytes file, const BmpHeader& header)
{
    const size_t entryBytes = header.isOld() ? 3 : 4;
    const Bytes table = readerAt(file.first(header.pixelsStart), infoStart + header.infoSize).rest();
    const Bytes pixels = file.subspan(header.pixelsStart, header.pixelBytes);
    const Buffer expanded = header.isRunLength() ? expandBmpRuns(pixels, header) : Buffer();
    const size_t depth = header.isRunLength() ? 8 : header.depth;
    Raster raster(header.size, 3, Raster::Type::UInt8);
    for (int y = 0; y < header.size.height(); ++y) {
        const uint8_t* row =
            header.isRunLength() ? expanded.data() + size_t(y) * header.size.width() : &pixels[y * header.rowBytes()];
        for (size_t x = 0; x < size_t(header.size.width()); ++x) {
            const size_t entry = (row[x * depth / 8] >> (8 - depth - x * depth % 8) & ((1U << depth) - 1)) * entryBytes;
            if (entry + 3 > table.size())
                throw badPixelsError();
            std::reverse_copy(&table[entry], &table[entry] + 3, raster.row(y) + 3 * x);
        }
    }
    return raster;
}

/// Of red, green, blue and alpha.
std::array<uint32_t, 4> bmpMasks(Bytes file, const BmpHeader& header)
{
    if (header.hasMasks()) {
        ByteReader reader = readerAt(file, infoStart + 40);
        return {reader.u32(), reader.u32(), reader.u32(),
                header.infoSize >= 56 || header.compression == BmpHeader::MasksWithAlpha ? reader.u32() : 0};
    }
    if (header.depth == 16)
        return {0x7C00, 0x3E0, 0x1F, 0};
    // The fourth byte of a plain 32-bit pixel is unused by the format, but most writers keep alpha there. The others
    // leave it 0.
    bool hasAlpha = false;
    for (size_t i = 3; header.depth == 32 && i < header.pixelBytes && !hasAlpha; i += 4)
        hasAlpha = file[header.pixelsStart + i] != 0;
    return {0xFF0000, 0xFF00, 0xFF, hasAlpha ? 0xFF000000 : 0};
}

Raster decodeDirectBmp(Bytes file, const BmpHeader& header, Ledger& ledger)
{
    const std::array masks = bmpMasks(file, header);
    if (std::ranges::any_of(masks, [](uint32_t mask) { return std::popcount(mask) > 8; }))
        ledger.leaveOut({Ledger::Kind::LowBits}, file.subspan(header.pixelsStart, header.pixelBytes));
    Raster raster(header.size, masks[3] ? 4 : 3, Raster::Type::UInt8);
    const size_t step = header.depth / 8;
    for (int c = 0; c < raster.channels; ++c) {
        const int shift = std::countr_zero(masks[c]) % 32;
        const uint64_t top = std::max(1U, masks[c] >> shift);
        const bool isByte = top == 255 && shift % 8 == 0 && size_t(shift) < header.depth;
        for (int y = 0; y < header.size.height(); ++y) {
            const uint8_t* in = &file[header.pixelsStart + y * header.rowBytes()];
            uint8_t* out = raster.row(y) + c;
            for (int x = 0; x < header.size.width(); ++x, in += step, out += raster.channels) {
                uint32_t pixel = 0;
                for (size_t i = 0; !isByte && i < step; ++i)
                    pixel |= uint32_t(in[i]) << (8 * i);
                *out = isByte ? in[shift / 8] : uint8_t((uint64_t((pixel & masks[c]) >> shift) * 255 + top / 2) / top);
            }
        }
    }
    return raster;
}

Bytes embeddedProfile(Bytes file, const BmpHeader& header)
{
    if (header.infoSize < 124 || asText(readerAt(file, infoStart + 56).take(4)) != "DEBM")
        return {};
    ByteReader place = readerAt(file, infoStart + 112);
    ByteReader profile = readerAt(file, infoStart + place.u32());
    return profile.take(place.u32());
}

} // namespace

Raster decodeBmp(Bytes file, Ledger& ledger)
{
    const BmpHeader header(file);
    Raster raster = header.depth <= 8 ? decodeIndexedBmp(file, header) : decodeDirectBmp(file, header, ledger);
    raster.applyOrientation(header.topFirst ? 1 : 4);
    const Bytes profile = embeddedProfile(file, header);
    raster.tag.iccProfile = copyOf(profile);
    ledger.cover(file.first(header.pixelsStart + header.pixelBytes));
    ledger.cover(profile);
    return raster;
}

} // namespace flipside
