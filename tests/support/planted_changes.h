#pragma once

#include "tests/support/fixtures.h"

// Changes to a picture, written plainly and apart from the code that is to recognise them.
namespace flipside::test {

Image eachValue(const Image& image, const std::function<double(double)>& change);
Image eachPixel(const Image& image, const std::function<Rgb(Rgb, int x, int y)>& change);
/// Bilinearly. `source` gives the place that a pixel comes from.
Image warped(const Image& image, const std::function<QPointF(QPointF)>& source);
Image blurred(const Image& image, double sigma);
/// As a PNG would hold it.
Image inEightBits(const Image& image);

/// Flat panels, buttons and lines of text on white.
Image screenshot(QSize size, unsigned seed);
/// Smooth coloured detail at every scale.
Image clouds(QSize size, unsigned seed);

struct Planted {
    Image image;
    /// What a result has to say of it: by field, the value and how far off it may be.
    std::map<QString, std::pair<double, double>> fields{};
};

/// The kinds that plant() knows, in the order in which a renderer would do them.
QStringList plantableKinds();
/// A cause of a random size.
Planted plant(const QString& kind, const Image& image, Random& random);

QStringList changesWithoutCause();
Image changeWithoutCause(const QString& name, const Image& image, Random& random);

} // namespace flipside::test
