#include "app/io/formats/psd_container.h"

#include <QtEndian>

#include <algorithm>
#include <cmath>

namespace flipside {
namespace {

enum PsdMode { GreyMode = 1, RgbMode = 3, CmykMode = 4, MultichannelMode = 7, LabMode = 9 };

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

/// PackBits.
void unpackRow(ByteReader packed, std::span<uint8_t> row)
{
    for (size_t done = 0; done < row.size();) {
        const int code = packed.u8();
        const size_t count = code < 128 ? code + 1 : code > 128 ? 257 - code : 0;
        if (count > row.size() - done)
            throw badPixelsError();
        if (code < 128)
            std::ranges::copy(packed.take(count), &row[done]);
        else if (count > 0)
            std::fill_n(&row[done], count, packed.u8());
        done += count;
    }
}

struct PsdHeader {
    explicit PsdHeader(Bytes bytes)
        : isLarge(bytes[5] == 2), channels(qFromBigEndian<uint16_t>(&bytes[12])),
          size(checkedSize(qFromBigEndian<uint32_t>(&bytes[18]), qFromBigEndian<uint32_t>(&bytes[14]))),
          bits(bytes[23]), mode(bytes[25])
    {
    }

    int colors() const { return mode == CmykMode ? 4 : mode == RgbMode || mode == LabMode ? 3 : 1; }

    bool isLarge;
    int channels;
    QSize size;
    int bits;
    int mode;
};

/// The first `kept` channels, which are stored one after the other. The rest are left out.
Raster readPlanes(ByteReader reader, const PsdHeader& header, int kept, Ledger& ledger)
{
    const int compression = reader.u16();
    const size_t sampleBytes = header.bits / 8;
    std::vector<uint8_t> row(header.size.width() * sampleBytes);
    const size_t rows = size_t(header.channels) * header.size.height();
    const size_t lengthBytes = header.isLarge ? 4 : 2;
    if (compression > 1 || (header.bits != 8 && header.bits != 16 && header.bits != 32))
        throw badHeaderError();
    if (reader.remaining() * (compression == 1 ? 64 : 1) < rows * row.size())
        throw truncatedError();
    ByteReader lengths(reader.take(compression == 1 ? rows * lengthBytes : 0), ByteReader::Order::Big);
    Raster raster(header.size, kept, Raster::Type(sampleBytes));
    for (size_t i = 0; i < rows; ++i) {
        if (compression == 1)
            unpackRow({reader.take(lengths.number(lengthBytes)), ByteReader::Order::Big}, row);
        else
            std::ranges::copy(reader.take(row.size()), row.begin());
        const size_t channel = i / header.size.height();
        if (channel >= size_t(kept)) {
            ledger.leaveOut({Ledger::Kind::ExtraChannels}, row);
            continue;
        }
        uint8_t* out = raster.row(int(i % header.size.height())) + channel * sampleBytes;
        for (const uint8_t* in = row.data(); in != row.data() + row.size();
             in += sampleBytes, out += raster.pixelBytes()) {
            if (sampleBytes == 1)
                *out = *in;
            else if (sampleBytes == 2)
                qFromBigEndian<uint16_t>(in, 1, out);
            else
                qFromBigEndian<uint32_t>(in, 1, out);
        }
    }
    return raster;
}

/// Photoshop blends a transparent composite with white. Some writers do not, as a colour darker than that white shows.
template <typename Sample>
void removeWhite(const Raster& raster, double top)
{
    const std::span samples(raster.data.as<Sample>(), raster.stride * raster.size.height() / sizeof(Sample));
    const auto alphaAt = [&](size_t i) { return samples[i - i % raster.channels + raster.channels - 1] / top; };
    const auto isColor = [&](size_t i) { return (i + 1) % raster.channels != 0; };
    for (size_t i = 0; i < samples.size(); ++i) {
        if (isColor(i) && alphaAt(i) < 1 && samples[i] / top < 1 - alphaAt(i) - 2.0 / 255)
            return;
    }
    for (size_t i = 0; i < samples.size(); ++i) {
        if (const double alpha = alphaAt(i); isColor(i) && alpha > 0 && alpha < 1) {
            const double straight = (samples[i] - (1 - alpha) * top) / alpha;
            samples[i] = Sample(std::is_integral_v<Sample> ? std::round(std::clamp(straight, 0.0, top)) : straight);
        }
    }
}

} // namespace

PsdComposite compositeOfPsd(Bytes file, Ledger& ledger)
{
    ByteReader reader(file, ByteReader::Order::Big);
    const PsdHeader header(reader.take(26));
    const size_t lengthBytes = header.isLarge ? 8 : 4;
    reader.take(reader.u32());
    const Bytes resources = reader.take(reader.u32());
    const Bytes head = file.first(file.size() - reader.remaining());
    const Bytes layers = reader.take(reader.number(lengthBytes));

    // The layers are what the composite is made of.
    ledger.cover(file);
    if (!hasRealComposite(resources))
        ledger.leaveOut({Ledger::Kind::Unknown}, layers);
    PsdComposite composite{copyOf(head) + QByteArray(qsizetype(lengthBytes), 0) + copyOf(reader.rest())};
    if (header.channels <= header.colors() || header.mode == MultichannelMode)
        return composite;
    if (header.mode != GreyMode && header.mode != RgbMode) {
        ledger.leaveOut({Ledger::Kind::ExtraChannels}, reader.rest());
        return composite;
    }
    const bool hasAlpha = compositeHasTransparency(layers, lengthBytes);
    const Raster& pixels = composite.pixels.emplace(readPlanes(reader, header, header.colors() + hasAlpha, ledger));
    if (hasAlpha && pixels.type == Raster::Type::UInt8)
        removeWhite<uint8_t>(pixels, 255);
    else if (hasAlpha && pixels.type == Raster::Type::UInt16)
        removeWhite<uint16_t>(pixels, 65535);
    else if (hasAlpha)
        removeWhite<float>(pixels, 1);
    return composite;
}

} // namespace flipside
