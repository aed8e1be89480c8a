// Inflating with libdeflate in one call is several times quicker than libpng's streaming through zlib.
#include "app/io/color/color_names.h"
#include "app/io/formats/decoders.h"
#include "app/io/formats/png_filters.h"

#include <QtEndian>

#include <libdeflate.h>

#include <cmath>
#include <cstring>
#include <memory>

namespace flipside {
namespace {

constexpr auto bigEndian = ByteReader::Order::Big;
constexpr size_t bestDeflateRatio = 1032;

/// A frame of an animation.
struct PngFrame {
    Bytes control; ///< Its size, place, delay and blending.
    std::vector<Bytes> data{};
};

struct Png {
    QSize size;
    int depth = 0;
    int samples = 0; ///< In a pixel.
    bool paletted = false;
    bool interlaced = false;
    std::vector<Bytes> data;
    std::vector<PngFrame> frames; ///< The first has no data if it is the still picture.
    std::map<std::string_view, Bytes> chunks;
    Metadata texts;

    Bytes chunk(std::string_view name) const { return chunks.contains(name) ? chunks.at(name) : Bytes(); }
    size_t rowBytes(int width) const { return (size_t(width) * samples * depth + 7) / 8; }
};

/// The pixels of one interlacing pass.
struct Pass {
    QPoint first;
    QPoint step;

