#include "app/io/formats/psd_container.h"

#include <QtEndian>

#include <algorithm>
#include <cmath>

namespace flipside {
namespace {

enum PsdMode { GreyMode = 1, RgbMode = 3, CmykMode = 4, PlainChannelsMode = 7, LabMode = 9 };

/// Saved without "Maximize Compatibility", a file has a blank in place of its composite.
bool hasRealComposite(Bytes resources)
{
    constexpr int versionInfo = 1057;
    for (ByteReader reader(resources, ByteReader::Order::Big); reader.remaining() >= 12;) {
        reader.take(4);
        const int id = reader.u16();
        reader.take(reader.u8() | 1); // A name, padded to an even length.
        const Bytes data = reader.take(reader.u32());
        if (id == versionInfo && data.size() > 4)
            return data[4] != 0;
        reader.take(std::min(data.size() % 2, reader.remaining()));
    }
    return true;
}

/// A negative count of layers says so. Files of 16 and 32 bits have that count in a block of their own.
bool compositeHasTransparency(Bytes layerSection, size_t lengthBytes)
{
    const auto hasNegativeCount = [](Bytes layers) { return layers.size() >= 2 && (layers[0] & 0x80); };
    ByteReader reader(layerSection, ByteReader::Order::Big);
    if (reader.remaining() < lengthBytes)
        return false;
    if (const Bytes layers = reader.take(reader.number(lengthBytes)); !layers.empty())
        return hasNegativeCount(layers);
    for (const char* key : {"Lr16", "Lr32"}) {
        if (const size_t at = asText(reader.rest()).find(key); at != std::string_view::npos)
            return hasNegativeCount(reader.rest().subspan(std::min(at + 4 + lengthBytes, reader.remaining())));
    }
    return false;
}

template <typename Sample>
void removeWhite(const Raster& raster, double top)
{
    const std::span samples(raster.data.as<Sample>(), raster.data.size() / sizeof(Sample));
    for (size_t first = 0; first + raster.channels <= samples.size(); first += raster.channels) {
        const std::span pixel = samples.subspan(first, raster.channels);
        const double alpha = pixel.back() / top;
        for (Sample& color : pixel.first(alpha < 1 ? pixel.size() - 1 : 0)) {
            const double straight = alpha > 0 ? (color - (1 - alpha) * top) / alpha : 0;
            color = Sample(std::is_integral_v<Sample> ? std::round(std::clamp(straight, 0.0, top)) : straight);
        }
    }
}

} // namespace

PsdComposite compositeOfPsd(Bytes file, Ledger& ledger)
{
    ByteReader reader(file, ByteReader::Order::Big);
    const Bytes header = reader.take(26);
    const size_t lengthBytes = header[5] == 2 ? 8 : 4;
    const int channels = qFromBigEndian<uint16_t>(&header[12]);
    const int mode = header[25];
    reader.take(reader.u32());
    const Bytes resources = reader.take(reader.u32());
    const Bytes head = file.first(file.size() - reader.remaining());
    const Bytes layers = reader.take(reader.number(lengthBytes));

    // The layers are what the composite is made of.
    ledger.cover(file);
    if (!hasRealComposite(resources))
        ledger.leaveOut({Ledger::Kind::Unknown}, layers);
    PsdComposite composite{copyOf(head) + QByteArray(qsizetype(lengthBytes), 0) + copyOf(reader.rest())};
    const int colors = mode == CmykMode ? 4 : mode == RgbMode || mode == LabMode ? 3 : 1;
    if ((mode == GreyMode || mode == RgbMode) && channels > colors) {
        composite.file[25] = PlainChannelsMode;
        composite.colors = colors;
        composite.hasTransparency = compositeHasTransparency(layers, lengthBytes);
    } else if (mode != PlainChannelsMode && channels > colors) {
        ledger.leaveOut({Ledger::Kind::ExtraChannels}, reader.rest());
    }
    return composite;
}

void removeWhiteBackground(Raster& raster)
{
    if (raster.type == Raster::Type::UInt8)
        removeWhite<uint8_t>(raster, 255);
    else if (raster.type == Raster::Type::UInt16)
        removeWhite<uint16_t>(raster, 65535);
    else
        removeWhite<float>(raster, 1);
}

} // namespace flipside
