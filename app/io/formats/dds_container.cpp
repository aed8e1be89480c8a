#include "app/io/formats/dds_container.h"

#include <algorithm>
#include <bit>

namespace flipside {
namespace {

struct DdsHeader {
    explicit DdsHeader(ByteReader& reader)
    {
        std::array<uint32_t, 32> words{};
        std::ranges::generate(words, [&] { return reader.u32(); });
        size = checkedSize(words[4], words[3]);
        slices = words[28] & 0x200000 ? std::clamp(words[6], 1U, 65536U) : 1;
        levels = words[27] & 0x400000 || words[2] & 0x20000 ? std::clamp(words[7], 1U, 32U) : 1;
        const std::string_view code(reinterpret_cast<const char*>(&words[21]), 4);
        if (!(words[20] & 4)) {
            pixelBytes = std::min((words[22] + 7) / 8, 16U);
            for (const uint32_t mask : std::span(words).subspan(23, 4))
                widestChannel = std::max(widestChannel, std::popcount(mask));
        } else if (code == "DX10") {
            readFormat(reader.u32());
            reader.take(16);
        } else {
            blockBytes = code == "DXT1" || code == "ATI1" || code.starts_with("BC4") ? 8 : words[21] > 0xFFFF ? 16 : 0;
        }
    }

    /// By its DXGI number. One that is not known here has no size, so none of its bytes are accounted for.
    void readFormat(uint32_t format)
    {
        const auto isIn = [&](uint32_t first, uint32_t last) { return format >= first && format <= last; };
        blockBytes = isIn(70, 72) || isIn(79, 81) ? 8 : isIn(73, 84) || isIn(94, 99) ? 16 : 0;
        pixelBytes = isIn(1, 4) ? 16 : isIn(9, 14) ? 8 : isIn(23, 32) || isIn(87, 93) ? 4 : 0;
        widestChannel = isIn(1, 4) ? 32 : isIn(9, 14) ? 16 : isIn(23, 26) ? 10 : 8;
    }

    size_t sliceBytes(uint32_t level) const
    {
        const size_t width = std::max(1, size.width() >> level);
        const size_t height = std::max(1, size.height() >> level);
        return width * height * pixelBytes + (width + 3) / 4 * ((height + 3) / 4) * blockBytes;
    }

    QSize size;
    uint32_t slices = 1;
    uint32_t levels = 1;
    size_t pixelBytes = 0;
    size_t blockBytes = 0; ///< For 4×4 pixels.
    int widestChannel = 0;
};

} // namespace

void accountForDds(Bytes file, const Raster& decoded, Ledger& ledger)
{
    using Kind = Ledger::Kind;
    ByteReader reader(file, ByteReader::Order::Little);
    const DdsHeader header(reader);
    ledger.coverUpTo(reader);
    if (header.sliceBytes(0) == 0)
        return;
    const auto next = [&](size_t count) { return reader.take(std::min(count, reader.remaining())); };
    for (int face = 0; face < decoded.size.height() / header.size.height(); ++face) {
        const Bytes top = next(header.sliceBytes(0));
        ledger.cover(top);
        if (header.widestChannel > 8 * int(decoded.type))
            ledger.leaveOut({Kind::LowBits}, top);
        if (header.slices > 1)
            ledger.leaveOut({Kind::LaterFrames}, next(header.sliceBytes(0) * (header.slices - 1)));
        for (uint32_t level = 1; level < header.levels; ++level)
            ledger.leaveOut({.kind = Kind::MipLevels, .isOptional = true},
                            next(header.sliceBytes(level) * std::max(1U, header.slices >> level)));
    }
    if (reader.remaining() >= header.sliceBytes(0))
        ledger.leaveOut({Kind::LaterFrames}, reader.rest());
}

} // namespace flipside
