#pragma once

#include "metrics/image/image.h"

#include <QByteArray>

#include <optional>
#include <vector>

// Writers that share no code with the readers under test.
namespace flipside::test {

/// Integer samples, interleaved, top row first.
struct Samples {
    QSize size;
    int channels;
    int bits;
    std::vector<int> values;

    int at(int x, int y, int channel) const { return values[(y * size.width() + x) * channels + channel]; }
    /// sRGB decoded and over black.
    Image expected() const;
};

Samples randomSamples(QSize size, int channels, int bits, unsigned seed);

struct PngOptions {
    bool interlaced = false;
    bool indexed = false; ///< Grey samples, through a palette.
    int filters = 0xF8;
    double gamma = 0;
    QByteArray profile{};
    bool firstPixelTransparent = false;
    QByteArray exif{};
};

QByteArray pngFile(const Samples& samples, const PngOptions& options = {});
QByteArray tgaFile(const Samples& samples, bool runLength, bool topFirst);
/// Puts a chunk in after the header.
QByteArray withPngChunk(QByteArray png, const char* name, const QByteArray& content);
struct TiffOptions {
    bool tiled = false;
    bool planar = false;
    bool floats = false; ///< The samples are the bits of floats.
    /// The ExtraSamples tag. Unset declares straight alpha where there is an even number of channels.
    std::optional<std::vector<uint16_t>> extras{};
    bool jpeg = false; ///< Needs tiles.
};

QByteArray tiffFile(const Samples& samples, const TiffOptions& options = {});
/// 32 bits a pixel with no masks, from RGBA.
QByteArray bmpFile(const Samples& samples, bool topFirst, const QByteArray& profile = {});
QByteArray webpFile(const Samples& samples);
/// BMP or JPEG, by Qt.
QByteArray qtFile(const Samples& samples, const char* format);
QByteArray pfmFile(const Image& image, bool bigEndian);
QByteArray radianceFile(const Image& image, bool runLength);
/// An ICC profile with Rec.709 primaries and no curve.
QByteArray linearProfile();

} // namespace flipside::test
