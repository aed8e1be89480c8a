#pragma once

#include "app/io/raster.h"
#include "metrics/system/parallel.h"

#include <QStringList>

#include <memory>
#include <optional>

namespace flipside {

struct ReadOptions {
    std::optional<QString> layer{}; ///< Unset is the file's default layer.
    bool ignoreAlpha = false;
    bool ignoreColorTags = false;
    bool keepStored = false; ///< Keeps the file's own numbers, for storedPixel().

    bool operator==(const ReadOptions&) const = default;
};

/// Which of an image's samples were NaN or infinite.
class NonFiniteMask {
public:
    enum class Kind : uint8_t { Finite, PlusInfinity, MinusInfinity, NotANumber };

    /// Notes the NaN and infinite samples, and makes them 0. Alpha, which may be empty, is channel 3.
    static NonFiniteMask extract(Image& image, Plane& alpha);

    qint64 pixelCount() const { return pixelCount_; }
    size_t bytes() const { return kinds_.size(); }
    Kind at(size_t pixel, int channel) const
    {
        return kinds_.empty() ? Kind::Finite : Kind(kinds_[pixel] >> (2 * channel) & 3);
    }
    /// Whether a sample is marked here that is finite in `other`, a mask of the same size.
    bool hasAnyNotIn(const NonFiniteMask& other) const;

private:
    std::vector<uint8_t> kinds_; ///< Two bits a channel; empty if all are finite.
    qint64 pixelCount_ = 0;
};

/// A file as the metrics see it, and what else is known about it.
struct SourceImage {
    Image rgb;     ///< Finite linear Rec.709, over black.
    Plane alpha{}; ///< Empty means 1.
    bool storesFloats = false;
    QString layer{};
    QStringList layers{};
    std::optional<QString> guessedLayer{}; ///< The layer or eye that was taken by default, if there was a choice.
    ColorSpace colorSpace{};
    NonFiniteMask nonFinite{};
    double pixelAspect = 1;
    QPoint origin{};    ///< Of the display window.
    QRect dataWindow{}; ///< In the file's coordinates.
    std::vector<Warning> warnings{};

    std::shared_ptr<const Raster> stored{};
    Matrix3 toStored{}; ///< Undoes the colour conversion of a file that has no raster.

    size_t bytes() const;
    /// The numbers in the file: one to four channels.
    std::vector<double> storedPixel(int x, int y) const;
};

/// Throws an Error that names the file and the cause, or Cancelled.
SourceImage readImage(const QString& path, const ReadOptions& options = {}, const Execution& execution = {});

/// Decodes a file of any format but EXR, which its content decides.
Raster decodeRaster(Bytes file);

/// Converts stored samples to linear light.
SourceImage linearize(Raster raster, const ReadOptions& options, const Execution& execution);

/// Lower-case extensions without the dot.
const QStringList& imageExtensions();

/// An Error whose cause may pass once other work has let go of its memory.
class OutOfMemoryError : public Error {
public:
    using Error::Error;
};

} // namespace flipside