    QSize sizeIn(QSize image) const
    {
        return {(image.width() - first.x() + step.x() - 1) / step.x(),
                (image.height() - first.y() + step.y() - 1) / step.y()};
    }
};

std::vector<Pass> passesOf(const Png& png)
{
    if (!png.interlaced)
        return {{{0, 0}, {1, 1}}};
    std::vector<Pass> passes{{{0, 0}, {8, 8}}, {{4, 0}, {8, 8}}, {{0, 4}, {4, 8}}, {{2, 0}, {4, 4}},
                             {{0, 2}, {2, 4}}, {{1, 0}, {2, 2}}, {{0, 1}, {1, 2}}};
    std::erase_if(passes, [&](const Pass& pass) { return pass.sizeIn(png.size).isEmpty(); });
    return passes;
}

void readHeader(Bytes chunk, Png& png)
{
    if (chunk.size() != 13 || png.samples != 0)
        throw badHeaderError();
    ByteReader header(chunk, bigEndian);
    const qint64 width = header.u32();
    png.size = checkedSize(width, header.u32());
    png.depth = header.u8();
    const int type = header.u8();
    const int methods = header.u16();
    const int interlace = header.u8();
    constexpr std::array samplesByType{1, 0, 3, 1, 2, 0, 4};
    png.samples = type < 7 ? samplesByType[type] : 0;
    png.paletted = type == 3;
    png.interlaced = interlace == 1;
    const bool packed = png.samples == 1 && (png.depth == 1 || png.depth == 2 || png.depth == 4);
    if (png.samples == 0 || methods != 0 || interlace > 1 ||
        !(packed || png.depth == 8 || (png.depth == 16 && !png.paletted)))
        throw badHeaderError();
}

/// Whether a chunk is decoded here, or is known to hold no picture.
bool isUnderstood(std::string_view name)
{
    constexpr std::string_view known = "IHDR PLTE IDAT IEND tRNS cHRM gAMA iCCP sRGB cICP acTL fcTL fdAT "
                                       "tIME bKGD sBIT hIST sPLT mDCV cLLI sCAL pCAL sTER dSIG iDOT orNT caBX prVW "
                                       "mkBF mkBS mkBT mkTS";
    // A small last letter is the format's mark for a chunk that does not depend on the picture, such as text.
    return (name[3] & 0x20) || known.find(name) != known.npos;
}

Png readChunks(Bytes file, Ledger& ledger)
{
    ByteReader reader(file, bigEndian);
    if (asText(reader.take(8)) != "\x89PNG\r\n\x1A\n")
        throw badHeaderError();
    Png png;
    for (;;) {
        const Bytes checked = reader.take(size_t(reader.u32()) + 4);
        const std::string_view name = asText(checked.first(4));
        const Bytes content = checked.subspan(4);
        if (name == "IHDR")
            readHeader(content, png);
        [[maybe_unused]] const uint32_t checksum = reader.u32();
#ifndef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
        if (checksum != libdeflate_crc32(0, checked.data(), checked.size())) {
            if (name[0] & 0x20) // A chunk that the picture does not depend on.
                continue;
            throw damagedError(Text("Reading", "a checksum is wrong"));
        }
#endif
        if (png.samples == 0)
            throw badHeaderError();
        if (name == "IEND") {
            ledger.coverUpTo(reader);
            return png;
        }
        if (name == "gmAP" || name == "gdAT")
            ledger.leaveOut({Ledger::Kind::GainMap}, checked);
        else if (!isUnderstood(name))
            ledger.leaveOut({Ledger::Kind::Unknown, QString::fromLatin1(copyOf(checked.first(4)).toPercentEncoding())},
                            content);
        const Bytes afterNumber = content.subspan(std::min<size_t>(4, content.size()));
        if (name == "fcTL" || (name == "fdAT" && png.frames.empty()))
            png.frames.push_back({name == "fcTL" ? afterNumber : Bytes()});
        if (name == "fdAT")
            png.frames.back().data.push_back(afterNumber);
        if (const size_t end = asText(content).find('\0'); name == "tEXt" && end != std::string_view::npos)
            png.texts[QString::fromUtf8(copyOf(content.first(end)))] =
                QString::fromUtf8(copyOf(content.subspan(end + 1)));
        if (name == "IDAT")
            png.data.push_back(content);
        else
            png.chunks.emplace(name, content);
    }
}

libdeflate_result inflate(Bytes packed, uint8_t* out, size_t capacity, size_t* produced)
{
    const std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)> decompressor(
        libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
    if (!decompressor)
        throw std::bad_alloc();
    return libdeflate_zlib_decompress(decompressor.get(), packed.data(), packed.size(), out, capacity, produced);
}

Buffer inflateRows(const Png& png)
{
    size_t rawSize = 0;
    for (const Pass& pass : passesOf(png))
        rawSize += (png.rowBytes(pass.sizeIn(png.size).width()) + 1) * pass.sizeIn(png.size).height();
    size_t packedSize = 0;
    for (const Bytes& part : png.data)
        packedSize += part.size();
    if (packedSize * bestDeflateRatio < rawSize)
        throw damagedError(Text("Reading", "it holds too little data for its size"));
    const Buffer packed(packedSize);
    uint8_t* end = packed.data();
    for (const Bytes& part : png.data)
        end = std::copy(part.begin(), part.end(), end);
    Buffer raw(rawSize + 8);
    if (inflate({packed.data(), packedSize}, raw.data(), rawSize, nullptr) != LIBDEFLATE_SUCCESS)
        throw badPixelsError();
    return raw;
}

QByteArray inflateProfile(Bytes chunk)
{
    const size_t start = std::min(asText(chunk).find('\0'), chunk.size()) + 2;
    for (qsizetype capacity = 1 << 16; start < chunk.size() && capacity <= 1 << 24; capacity *= 16) {
        QByteArray profile(capacity, Qt::Uninitialized);
        size_t size = 0;
        if (inflate(chunk.subspan(start), reinterpret_cast<uint8_t*>(profile.data()), capacity, &size) ==
            LIBDEFLATE_SUCCESS)
            return profile.first(qsizetype(size));
    }
    return "unreadable";
}

ColorTag fromCodePoints(Bytes codes, int depth)
{
    ColorTag tag = tagOfCodePoints(codes[0], codes[1]);
    if (codes[3] == 0) { // Video levels: 16 to 235, shifted up to the depth.
        const double step = depth == 16 ? 256.0 / 65535 : 1.0 / 255;
        tag.range = {16 * step, 235 * step};
    }
    return tag;
}

ColorTag colorTagOf(const Png& png)
{
    if (png.chunk("cICP").size() == 4) {
        ColorTag tag = fromCodePoints(png.chunk("cICP"), png.depth);
        if (tag.unsupported.isEmpty() || png.chunk("iCCP").empty())
            return tag;
    }
    if (!png.chunk("iCCP").empty())
        return {.iccProfile = inflateProfile(png.chunk("iCCP"))};
    if (!png.chunk("sRGB").empty())
        return {.origin = Text::verbatim("sRGB")};
    ColorTag tag;
    if (png.chunk("gAMA").size() == 4) {
        const double encoding = ByteReader(png.chunk("gAMA"), bigEndian).u32() / 1e5;
        if (encoding > 0 && std::abs(encoding - 1 / 2.2) > 0.01)
            tag = {.curve = ColorTag::Curve::Power, .gamma = 1 / encoding};
        tag.origin = Text::verbatim("gAMA");
    }
    if (png.chunk("cHRM").size() == 32) {
        ByteReader reader(png.chunk("cHRM"), bigEndian);
        Chromaticities space;
        for (auto* point : {&space.white, &space.red, &space.green, &space.blue})
            *point = {reader.u32() / 1e5, reader.u32() / 1e5};
        tag.primaries = space;
        tag.origin = Text::verbatim("cHRM");
    }
    return tag;
}

/// Turns unfiltered rows of any type into the pixels of an 8- or 16-bit raster.
class Expander {
public:
    explicit Expander(const Png& png) : png_(png), palette_(png.chunk("PLTE")), transparency_(png.chunk("tRNS"))
    {
        if (!png.paletted && (png.samples % 2 == 0 || transparency_.size() != size_t(2) * png.samples))
            transparency_ = {};
    }

    int channels() const { return (png_.paletted ? 3 : png_.samples) + (transparency_.empty() ? 0 : 1); }
    bool changesNothing() const
    {
        return !png_.paletted && !png_.interlaced && transparency_.empty() && png_.depth >= 8;
    }

