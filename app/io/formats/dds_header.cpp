#include "app/io/formats/dds_header.h"

#include <algorithm>
#include <bit>

namespace flipside {
namespace {

/// An old header gives Direct3D 9's number for a format that masks cannot describe.
uint32_t formatOfOldNumber(uint32_t number)
{
    static const QMap<uint32_t, uint32_t> formats{{36, 11},  {111, 54}, {112, 34}, {113, 10},
                                                  {114, 41}, {115, 16}, {116, 2}};
    return formats.value(number);
}

/// `count` channels from `first` on. Those that the raster lacks are 0.
Raster channelsOf(const Raster& raster, int first, int count)
{
    Raster chosen(raster.size, count, raster.type);
    const auto sample = size_t(raster.type);
    const size_t copied = sample * std::min(count, raster.channels - first);
    for (int y = 0; y < raster.size.height(); ++y) {
        std::fill_n(chosen.row(y), chosen.stride, 0);
        for (int x = 0; x < raster.size.width(); ++x)
            std::copy_n(raster.row(y) + x * raster.pixelBytes() + first * sample, copied,
                        chosen.row(y) + x * chosen.pixelBytes());
    }
    return chosen;
}

} // namespace

DdsHeader::DdsHeader(ByteReader& reader)
{
    std::array<uint32_t, 32> words{};
    std::ranges::generate(words, [&] { return reader.u32(); });
    size = checkedSize(words[4], words[3]);
    slices = words[28] & 0x200000 ? std::clamp(words[6], 1U, 65536U) : 1;
    levels = words[27] & 0x400000 || words[2] & 0x20000 ? std::clamp(words[7], 1U, 32U) : 1;
    faces = words[28] & 0x200 ? std::max(1, std::popcount(words[28] & 0xFC00)) : 1;
    const std::string_view code(reinterpret_cast<const char*>(&words[21]), 4);
    if (!(words[20] & 4)) {
        pixelBytes = std::min((words[22] + 7) / 8, 16U);
        for (const uint32_t mask : std::span(words).subspan(23, 4))
            widestMask = std::max(widestMask, std::popcount(mask));
        return;
    }
    if (code == "DX10") {
        format = reader.u32();
        slices = reader.u32() == 4 ? std::clamp(words[6], 1U, 65536U) : slices;
        faces = reader.u32() & 4 ? 6 : faces;
        reader.take(4); // The elements of an array are what remains of the file.
        alpha = Alpha(std::min(reader.u32() & 7, uint32_t(Alpha::Custom)));
    } else if (words[21] > 0xFFFF) {
        blockBytes = code == "DXT1" || code == "ATI1" || code.starts_with("BC4") ? 8 : 16;
        return;
    } else {
        format = formatOfOldNumber(words[21]);
    }
    const auto isIn = [&](uint32_t first, uint32_t last) { return format >= first && format <= last; };
    blockBytes = isIn(70, 72) || isIn(79, 81) ? 8 : isIn(73, 84) || isIn(94, 99) ? 16 : 0;
    pixelBytes = isIn(1, 4)                                     ? 16
                 : isIn(5, 8)                                   ? 12
                 : isIn(9, 22)                                  ? 8
                 : isIn(23, 47) || isIn(87, 93) || format == 67 ? 4
                 : isIn(48, 59)                                 ? 2
                                                                : size_t(isIn(60, 65));
}

size_t DdsHeader::sliceBytes(uint32_t level) const
{
    const size_t width = std::max(1, size.width() >> level);
    const size_t height = std::max(1, size.height() >> level);
    return width * height * pixelBytes + (width + 3) / 4 * ((height + 3) / 4) * blockBytes;
}

std::vector<Bytes> accountForDds(Bytes file, int facesRead, int bitsRead, Ledger& ledger)
{
    using Kind = Ledger::Kind;
    ByteReader reader(file, ByteReader::Order::Little);
    const DdsHeader header(reader);
    ledger.coverUpTo(reader);
    if (header.sliceBytes(0) == 0)
        return {};
    const auto next = [&](size_t count) { return reader.take(std::min(count, reader.remaining())); };
    std::vector<Bytes> tops;
    for (int face = 0; face < facesRead; ++face) {
        const Bytes top = tops.emplace_back(next(header.sliceBytes(0)));
        ledger.cover(top);
        if (header.widestMask > bitsRead)
            ledger.leaveOut({Kind::LowBits}, top);
        if (header.slices > 1)
            ledger.leaveOut({Kind::LaterFrames}, next(header.sliceBytes(0) * (header.slices - 1)));
        for (uint32_t level = 1; level < header.levels; ++level)
            ledger.leaveOut({.kind = Kind::MipLevels, .isOptional = true},
                            next(header.sliceBytes(level) * std::max(1U, header.slices >> level)));
    }
    if (reader.remaining() >= header.sliceBytes(0))
        ledger.leaveOut({Kind::LaterFrames}, reader.rest());
    return tops;
}

void interpretDdsChannels(const DdsHeader& header, bool isSecondGreen, Raster& raster, Ledger& ledger)
{
    using enum DdsHeader::Alpha;
    if (raster.channels == 4 && header.alpha == Custom)
        ledger.leaveOut({Ledger::Kind::ExtraChannels}, channelsOf(raster, 3, 1));
    if (raster.channels == 4 ? header.alpha == Opaque || header.alpha == Custom : raster.channels == 2 && isSecondGreen)
        raster = channelsOf(raster, 0, 3);
    // Unless the header says otherwise, integers are like a PNG's and floats like an EXR's.
    raster.premultiplied =
        header.alpha == Premultiplied || (header.alpha == Unknown && raster.type == Raster::Type::Float);
}

QByteArray inOldestDdsForm(QByteArray file)
{
    ByteReader reader(asBytes(file), ByteReader::Order::Little);
    const uint32_t format = DdsHeader(reader).format;
    // Each kind of block has three numbers: typeless, plain, and sRGB or signed.
    static const QMap<uint32_t, QByteArray> codes{{70, "DXT1"}, {71, "DXT1"}, {72, "DXT1"}, {73, "DXT3"}, {74, "DXT3"},
                                                  {75, "DXT3"}, {76, "DXT5"}, {77, "DXT5"}, {78, "DXT5"}, {79, "ATI1"},
                                                  {80, "ATI1"}, {82, "ATI2"}, {83, "ATI2"}};
    if (codes.contains(format))
        return file.replace(84, 4, codes[format]).remove(128, 20);
    if (format == 94 || format == 97 || format == 99)
        file[128] = char(format == 94 ? 95 : 98);
    return file;
}

} // namespace flipside
