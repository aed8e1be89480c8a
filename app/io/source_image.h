#pragma once

#include "app/io/formats/raster.h"
#include "metrics/system/parallel.h"

#include <QStringList>

#include <memory>
#include <optional>

namespace flipside {

struct ReadOptions {
    std::optional<QString> layer{}; ///< Unset is the file's default layer.
    bool ignoreAlpha = false;
    bool ignoreColorTags = false;
    bool keepStored = false;        ///< Keeps the file's own numbers, for storedPixel().
    QString untaggedSpace{};        ///< The colour space of a file that has no tag.
    bool isSpaceByFileRule = false; ///< It was the config that gave `untaggedSpace`.
    QString forcedSpace{};          ///< The colour space of the file, whatever it says.
    QString colorConfig{};          ///< An OpenColorIO config for those names, in place of $OCIO.
    /// As NVIDIA's flip reads a file: the high byte of 16-bit samples, and an EXR's data window.
    bool likeNvidia = false;
    QSize requiredSize{}; ///< If it is valid, another size throws WrongSizeError as early as the format tells.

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
    /// Takes over the marks of the pixels whose flag is set.
    void takeFrom(const NonFiniteMask& other, const std::vector<uint8_t>& flags);
    /// No mark is lost.
    NonFiniteMask resized(QSize from, QSize to) const;
    /// The marks of alpha, as those of a grey picture.
    NonFiniteMask ofAlpha() const;
    Kind at(size_t pixel, int channel) const
    {
        return kinds_.empty() ? Kind::Finite : Kind(kinds_[pixel] >> (2 * channel) & 3);
    }
    /// Whether a sample is marked here that is finite in `other`, a mask of the same size.
    bool hasAnyNotIn(const NonFiniteMask& other) const { return firstNotIn(other, 1).has_value(); }
    /// The first such pixel, in an image this wide.
    std::optional<QPoint> firstNotIn(const NonFiniteMask& other, int width) const;

private:
    std::vector<uint8_t> kinds_; ///< Two bits a channel; empty if all are finite.
    qint64 pixelCount_ = 0;
};

/// A layer or a stereo view of a file.
struct LayerInfo {
    QString name{};
    QString pass{}; ///< The name without the view.
    QString view{};
    bool isDefault = true;
    bool isBeauty = true; ///< By its name.

    bool operator==(const LayerInfo&) const = default;
};

/// What is known about a layer of a file, apart from its pixels.
struct ImageFacts {
    enum class Content {
        Color,
        Data,  ///< Depth, normals and the like, as stored.
        Matte, ///< Grey, whose encoded value is alpha.
    };

    /// What came of ReadOptions::layer.
    enum class Choice { Found, Absent, FormatHasNoLayers };

    bool isHdr = false; ///< It stores floats, or an encoding that reaches far above white.
    Content content = Content::Color;
    bool hasCoverage = false; ///< As in Cryptomatte, green is how much of the pixel the first id covers.
    std::array<QString, 3> channels{"R", "G", "B"}; ///< Their names in the file; empty for one that it lacks.
    bool isWithinWhite = false;                     ///< Every value is known to be in [0, 1].
    bool isAlphaEmpty = false;                      ///< Straight alpha is 0 everywhere, so `rgb` is black.
    bool isMostlyClear = false;      ///< Straight alpha is 0 in over half of the pixels, whose colour `rgb` has lost.
    std::optional<Rgb> clearColor{}; ///< That colour, if it is the same in all of them.
    QString layer{};
    QList<LayerInfo> layers{LayerInfo()}; ///< Shared by all of a file's layers.
    Choice choice = Choice::Found;
    bool isLayerAGuess = false; ///< No layer was asked for, and none is called the beauty.
    ColorSpace colorSpace{};
    NonFiniteMask nonFinite{};
    double pixelAspect = 1;
    QPoint origin{};    ///< Of the display window.
    QRect dataWindow{}; ///< In the file's coordinates.
    std::vector<Warning> warnings{};
    QByteArray digest{}; ///< Of the file, as it was read.
    Metadata metadata{};
    UnreadContent unread{};

    std::shared_ptr<const Raster> stored{};
    Matrix3 toStored{}; ///< Undoes the colour conversion of a file that has no raster.
};

/// A layer of a file as the metrics see it.
struct SourceImage : ImageFacts {
    Image rgb{};                                   ///< Finite linear Rec.709, over black.
    Plane alpha{};                                 ///< Empty means 1.
    std::vector<Plane> ids{};                      ///< The bits of the channels that hold ids, if any do.
    std::shared_ptr<const SourceImage> original{}; ///< What this was made from, for storedPixel().

    size_t bytes() const;
    QStringList layerNames() const;
    /// Such as Z, in place of R. Empty for a channel that the layer lacks.
    QString channelName(int channel) const { return channels[channel].section(u'.', -1); }
    /// The numbers in the file: one to four channels.
    std::vector<double> storedPixel(int x, int y) const;
    bool storesIntegers() const;
};

// Each throws an Error that names the file and the cause, or Cancelled.

SourceImage readImage(const QString& path, const ReadOptions& options = {}, const Execution& execution = {});

/// An image for each of `layers`, in place of ReadOptions::layer. The file is decompressed once.
std::vector<SourceImage> readLayers(const QString& path, const std::vector<std::optional<QString>>& layers,
                                    const ReadOptions& options, const Execution& execution);

/// Reads no pixels.
QList<LayerInfo> listLayers(const QString& path);

/// Converts stored samples to linear light.
SourceImage linearize(Raster raster, const ReadOptions& options, const Execution& execution);

class WrongSizeError : public Error {
public:
    explicit WrongSizeError(QSize size) : Error(Text("Reading", "it has another size than is needed")), size_(size) {}
    QSize size() const { return size_; }

private:
    QSize size_;
};

/// Throws WrongSizeError if the options require another.
inline void checkRequiredSize(QSize size, const ReadOptions& options)
{
    if (options.requiredSize.isValid() && size != options.requiredSize)
        throw WrongSizeError(size);
}

/// An Error whose cause may pass once other work has let go of its memory.
class OutOfMemoryError : public Error {
public:
    using Error::Error;
};

} // namespace flipside
