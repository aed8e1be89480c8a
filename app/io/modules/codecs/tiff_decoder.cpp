#include "app/io/modules/codecs/codecs.h"
#include "app/io/modules/codecs/tiff_file.h"

#include <QFloat16>
#include <QtEndian>

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>
#include <numeric>

namespace flipside {
namespace {

struct Layout {
    explicit Layout(const Tiff& tiff)
        : size(checkedSize(tiff.field<uint32_t>(TIFFTAG_IMAGEWIDTH), tiff.field<uint32_t>(TIFFTAG_IMAGELENGTH))),
          bits(tiff.field<uint16_t>(TIFFTAG_BITSPERSAMPLE)), samples(tiff.field<uint16_t>(TIFFTAG_SAMPLESPERPIXEL)),
          format(tiff.field<uint16_t>(TIFFTAG_SAMPLEFORMAT)),
          photometric(tiff.field<uint16_t>(TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISBLACK)),
          planar(tiff.field<uint16_t>(TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE), tiled(TIFFIsTiled(tiff.handle()))
    {
        block = tiled ? checkedSize(tiff.field<uint32_t>(TIFFTAG_TILEWIDTH), tiff.field<uint32_t>(TIFFTAG_TILELENGTH))
                      : checkedSize(size.width(),
                                    std::min<qint64>(size.height(), tiff.field<uint32_t>(TIFFTAG_ROWSPERSTRIP)));
        findAlpha(tiff);
    }

    /// An extra sample that is declared as "unspecified" is a mask or depth. One that is not declared at all is alpha.
    void findAlpha(const Tiff& tiff)
    {
        uint16_t count = 0;
        uint16_t* extras = nullptr;
        TIFFGetField(tiff.handle(), TIFFTAG_EXTRASAMPLES, &count, &extras);
        const std::span kinds(extras, count);
        const auto declared =
            std::find_if(kinds.begin(), kinds.end(), [](int kind) { return kind != EXTRASAMPLE_UNSPECIFIED; });
        if (declared != kinds.end()) {
            alpha = samples - int(kinds.end() - declared);
            premultiplied = *declared == EXTRASAMPLE_ASSOCALPHA;
        } else if (samples > colors() && (kinds.empty() || tiff.extrasUndeclared())) {
            alpha = colors();
            premultiplied = isFloat();
        }
    }

    int colors() const { return photometric == PHOTOMETRIC_RGB ? 3 : 1; }
    bool isFloat() const { return format == SAMPLEFORMAT_IEEEFP; }

    /// The samples that become the raster's channels.
    std::vector<int> usedSamples() const
    {
        std::vector used = colors() == 3 ? std::vector{0, 1, 2} : std::vector{0};
        if (alpha >= colors())
            used.push_back(alpha);
        return used;
    }

    /// How many samples libtiff makes RGBA of, where they are not plain.
    int convertedSamples() const
    {
        return photometric == PHOTOMETRIC_SEPARATED                                    ? 4
               : photometric == PHOTOMETRIC_YCBCR || photometric == PHOTOMETRIC_CIELAB ? 3
                                                                                       : colors();
    }

    int samplesTogether() const { return planar ? 1 : samples; }
    size_t blockRowBytes() const { return (size_t(block.width()) * samplesTogether() * bits + 7) / 8; }

    /// Whether the samples can be copied as they are, at their full depth.
    bool isPlain() const
    {
        const bool depth = isFloat() ? bits == 16 || bits == 24 || bits == 32 || bits == 64
                                     : format == SAMPLEFORMAT_UINT && ((bits >= 8 && bits <= 16) || bits == 32);
        return depth && samples >= colors() &&
               (photometric == PHOTOMETRIC_RGB || photometric == PHOTOMETRIC_MINISBLACK ||
                (photometric == PHOTOMETRIC_MINISWHITE && !isFloat()));
    }

    QSize size;
    QSize block;
    int bits;
    int samples;
    int format;
    int photometric;
    bool planar;
    bool tiled;
    int alpha = -1;
    bool premultiplied = false;
};

/// A sign, 7 bits of exponent and 16 of fraction, as Photoshop writes.
float float24(const uint8_t* in)
{
    constexpr bool little = std::endian::native == std::endian::little;
    const int top = in[little ? 2 : 0];
    const int exponent = top & 127;
    const int fraction = in[1] << 8 | in[little ? 0 : 2];
    const float magnitude = exponent == 127
                                ? (fraction ? NAN : INFINITY)
                                : std::ldexp(float(fraction + (exponent ? 65536 : 0)), std::max(exponent, 1) - 79);
    return top & 128 ? -magnitude : magnitude;
}

float floatSample(const uint8_t* row, size_t index, int bits)
{
    const uint8_t* in = row + index * bits / 8;
    return bits == 32   ? qFromUnaligned<float>(in)
           : bits == 16 ? float(qFromUnaligned<qfloat16>(in))
           : bits == 24 ? float24(in)
                        : float(qFromUnaligned<double>(in));
}

/// A sample of more than 8 bits, scaled to 16.
uint16_t wideSample(const uint8_t* row, size_t index, int bits)
{
    if (bits == 16)
        return qFromUnaligned<uint16_t>(row + 2 * index);
    if (bits == 32)
        return uint16_t((qFromUnaligned<uint32_t>(row + 4 * index) + uint64_t(32768)) / 65537);
    // Other depths are packed, the highest bit first.
    const size_t end = (index + 1) * bits;
    unsigned window = 0;
    for (size_t byte = index * bits / 8; byte < (end + 7) / 8; ++byte)
        window = window << 8 | row[byte];
    const unsigned top = (1U << bits) - 1;
    return uint16_t(((window >> (-end % 8) & top) * 65535 + top / 2) / top);
}

/// Copies one sample of each of a block's pixels into a channel of the raster.
void copyChannel(const Layout& layout, const uint8_t* block, int sample, const QRect& area, const Raster& raster,
                 int channel)
{
    const uint16_t invert = channel == 0 && layout.photometric == PHOTOMETRIC_MINISWHITE ? 0xFFFF : 0;
    for (int y = 0; y < area.height(); ++y) {
        const uint8_t* in = block + y * layout.blockRowBytes();
        uint8_t* out = raster.row(area.top() + y) + area.left() * raster.pixelBytes() + channel * size_t(raster.type);
        for (int x = 0; x < area.width(); ++x, out += raster.pixelBytes()) {
            const size_t index = size_t(x) * layout.samplesTogether() + sample;
            if (layout.isFloat())
                qToUnaligned(floatSample(in, index, layout.bits), out);
            else if (layout.bits == 8)
                *out = uint8_t(in[index] ^ invert);
            else
                qToUnaligned(uint16_t(wideSample(in, index, layout.bits) ^ invert), out);
        }
    }
}

void readBlock(const Tiff& tiff, const Layout& layout, const QRect& area, int plane, const Buffer& block)
{
    TIFF* handle = tiff.handle();
    const auto capacity = tmsize_t(block.size());
    const tmsize_t count =
        layout.tiled
            ? TIFFReadEncodedTile(handle, TIFFComputeTile(handle, area.x(), area.y(), 0, plane), block.data(), capacity)
            : TIFFReadEncodedStrip(handle, TIFFComputeStrip(handle, area.y(), plane), block.data(), capacity);
    if (count < tmsize_t(layout.blockRowBytes() * area.height()))
        tiff.fail();
    tiff.checkNothingLost();
}

Raster readPlain(const Tiff& tiff, const Layout& layout, const std::vector<int>& used)
{
    using Type = Raster::Type;
    Raster raster(layout.size, int(used.size()),
                  layout.isFloat()   ? Type::Float
                  : layout.bits == 8 ? Type::UInt8
                                     : Type::UInt16);
    raster.premultiplied = layout.premultiplied;
    const Buffer block(layout.blockRowBytes() * layout.block.height());
    for (int y = 0; y < layout.size.height(); y += layout.block.height()) {
        for (int x = 0; x < layout.size.width(); x += layout.block.width()) {
            const QRect area = QRect({x, y}, layout.block) & QRect(QPoint(), layout.size);
            for (int channel = 0; channel < raster.channels; ++channel) {
                if (layout.planar || channel == 0)
                    readBlock(tiff, layout, area, used[channel], block);
                copyChannel(layout, block.data(), layout.planar ? 0 : used[channel], area, raster, channel);
            }
        }
    }
    return raster;
}

/// Palettes, YCbCr, CMYK and depths below 8, which libtiff turns into 8-bit RGBA.
Raster readConverted(const Tiff& tiff, const Layout& layout, int orientation)
{
    std::array<char, 1024> reason{};
    if (layout.bits > 8 || !TIFFRGBAImageOK(tiff.handle(), reason.data()))
        throw Error(
            Text("Reading", "this kind of TIFF is not supported; save it as grey or RGB with 8, 16 or 32 bits"));
    Raster raster(layout.size, 4, Raster::Type::UInt8);
    raster.premultiplied = true;
    if (!TIFFReadRGBAImageOriented(tiff.handle(), layout.size.width(), layout.size.height(), raster.data.as<uint32_t>(),
                                   orientation, 1))
        tiff.fail();
    tiff.checkNothingLost();
    qToLittleEndian<uint32_t>(raster.row(0), qsizetype(raster.data.size() / 4), raster.row(0));
    return raster;
}

/// No file of this compression packs more bytes of pixels into one.
double bestRatio(int compression, const Layout& layout)
{
    switch (compression) {
    case COMPRESSION_NONE:
        return layout.isPlain() ? 1 : 3; // Chroma may be subsampled.
    case COMPRESSION_PACKBITS:
    case COMPRESSION_LZW:
    case COMPRESSION_DEFLATE:
    case COMPRESSION_ADOBE_DEFLATE:
    case COMPRESSION_JPEG:
        return 2048;
    default:
        return 32768; // Zstandard
    }
}

/// The samples and the bits that the picture was read without.
void leaveOutSamples(const Tiff& tiff, Layout layout, Ledger& ledger)
{
    using Kind = Ledger::Kind;
    if (tiff.field<uint32_t>(TIFFTAG_IMAGEDEPTH, 1) > 1)
        tiff.leaveOutStored({Kind::LaterFrames}, ledger);
    if (!layout.isPlain()) {
        if (layout.samples > layout.convertedSamples())
            tiff.leaveOutStored({Kind::ExtraChannels}, ledger);
        return;
    }
    const auto bytesOf = [](const Raster& raster) {
        return Bytes(raster.row(0), raster.stride * raster.size.height());
    };
    std::vector<int> all(layout.samples);
    std::iota(all.begin(), all.end(), 0);
    std::vector<int> unused;
    std::ranges::set_difference(all, layout.usedSamples(), std::back_inserter(unused));
    if (!unused.empty()) {
        const Raster extra = readPlain(tiff, layout, unused);
        const Bytes values = bytesOf(extra);
        // One value throughout is padding.
        const bool isConstant =
            std::equal(values.begin() + ptrdiff_t(extra.pixelBytes()), values.end(), values.begin());
        ledger.leaveOut({.kind = Kind::ExtraChannels, .isOptional = isConstant}, values);
    }
    if (layout.bits == 32 && !layout.isFloat()) {
        layout.format = SAMPLEFORMAT_IEEEFP; // Floats are copied bit for bit.
        const Raster whole = readPlain(tiff, layout, all);
        const std::span values(whole.data.as<uint32_t>(), bytesOf(whole).size() / 4);
        if (std::ranges::any_of(values, [](uint32_t value) { return value % 65537 != 0; }))
            ledger.leaveOut({Kind::LowBits}, bytesOf(whole));
    }
}

Raster readPage(const Tiff& tiff, Bytes file, Ledger& ledger)
{
    const Layout layout(tiff);
    tiff.checkComplete();
    const double ratio = bestRatio(tiff.field<uint16_t>(TIFFTAG_COMPRESSION), layout);
    const QSize covered = layout.size.expandedTo(layout.block);
    if (double(file.size()) * ratio < double(covered.width()) * covered.height() * layout.samples * layout.bits / 8)
        throw damagedError(Text("Reading", "it holds too little data for its size"));
    const int orientation = tiff.field<uint16_t>(TIFFTAG_ORIENTATION, 1);
    Raster raster =
        layout.isPlain() ? readPlain(tiff, layout, layout.usedSamples()) : readConverted(tiff, layout, orientation);
    leaveOutSamples(tiff, layout, ledger);
    uint32_t profileSize = 0;
    const uint8_t* profile = nullptr;
    if (TIFFGetField(tiff.handle(), TIFFTAG_ICCPROFILE, &profileSize, &profile))
        raster.tag.iccProfile = copyOf({profile, profileSize});
    raster.applyOrientation(orientation);
    return raster;
}

void leaveOutOtherImages(const Tiff& tiff, Bytes file, Ledger& ledger)
{
    using Kind = Ledger::Kind;
    const auto width = tiff.field<uint32_t>(TIFFTAG_IMAGEWIDTH);
    uint32_t widthBefore = width;
    double budget = Ledger::mostPixelsToDecode;
    UnreadContent::Part part{Kind::Unknown};
    try {
        tiff.forOtherImages([&] {
            const char* textureFormat = nullptr;
            const auto type = tiff.field<uint32_t>(TIFFTAG_SUBFILETYPE);
            const bool isLevel = (type & FILETYPE_REDUCEDIMAGE) ||
                                 (TIFFGetField(tiff.handle(), TIFFTAG_PIXAR_TEXTUREFORMAT, &textureFormat) &&
                                  tiff.field<uint32_t>(TIFFTAG_IMAGEWIDTH) <= width);
            const auto own = tiff.field<uint32_t>(TIFFTAG_IMAGEWIDTH);
            const bool isHalf = std::abs(2.0 * own - std::exchange(widthBefore, own)) <= 1;
            if (isLevel && !textureFormat && !isHalf && own <= 256) // A thumbnail.
                return;
            part = {.kind = isLevel                ? Kind::MipLevels
                            : type & FILETYPE_MASK ? Kind::ExtraChannels
                                                   : Kind::LaterFrames,
                    .isOptional = isLevel};
            // Pages may share their strips, so each may have to go through the whole file.
            if ((budget -= double(own) * tiff.field<uint32_t>(TIFFTAG_IMAGELENGTH) + double(file.size()) / 256) < 0)
                tiff.fail();
            const Raster page = readPage(tiff, file, ledger);
            ledger.leaveOut(part, page);
            ledger.leaveOut(part, asBytes(page.tag.iccProfile));
        });
    } catch (const Error&) {
        // That does not spoil the first page, but then only equal files are known to be equal.
        ledger.leaveOut({part.kind == Kind::LaterFrames ? part.kind : Kind::Unknown}, file);
    }
}

} // namespace

Raster decodeTiff(Bytes file, Ledger& ledger)
{
    const Tiff tiff(file);
    Raster raster = readPage(tiff, file, ledger);
    leaveOutOtherImages(tiff, file, ledger);
    // Every picture in a TIFF has a directory, and all of those were visited.
    ledger.cover(file);
    return raster;
}

} // namespace flipside
