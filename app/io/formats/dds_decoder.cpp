// The render targets that engines and RenderDoc save. Compressed blocks and old masks are left to OpenImageIO.
#include "app/io/formats/dds_header.h"
#include "app/io/formats/decoders.h"

#include <QFloat16>
#include <QtEndian>

#include <cmath>

namespace flipside {
namespace {

enum class DdsPacking { Bytes, BytesFromBlue, Words, Halves, Floats, TenBits, SmallFloats, SharedExponent };

struct DdsLayout {
    std::vector<uint32_t> formats;
    DdsPacking packing;
    int channels;
};

/// A typeless format is among these where it has only one likely meaning.
const DdsLayout* ddsLayoutOf(uint32_t format)
{
    using enum DdsPacking;
    static const std::vector<DdsLayout> layouts{{{27, 28, 29}, Bytes, 4},
                                                {{48, 49}, Bytes, 2},
                                                {{60, 61}, Bytes, 1},
                                                {{87, 90, 91}, BytesFromBlue, 4},
                                                {{88, 92, 93}, BytesFromBlue, 3},
                                                {{11}, Words, 4},
                                                {{35}, Words, 2},
                                                {{55, 56}, Words, 1},
                                                {{10}, Halves, 4},
                                                {{34}, Halves, 2},
                                                {{54}, Halves, 1},
                                                {{1, 2}, Floats, 4},
                                                {{5, 6}, Floats, 3},
                                                {{15, 16}, Floats, 2},
                                                {{39, 40, 41}, Floats, 1},
                                                {{23, 24}, TenBits, 4},
                                                {{26}, SmallFloats, 3},
                                                {{67}, SharedExponent, 3}};
    const auto found = std::ranges::find_if(
        layouts, [&](const DdsLayout& layout) { return std::ranges::count(layout.formats, format) > 0; });
    return found == layouts.end() ? nullptr : &*found;
}

float floatOfHalf(uint32_t bits)
{
    const auto narrow = uint16_t(bits);
    return qFromUnaligned<qfloat16>(&narrow);
}

/// Calls `sampleOf(pixel's bytes, channel)` for each sample.
template <typename Sample, typename SampleOf>
Raster unpackDds(const DdsHeader& header, const std::vector<Bytes>& faces, int channels, const SampleOf& sampleOf)
{
    Raster raster(checkedSize(header.size.width(), qint64(header.size.height()) * header.faces), channels,
                  Raster::Type(sizeof(Sample)));
    auto* out = raster.data.as<Sample>();
    for (const Bytes face : faces) {
        for (size_t at = 0; at < face.size(); at += header.pixelBytes) {
            for (int c = 0; c < channels; ++c)
                *out++ = Sample(sampleOf(&face[at], c));
        }
    }
    return raster;
}

Raster unpackDds(const DdsHeader& header, const std::vector<Bytes>& faces, const DdsLayout& layout)
{
    const auto as = [&]<typename Sample>(Sample, const auto& sampleOf) {
        return unpackDds<Sample>(header, faces, layout.channels, sampleOf);
    };
    using Pixel = const uint8_t*;
    const auto word = [](Pixel pixel, ptrdiff_t c) { return qFromLittleEndian<uint16_t>(pixel + 2 * c); };
    const auto field = [](Pixel pixel, int first, int bits) {
        return qFromLittleEndian<uint32_t>(pixel) >> first & ((1U << bits) - 1);
    };
    switch (layout.packing) {
    case DdsPacking::Bytes:
        return as(uint8_t(), [](Pixel pixel, int c) { return pixel[c]; });
    case DdsPacking::BytesFromBlue:
        return as(uint8_t(), [](Pixel pixel, int c) { return pixel[c < 3 ? 2 - c : c]; });
    case DdsPacking::Words:
        return as(uint16_t(), word);
    case DdsPacking::TenBits:
        return as(uint16_t(), [&](Pixel pixel, int c) {
            return c < 3 ? (field(pixel, 10 * c, 10) * 65535 + 511) / 1023 : field(pixel, 30, 2) * 21845;
        });
    case DdsPacking::Halves:
        return as(float(), [&](Pixel pixel, int c) { return floatOfHalf(word(pixel, c)); });
    case DdsPacking::Floats:
        return as(float(), [](Pixel pixel, ptrdiff_t c) { return qFromLittleEndian<float>(pixel + 4 * c); });
    case DdsPacking::SmallFloats: // They are halves without the sign and the lowest bits.
        return as(float(), [&](Pixel pixel, int c) {
            return floatOfHalf(c < 2 ? field(pixel, 11 * c, 11) << 4 : field(pixel, 22, 10) << 5);
        });
    case DdsPacking::SharedExponent:
        break;
    }
    return as(float(), [&](Pixel pixel, int c) {
        return std::ldexp(float(field(pixel, 9 * c, 9)), int(field(pixel, 27, 5)) - 24);
    });
}

} // namespace

bool isPlainDds(Bytes start)
{
    ByteReader reader(start, ByteReader::Order::Little);
    return ddsLayoutOf(DdsHeader(reader).format) != nullptr;
}

Raster decodeDds(Bytes file, Ledger& ledger)
{
    ByteReader reader(file, ByteReader::Order::Little);
    const DdsHeader header(reader);
    const DdsLayout* layout = ddsLayoutOf(header.format);
    if (!layout)
        throw badHeaderError();
    const std::vector<Bytes> faces = accountForDds(file, header.faces, 32, ledger);
    if (faces.back().size() < header.sliceBytes(0))
        throw truncatedError();
    Raster raster = unpackDds(header, faces, *layout);
    interpretDdsChannels(header, true, raster, ledger);
    return raster;
}

} // namespace flipside