    void expandPixel(const uint8_t* row, size_t x, uint8_t* out) const
    {
        if (png_.paletted) {
            const size_t index = sample(row, x);
            if (3 * index + 3 > palette_.size())
                throw badPixelsError();
            std::memcpy(out, &palette_[3 * index], 3);
            if (!transparency_.empty())
                out[3] = index < transparency_.size() ? transparency_[index] : 255;
            return;
        }
        const unsigned top = (1U << png_.depth) - 1;
        bool isKey = !transparency_.empty();
        for (size_t c = 0; c < size_t(png_.samples); ++c) {
            const unsigned value = sample(row, x * png_.samples + c);
            isKey = isKey && value == (qFromBigEndian<uint16_t>(&transparency_[2 * c]) & top);
            put(out, c, png_.depth < 8 ? value * 255 / top : value);
        }
        if (!transparency_.empty())
            put(out, png_.samples, isKey ? 0 : 0xFFFF);
    }

private:
    unsigned sample(const uint8_t* row, size_t index) const
    {
        if (png_.depth == 16)
            return qFromBigEndian<uint16_t>(row + 2 * index);
        const size_t bit = index * png_.depth;
        return row[bit / 8] >> (8 - png_.depth - bit % 8) & ((1U << png_.depth) - 1);
    }

    void put(uint8_t* pixel, size_t channel, unsigned value) const
    {
        if (png_.depth == 16)
            qToUnaligned(uint16_t(value), pixel + 2 * channel);
        else
            pixel[channel] = uint8_t(value);
    }

    const Png& png_;
    Bytes palette_;
    Bytes transparency_;
};

Raster toRaster(const Png& png, Buffer raw)
{
    const Expander expander(png);
    const auto type = png.depth == 16 ? Raster::Type::UInt16 : Raster::Type::UInt8;
    Raster raster;
    if (expander.changesNothing()) {
        raster.size = png.size;
        raster.channels = png.samples;
        raster.type = type;
        raster.offset = 1;
        raster.stride = png.rowBytes(png.size.width()) + 1;
        raster.data = std::move(raw);
        unfilterPngRows(raster.data.data(), png.size.height(), raster.stride - 1, png.rowBytes(1));
        for (int y = 0; png.depth == 16 && y < png.size.height(); ++y)
            qFromBigEndian<uint16_t>(raster.row(y), qsizetype(raster.stride / 2), raster.row(y));
        return raster;
    }
    raster = Raster(png.size, expander.channels(), type);
    uint8_t* row = raw.data();
    for (const Pass& pass : passesOf(png)) {
        const QSize size = pass.sizeIn(png.size);
        const size_t rowBytes = png.rowBytes(size.width());
        unfilterPngRows(row, size.height(), rowBytes, png.rowBytes(1));
        for (int y = 0; y < size.height(); ++y, row += rowBytes + 1) {
            uint8_t* out = raster.row(pass.first.y() + y * pass.step.y());
            for (int x = 0; x < size.width(); ++x)
                expander.expandPixel(row + 1, x, out + (pass.first.x() + x * pass.step.x()) * raster.pixelBytes());
        }
    }
    return raster;
}

/// Frames are decoded, so that packing them anew changes nothing. One that is damaged, or beyond the budget, counts as
/// it is stored.
void leaveOutLaterFrames(Png png, Ledger& ledger)
{
    const UnreadContent::Part part{Ledger::Kind::LaterFrames};
    const std::vector<PngFrame> frames = std::exchange(png.frames, {});
    if (std::ranges::all_of(frames, [](const PngFrame& frame) { return frame.data.empty(); }))
        return;
    const QSize canvas = png.size;
    double budget = Ledger::mostPixelsToDecode;
    for (const PngFrame& frame : frames) {
        ledger.leaveOut(part, frame.control);
        try {
            ByteReader control(frame.control, bigEndian);
            const qint64 width = control.u32();
            png.size = checkedSize(width, control.u32()).boundedTo(canvas);
            png.data = frame.data;
            if ((budget -= double(png.size.width()) * png.size.height()) < 0)
                throw badPixelsError();
            if (!png.data.empty())
                ledger.leaveOut(part, toRaster(png, inflateRows(png)));
        } catch (const Error&) {
            for (const Bytes& data : frame.data)
                ledger.leaveOut(part, data);
        }
    }
}

} // namespace

Raster decodePng(Bytes file, Ledger& ledger)
{
    const Png png = readChunks(file, ledger);
    Raster raster = toRaster(png, inflateRows(png));
    raster.tag = colorTagOf(png);
    raster.metadata = png.texts;
    if (!png.frames.empty())
        leaveOutLaterFrames(png, ledger);
    if (png.chunk("pHYs").size() == 9) {
        ByteReader density(png.chunk("pHYs"), bigEndian);
        const double across = density.u32();
        const double down = density.u32();
        raster.pixelAspect = across > 0 && down > 0 ? down / across : 1;
    }
    raster.applyOrientation(exifOrientation(png.chunk("eXIf")));
    return raster;
}

} // namespace flipside
