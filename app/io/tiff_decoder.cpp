#include "app/io/decoders.h"

#include <QFloat16>
#include <QtEndian>

#include <tiffio.h>

#include <cstring>
#include <memory>

namespace flipside {
namespace {

/// A TIFF in memory, opened with libtiff.
class Tiff {
public:
    explicit Tiff(Bytes file) : file_(file)
    {
        const std::unique_ptr<TIFFOpenOptions, decltype(&TIFFOpenOptionsFree)> options(TIFFOpenOptionsAlloc(),
                                                                                       TIFFOpenOptionsFree);
        TIFFOpenOptionsSetErrorHandlerExtR(
            options.get(),
            [](TIFF*, void* self, const char*, const char* format, va_list arguments) {
                auto& message = static_cast<Tiff*>(self)->message_;
                std::vsnprintf(message.data(), message.size(), format, arguments);
                return 1;
            },
            this);
        TIFFOpenOptionsSetWarningHandlerExtR(
            options.get(), [](TIFF*, void*, const char*, const char*, va_list) { return 1; }, nullptr);
        tiff_ = TIFFClientOpenExt(
            "TIFF", "rm", this, read, [](thandle_t, void*, tmsize_t) { return tmsize_t(-1); }, seek,
            [](thandle_t) { return 0; }, [](thandle_t self) { return toff_t(static_cast<Tiff*>(self)->file_.size()); },
            nullptr, nullptr, options.get());
        if (!tiff_ || readPastEnd_) {
            close();
            fail();
        }
    }
    ~Tiff() { close(); }
    Q_DISABLE_COPY_MOVE(Tiff)

    TIFF* handle() const { return tiff_; }

    [[noreturn]] void fail() const
    {
        if (readPastEnd_)
            throw truncatedError();
        throw message_[0] ? damagedError(Text::verbatim(message_.data())) : badPixelsError();
    }

    template <typename T>
    T field(ttag_t tag, T value = 0) const
    {
        TIFFGetFieldDefaulted(tiff_, tag, &value);
        return value;
    }

    /// Every strip or tile must lie in the file.
    void checkComplete() const
    {
        const uint32_t count = TIFFIsTiled(tiff_) ? TIFFNumberOfTiles(tiff_) : TIFFNumberOfStrips(tiff_);
        for (uint32_t i = 0; i < count; ++i) {
            const uint64_t size = TIFFGetStrileByteCount(tiff_, i);
            if (size == 0 || size > file_.size() || TIFFGetStrileOffset(tiff_, i) > file_.size() - size)
                throw truncatedError();
        }
    }

private:
    void close()
    {
        if (tiff_)
            TIFFClose(std::exchange(tiff_, nullptr));
    }

    static tmsize_t read(thandle_t handle, void* out, tmsize_t wanted)
    {
        auto* self = static_cast<Tiff*>(handle);
        const Bytes rest = self->file_.subspan(std::min<size_t>(self->position_, self->file_.size()));
        const size_t count = std::min<size_t>(wanted, rest.size());
        self->readPastEnd_ |= count < size_t(wanted);
        std::copy_n(rest.begin(), count, static_cast<uint8_t*>(out));
        self->position_ += count;
        return tmsize_t(count);
    }

    static toff_t seek(thandle_t handle, toff_t offset, int from)
    {
        auto* self = static_cast<Tiff*>(handle);
        return self->position_ = offset + (from == SEEK_CUR   ? self->position_
                                           : from == SEEK_END ? self->file_.size()
                                                              : 0);
    }

    Bytes file_;
    toff_t position_ = 0;
    bool readPastEnd_ = false;
    std::array<char, 256> message_{};
    TIFF* tiff_ = nullptr;
};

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
        uint16_t extraCount = 0;
        uint16_t* extras = nullptr;
        TIFFGetField(tiff.handle(), TIFFTAG_EXTRASAMPLES, &extraCount, &extras);
        straightAlpha = extraCount > 0 && extras[0] == EXTRASAMPLE_UNASSALPHA;
    }

    int colors() const { return photometric == PHOTOMETRIC_RGB ? 3 : 1; }
    bool isFloat() const { return format == SAMPLEFORMAT_IEEEFP; }

