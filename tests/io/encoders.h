#pragma once

#include "metrics/image/image.h"

#include <QByteArray>

#include <functional>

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
};

QByteArray pngFile(const Samples& samples, const PngOptions& options = {});
QByteArray tgaFile(const Samples& samples, bool runLength, bool topFirst);
QByteArray tiffFile(const Samples& samples, bool tiled, bool planar);
QByteArray webpFile(const Samples& samples);
/// BMP or JPEG, by Qt.
QByteArray qtFile(const Samples& samples, const char* format);
QByteArray pfmFile(const Image& image, bool bigEndian);
QByteArray radianceFile(const Image& image, bool runLength);
/// An ICC profile with Rec.709 primaries and no curve.
QByteArray linearProfile();

} // namespace flipside::test
