#include "tests/io/encoders.h"

#include "app/io/write/outputs.h"
#include "tests/support/fixtures.h"

#include <QBuffer>
#include <QColorSpace>
#include <QDataStream>
#include <QImage>

#include <libdeflate.h>
#include <png.h>
#include <tiffio.h>
#include <webp/encode.h>

namespace flipside::test {

Image Samples::expected() const
{
    const double top = (1 << bits) - 1;
    Image image(size);
    for (int y = 0; y < size.height(); ++y) {
        for (int x = 0; x < size.width(); ++x) {
            for (int c = 0; c < 3; ++c) {
                const double v = at(x, y, channels < 3 ? 0 : c) / top;
                image[c].at(x, y) = float((v <= 0.04045 ? v / 12.92 : std::pow((v + 0.055) / 1.055, 2.4)) *
                                          (channels % 2 ? 1 : at(x, y, channels - 1) / top));
            }
        }
    }
    return image;
}

Samples randomSamples(QSize size, int channels, int bits, unsigned seed)
{
    Random random(seed);
    Samples samples{size, channels, bits, {}};
    for (int pixel = 0; pixel < size.width() * size.height(); ++pixel) {
        const bool repeats = pixel > 0 && random.between(0, 2) == 0;
        for (int c = 0; c < channels; ++c)
            samples.values.push_back(repeats ? samples.values[samples.values.size() - channels]
                                             : random.between(0, (1 << bits) - 1));
    }
    return samples;
}

QByteArray pngFile(const Samples& samples, const PngOptions& options)
{
    QByteArray file;
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
    png_infop info = png_create_info_struct(png);
    png_set_write_fn(
        png, &file,
        [](png_structp self, png_bytep data, size_t size) {
            static_cast<QByteArray*>(png_get_io_ptr(self))->append(reinterpret_cast<char*>(data), qsizetype(size));
        },
        [](png_structp) {});
    png_set_compression_buffer_size(png, 200);
    constexpr std::array types{PNG_COLOR_TYPE_GRAY, PNG_COLOR_TYPE_GA, PNG_COLOR_TYPE_RGB, PNG_COLOR_TYPE_RGBA};
    png_set_IHDR(png, info, samples.size.width(), samples.size.height(), samples.bits,
                 options.indexed ? PNG_COLOR_TYPE_PALETTE : types[samples.channels - 1], options.interlaced, 0, 0);
    png_set_filter(png, 0, options.filters);
    std::vector<png_color> palette(options.indexed ? 1 << samples.bits : 0);
    for (size_t i = 0; i < palette.size(); ++i)
        palette[i].red = palette[i].green = palette[i].blue = png_byte(255 * i / (palette.size() - 1));
    if (options.indexed)
        png_set_PLTE(png, info, palette.data(), int(palette.size()));
    if (QByteArray exif = options.exif; !exif.isEmpty())
        png_set_eXIf_1(png, info, exif.size(), reinterpret_cast<png_bytep>(exif.data()));
    if (options.gamma > 0)
        png_set_gAMA(png, info, options.gamma);
    if (!options.profile.isEmpty())
        png_set_iCCP(png, info, "profile", 0, reinterpret_cast<const png_byte*>(options.profile.constData()),
                     options.profile.size());
    if (options.firstPixelTransparent) {
        png_color_16 key{0, png_uint_16(samples.values[0]), png_uint_16(samples.values[1]),
                         png_uint_16(samples.values[2]), 0};
        png_set_tRNS(png, info, nullptr, 0, &key);
    }
    std::vector<png_byte> bytes;
    for (const int value : samples.values) {
        if (samples.bits == 16)
            bytes.push_back(png_byte(value >> 8));
        bytes.push_back(png_byte(value));
    }
    std::vector<png_bytep> rows(samples.size.height());
    for (size_t y = 0; y < rows.size(); ++y)
        rows[y] = &bytes[y * bytes.size() / rows.size()];
    png_set_rows(png, info, rows.data());
    png_write_png(png, info, PNG_TRANSFORM_PACKING, nullptr);
    png_destroy_write_struct(&png, &info);
    return file;
}

QByteArray withPngChunk(QByteArray png, const char* name, const QByteArray& content)
{
    const QByteArray checked = name + content;
    QByteArray chunk;
    QDataStream stream(&chunk, QIODevice::WriteOnly);
    stream << quint32(content.size());
    stream.writeRawData(checked.constData(), int(checked.size()));
    stream << quint32(libdeflate_crc32(0, checked.constData(), checked.size()));
    return png.insert(33, chunk);
}

QByteArray tgaFile(const Samples& samples, bool runLength, bool topFirst)
{
    QByteArray file;
    QDataStream out(&file, QIODevice::WriteOnly);
    out.setByteOrder(QDataStream::LittleEndian);
    out << quint16(0) << quint8((samples.channels == 1 ? 3 : 2) + (runLength ? 8 : 0)) << quint64(0) << quint8(0)
        << quint16(samples.size.width()) << quint16(samples.size.height()) << quint8(8 * samples.channels)
        << quint8((topFirst ? 32 : 0) + (samples.channels == 4 ? 8 : 0));
    QByteArrayList pixels;
    for (int row = 0; row < samples.size.height(); ++row) {
        for (int x = 0; x < samples.size.width(); ++x) {
            QByteArray& pixel = pixels.emplace_back();
            for (int c = 0; c < samples.channels; ++c)
                pixel += char(samples.at(x, topFirst ? row : samples.size.height() - 1 - row,
                                         samples.channels >= 3 && c < 3 ? 2 - c : c));
        }
    }
    for (qsizetype i = 0; i < pixels.size(); ++i) {
        int repeats = 0;
        for (; runLength && repeats < 127 && pixels.value(i + 1) == pixels[i]; ++i)
            ++repeats;
        file += (runLength ? QByteArray(1, char(repeats ? 128 + repeats : 0)) : QByteArray()) + pixels[i];
    }
    return file;
}

/// Whole bytes in the machine's order, and other depths packed from the highest bit down.
static QByteArray tiffRow(const std::vector<int>& values, int bits)
{
    QByteArray row;
    size_t position = 0;
    for (const int value : values) {
        if (bits % 8 == 0)
            row.append(reinterpret_cast<const char*>(&value), bits / 8);
        for (int bit = bits - 1; bits % 8 != 0 && bit >= 0; --bit, ++position) {
            if (position % 8 == 0)
                row += '\0';
            row.back() = char(row.back() | (value >> bit & 1) << (7 - position % 8));
        }
    }
    return row;
}

QByteArray tiffFile(const Samples& samples, const TiffOptions& options)
{
    const bool tiled = options.tiled;
    const bool planar = options.planar;
    const Folder folder;
    TIFF* tiff = TIFFOpen(qPrintable(folder / "t.tif"), planar ? "wb" : "wl");
    const QSize block = tiled ? QSize(16, 16) : QSize(samples.size.width(), 1);
    for (const auto& [tag, value] :
         {std::pair(TIFFTAG_IMAGEWIDTH, samples.size.width()),
          {TIFFTAG_IMAGELENGTH, samples.size.height()},
          {TIFFTAG_SAMPLESPERPIXEL, samples.channels},
          {TIFFTAG_BITSPERSAMPLE, samples.bits},
          {TIFFTAG_PHOTOMETRIC, samples.channels < 3 ? PHOTOMETRIC_MINISBLACK : PHOTOMETRIC_RGB},
          {TIFFTAG_SAMPLEFORMAT, options.floats ? SAMPLEFORMAT_IEEEFP : SAMPLEFORMAT_UINT},
          {TIFFTAG_COMPRESSION, options.jpeg ? COMPRESSION_JPEG : COMPRESSION_LZW},
          {TIFFTAG_PLANARCONFIG, planar ? PLANARCONFIG_SEPARATE : PLANARCONFIG_CONTIG},
          {tiled ? TIFFTAG_TILELENGTH : TIFFTAG_ROWSPERSTRIP, block.height()}})
        TIFFSetField(tiff, tag, value);
    if (tiled)
        TIFFSetField(tiff, TIFFTAG_TILEWIDTH, block.width());
    const auto extras =
        options.extras.value_or(std::vector<uint16_t>(1 - samples.channels % 2, EXTRASAMPLE_UNASSALPHA));
    if (!extras.empty())
        TIFFSetField(tiff, TIFFTAG_EXTRASAMPLES, int(extras.size()), extras.data());
    const int together = planar ? 1 : samples.channels;
    uint32_t index = 0;
    for (int plane = 0; plane < samples.channels; plane += together) {
        for (int top = 0; top < samples.size.height(); top += block.height()) {
            for (int left = 0; left < samples.size.width(); left += block.width()) {
                QByteArray bytes;
                for (int y = top; y < top + block.height(); ++y) {
                    std::vector<int> row(size_t(block.width()) * together);
                    for (int i = 0; i < int(row.size()); ++i)
                        row[i] = samples.at(std::min(left + i / together, samples.size.width() - 1),
                                            std::min(y, samples.size.height() - 1), plane + i % together);
                    bytes += tiffRow(row, samples.bits);
                }
                (tiled ? TIFFWriteEncodedTile : TIFFWriteEncodedStrip)(tiff, index++, bytes.data(), bytes.size());
            }
        }
    }
    TIFFClose(tiff);
    return readFile(folder / "t.tif");
}

QByteArray bmpFile(const Samples& samples, bool topFirst, const QByteArray& profile)
{
    const int infoSize = profile.isEmpty() ? 40 : 124;
    const int height = samples.size.height();
    const auto pixelBytes = qint32(samples.values.size());
    QByteArray file = "BM";
    QDataStream out(&file, QIODevice::Append);
    out.setByteOrder(QDataStream::LittleEndian);
    out << qint32(14 + infoSize + pixelBytes + profile.size()) << 0 << 14 + infoSize << infoSize << samples.size.width()
        << (topFirst ? -height : height) << qint16(1) << qint16(32) << 0 << pixelBytes << 0 << 0 << 0 << 0;
    if (!profile.isEmpty()) {
        out << 0 << 0 << 0 << 0 << 0x4D424544;
        for (int unused = 0; unused < 13; ++unused)
            out << 0;
        out << infoSize + pixelBytes << qint32(profile.size()) << 0;
    }
    for (int row = 0; row < height; ++row) {
        for (int x = 0; x < samples.size.width(); ++x) {
            for (const int c : {2, 1, 0, 3})
                out << quint8(samples.at(x, topFirst ? row : height - 1 - row, c));
        }
    }
    return file + profile;
}

QByteArray webpFile(const Samples& samples)
{
    const std::vector<uint8_t> bytes(samples.values.begin(), samples.values.end());
    uint8_t* data = nullptr;
    const size_t size = (samples.channels == 4 ? WebPEncodeLosslessRGBA : WebPEncodeLosslessRGB)(
        bytes.data(), samples.size.width(), samples.size.height(), samples.channels * samples.size.width(), &data);
    QByteArray file(reinterpret_cast<char*>(data), qsizetype(size));
    WebPFree(data);
    return file;
}

QByteArray qtFile(const Samples& samples, const char* format)
{
    const std::vector<uchar> bytes(samples.values.begin(), samples.values.end());
    QBuffer file;
    QImage(bytes.data(), samples.size.width(), samples.size.height(), qsizetype(3) * samples.size.width(),
           QImage::Format_RGB888)
        .save(&file, format, 100);
    return file.data();
}

QByteArray pfmFile(const Image& image, bool bigEndian)
{
    QByteArray file = QStringLiteral("PF\n%1 %2\n%3\n")
                          .arg(image.width())
                          .arg(image.height())
                          .arg(bigEndian ? "1.0" : "-1.0")
                          .toLatin1();
    QDataStream out(&file, QIODevice::Append);
    out.setByteOrder(bigEndian ? QDataStream::BigEndian : QDataStream::LittleEndian);
    out.setFloatingPointPrecision(QDataStream::SinglePrecision);
    for (int y = image.height() - 1; y >= 0; --y) {
        for (int x = 0; x < image.width(); ++x)
            out << image[0].at(x, y) << image[1].at(x, y) << image[2].at(x, y);
    }
    return file;
}

QByteArray radianceFile(const Image& image, bool runLength)
{
    QByteArray file = QStringLiteral("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y %1 +X %2\n")
                          .arg(image.height())
                          .arg(image.width())
                          .toLatin1();
    for (int y = 0; y < image.height(); ++y) {
        QByteArray row;
        for (int x = 0; x < image.width(); ++x) {
            int exponent = 0;
            std::frexp(std::ranges::max(image.pixel(x, y)), &exponent);
            for (const float value : image.pixel(x, y))
                row += char(int(std::ldexp(value, 8 - exponent)));
            row += char(exponent + 128);
        }
        if (!runLength) {
            file += row;
            continue;
        }
        file += QByteArray("\2\2") + char(image.width() >> 8) + char(image.width());
        for (int i = 0; i < 4 * image.width(); ++i)
            file += QByteArray(1, char(i % 2 ? 129 : 1)) + row[i % image.width() * 4 + i / image.width()];
    }
    return file;
}

QByteArray linearProfile()
{
    return QColorSpace(QColorSpace::SRgbLinear).iccProfile();
}

} // namespace flipside::test