    /// Whether the samples can be copied as they are, at their full depth.
    bool isPlain() const
    {
        const bool depth = isFloat() ? bits == 16 || bits == 32 || bits == 64
                                     : format == SAMPLEFORMAT_UINT && (bits == 8 || bits == 16 || bits == 32);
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
    bool straightAlpha;
};

void copySample(const Layout& layout, const uint8_t* in, uint8_t* out, bool invert)
{
    if (layout.isFloat()) {
        const float value = layout.bits == 16   ? float(qFromUnaligned<qfloat16>(in))
                            : layout.bits == 32 ? qFromUnaligned<float>(in)
                                                : float(qFromUnaligned<double>(in));
        qToUnaligned(value, out);
    } else if (layout.bits == 8) {
        *out = invert ? 255 - *in : *in;
    } else {
        const unsigned value = layout.bits == 16 ? qFromUnaligned<uint16_t>(in)
                                                 : unsigned((qFromUnaligned<uint32_t>(in) + uint64_t(32768)) / 65537);
        qToUnaligned(uint16_t(invert ? ~value : value), out);
    }
}

void copyBlock(const Layout& layout, const uint8_t* block, const QRect& area, int plane, const Raster& raster)
{
    const size_t sampleBytes = layout.bits / 8;
    const size_t pixelBytes = sampleBytes * (layout.planar ? 1 : layout.samples);
    for (int y = 0; y < area.height(); ++y) {
        const uint8_t* in = block + y * pixelBytes * layout.block.width();
        uint8_t* out = raster.row(area.top() + y) + area.left() * raster.pixelBytes();
        for (int x = 0; x < area.width(); ++x, in += pixelBytes, out += raster.pixelBytes()) {
            for (int c = plane; c < (layout.planar ? plane + 1 : raster.channels); ++c)
                copySample(layout, in + (c - plane) * sampleBytes, out + c * size_t(raster.type),
                           c == 0 && layout.photometric == PHOTOMETRIC_MINISWHITE);
        }
    }
}

Raster readPlain(const Tiff& tiff, const Layout& layout)
{
    using Type = Raster::Type;
    Raster raster(layout.size, std::min(layout.samples, layout.colors() + 1),
                  layout.isFloat()   ? Type::Float
                  : layout.bits == 8 ? Type::UInt8
                                     : Type::UInt16);
    raster.premultiplied = !layout.straightAlpha;
    const size_t rowBytes = size_t(layout.block.width()) * (layout.planar ? 1 : layout.samples) * layout.bits / 8;
    const Buffer block(rowBytes * layout.block.height());
    for (int plane = 0; plane < (layout.planar ? raster.channels : 1); ++plane) {
        for (int y = 0; y < layout.size.height(); y += layout.block.height()) {
            for (int x = 0; x < layout.size.width(); x += layout.block.width()) {
                const QRect area = QRect({x, y}, layout.block) & QRect(QPoint(), layout.size);
                TIFF* handle = tiff.handle();
                const auto capacity = tmsize_t(block.size());
                const tmsize_t count =
                    layout.tiled
                        ? TIFFReadEncodedTile(handle, TIFFComputeTile(handle, x, y, 0, plane), block.data(), capacity)
                        : TIFFReadEncodedStrip(handle, TIFFComputeStrip(handle, y, plane), block.data(), capacity);
                if (count < tmsize_t(rowBytes * area.height()))
                    tiff.fail();
                copyBlock(layout, block.data(), area, plane, raster);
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
    qToLittleEndian<uint32_t>(raster.row(0), qsizetype(raster.data.size() / 4), raster.row(0));
    return raster;
}

} // namespace

Raster decodeTiff(Bytes file)
{
    const Tiff tiff(file);
    const Layout layout(tiff);
    tiff.checkComplete();
    // Zstandard packs best of TIFF's codecs, and stays below 2¹⁵ to 1.
    const int packing = tiff.field<uint16_t>(TIFFTAG_COMPRESSION);
    const double bestRatio = packing == COMPRESSION_NONE && layout.isPlain()                      ? 1
                             : packing == COMPRESSION_LZW || packing == COMPRESSION_ADOBE_DEFLATE ? 2048
                                                                                                  : 32768;
    const QSize covered = layout.size.expandedTo(layout.block);
    if (double(file.size()) * bestRatio < double(covered.width()) * covered.height() * layout.samples * layout.bits / 8)
        throw damagedError(Text("Reading", "it holds too little data for its size"));
    const int orientation = tiff.field<uint16_t>(TIFFTAG_ORIENTATION, 1);
    Raster raster = layout.isPlain() ? readPlain(tiff, layout) : readConverted(tiff, layout, orientation);
    uint32_t profileSize = 0;
    const uint8_t* profile = nullptr;
    if (TIFFGetField(tiff.handle(), TIFFTAG_ICCPROFILE, &profileSize, &profile))
        raster.tag.iccProfile = copyOf({profile, profileSize});
    raster.applyOrientation(orientation);
    return raster;
}

} // namespace flipside
