#include "app/io/color/linearize.h"

#include "app/io/color/color_config.h"

#include <QtEndian>

#include <cfloat>
#include <cmath>

namespace flipside {
namespace {

constexpr int band = 64;

ColorTransform::Rows rowsOf(Image& image, int y)
{
    return {image[0].row(y), image[1].row(y), image[2].row(y)};
}

float finite(double value)
{
    return std::isnan(value) ? 0 : float(std::clamp<double>(value, -FLT_MAX, FLT_MAX));
}

/// Writes `convert(sample)` for one channel of one row.
template <typename Sample, typename Convert>
void extract(const Raster& raster, int y, int channel, float* out, const Convert& convert)
{
    const uint8_t* in = raster.row(y) + channel * sizeof(Sample);
    const size_t step = raster.pixelBytes();
    for (const float* end = out + raster.size.width(); out != end; ++out, in += step)
        *out = convert(qFromUnaligned<Sample>(in));
}

int sourceChannel(const Raster& raster, int channel)
{
    return raster.channels < 3 ? 0 : channel;
}

template <typename Sample>
void lookUp(const Raster& raster, int y, const std::array<std::vector<float>, 3>& tables,
            const ColorTransform::Rows& out)
{
    const uint8_t* in = raster.row(y);
    const size_t step = raster.pixelBytes();
    const size_t gap = sourceChannel(raster, 1) * sizeof(Sample);
    const auto [red, green, blue] = out;
    const std::array table{tables[0].data(), tables[1].data(), tables[2].data()};
    for (ptrdiff_t x = 0, width = raster.size.width(); x < width; ++x, in += step) {
        red[x] = table[0][qFromUnaligned<Sample>(in)];
        green[x] = table[1][qFromUnaligned<Sample>(in + gap)];
        blue[x] = table[2][qFromUnaligned<Sample>(in + 2 * gap)];
    }
}

/// Integers go through a table of the curve.
template <typename Sample>
void extractIntegers(const Raster& raster, const ColorTransform& transform, SourceImage& image,
                     const Execution& execution)
{
    constexpr int top = std::numeric_limits<Sample>::max();
    std::array<std::vector<float>, 3> tables;
    for (int c = 0; c < 3; ++c) {
        for (int i = 0; i <= top; ++i)
            tables[c].push_back(finite(transform.curve ? transform.curve(c, double(i) / top) : double(i) / top));
    }
    parallelRows(raster.size.height(), band, execution, [&](int first, int end) {
        for (int y = first; y < end; ++y) {
            lookUp<Sample>(raster, y, tables, rowsOf(image.rgb, y));
            if (!image.alpha.isEmpty())
                extract<Sample>(raster, y, raster.channels - 1, image.alpha.row(y),
                                [](Sample value) { return float(value) / top; });
        }
    });
}

void extractFloats(const Raster& raster, SourceImage& image)
{
    for (int y = 0; y < raster.size.height(); ++y) {
        for (int c = 0; c < 3; ++c)
            extract<float>(raster, y, sourceChannel(raster, c), image.rgb[c].row(y), std::identity());
        if (!image.alpha.isEmpty())
            extract<float>(raster, y, raster.channels - 1, image.alpha.row(y), std::identity());
    }
    image.nonFinite = NonFiniteMask::extract(image.rgb, image.alpha);
}

/// Applies a curve that no table did. Alpha that was multiplied into encoded values comes out first and goes back
/// after.
void applyCurve(const ColorTransform& transform, const ColorTransform::Rows& rows, const float* premultipliedAlpha,
                int count)
{
    for (int x = 0; x < count; ++x) {
        const double alpha = premultipliedAlpha && premultipliedAlpha[x] > 0 ? premultipliedAlpha[x] : 1;
        for (int c = 0; c < 3; ++c)
            rows[c][x] = finite(alpha * transform.curve(c, rows[c][x] / alpha));
    }
}

} // namespace

ColorTransform chooseTransform(const ColorTag& tag, bool isGrey, const ReadOptions& options, SourceImage& image)
{
    const bool storesFloats = image.isHdr;
    const auto untagged = [&] {
        const bool isGiven = !options.untaggedSpace.isEmpty();
        ColorTransform transform =
            isGiven ? transformNamed(options.untaggedSpace, options.colorConfig, storesFloats, isGrey)
                    : ColorTransform::fromTag({}, storesFloats, isGrey);
        transform.space.origin = options.isSpaceByFileRule
                                     ? Text("Reading", "by the OpenColorIO config, from the file's name")
                                 : isGiven ? Text("Reading", "your choice for untagged files")
                                           : Text("Reading", "assumed, with no tag");
        return transform;
    };
    ColorTransform transform;
    if (!options.forcedSpace.isEmpty()) {
        transform = transformNamed(options.forcedSpace, options.colorConfig, storesFloats, isGrey);
        transform.space.origin = Text("Reading", "your choice for this side");
        transform.space.isForced = true;
    } else if (options.ignoreColorTags || (tag.origin.isEmpty() && tag.iccProfile.isEmpty())) {
        transform = untagged();
    } else {
        try {
            const auto config = tag.idForConfig.isEmpty() ? nullptr : ColorConfig::open(options.colorConfig);
            const QString space = config ? config->spaceOfId(tag.idForConfig) : QString();
            transform = space.isEmpty() ? ColorTransform::fromTag(tag, storesFloats, isGrey)
                                        : transformInConfig(*config, space, storesFloats, isGrey);
            const Text origin = !space.isEmpty()           ? Text::verbatim("colorInteropID")
                                : tag.iccProfile.isEmpty() ? tag.origin
                                                           : Text("Reading", "ICC profile");
            transform.space.origin = Text("Reading", "from the file's %1").arg(origin);
            if (tag.isData || (!space.isEmpty() && config->isData(space)))
                image.content = SourceImage::Content::Data;
        } catch (const Error& error) {
            transform =
                tag.idForConfig.isEmpty() || !tag.primaries
                    ? untagged()
                    : chooseTransform({.origin = tag.origin, .primaries = tag.primaries}, isGrey, options, image);
            if (options.untaggedSpace.isEmpty())
                image.unread.add({.kind = UnreadContent::Kind::ColorTag, .isOptional = true},
                                 asBytes(tag.iccProfile + tag.unsupported.toUtf8()));
            image.warnings.push_back(
                {"color-tag-unusable", Text("Reading", "its values are taken as %1 (%2), because %3")
                                           .arg(transform.space.name)
                                           .arg(transform.space.origin)
                                           .arg(error.text())});
        }
        transform.space.askedConfig = !tag.idForConfig.isEmpty();
    }
    image.colorSpace = transform.space;
    image.isHdr |= transform.reachesAboveWhite();
    return transform;
}

void convertInPlace(const ColorTransform& transform, SourceImage& image, const Execution& execution)
{
    parallelRows(image.rgb.height(), band, execution, [&](int first, int end) {
        for (int y = first; y < end; ++y) {
            const auto rows = rowsOf(image.rgb, y);
            if (transform.curve)
                applyCurve(transform, rows, image.alpha.isEmpty() ? nullptr : image.alpha.row(y), image.rgb.width());
            if (transform.mix)
                transform.mix(rows, image.rgb.width());
        }
    });
}

void multiplyByAlpha(SourceImage& image, const Execution& execution)
{
    const std::span alpha = image.alpha.values();
    const auto clear = size_t(std::ranges::count(alpha, 0.0F));
    image.isAlphaEmpty = clear == alpha.size();
    image.isMostlyClear = 2 * clear > alpha.size();
    if (image.isMostlyClear) {
        const auto first = size_t(std::ranges::find(alpha, 0.0F) - alpha.begin());
        const auto isUniform = [&](int c) {
            const std::span values = image.rgb[c].values();
            return std::ranges::equal(values, alpha, [under = values[first]](float value, float cover) {
                return cover != 0 || value == under;
            });
        };
        if (isUniform(0) && isUniform(1) && isUniform(2))
            image.clearColor = image.rgb.pixel(int(first % image.rgb.width()), int(first / image.rgb.width()));
    }
    parallelRows(image.rgb.height(), band, execution, [&](int first, int end) {
        for (int y = first; y < end; ++y) {
            for (float* row : rowsOf(image.rgb, y))
                std::transform(row, row + image.rgb.width(), image.alpha.row(y), row,
                               [](float value, float cover) { return value * std::clamp(cover, 0.0F, 1.0F); });
        }
    });
}

SourceImage linearize(Raster raster, const ReadOptions& options, const Execution& execution)
{
    const bool storesFloats = raster.type == Raster::Type::Float;
    SourceImage image;
    image.isHdr = storesFloats;
    image.pixelAspect = raster.pixelAspect;
    image.metadata = raster.metadata;
    image.unread = raster.unread;
    image.metadata["channels"] = std::array{"Y", "Y, A", "R, G, B", "R, G, B, A"}[raster.channels - 1];
    image.metadata["channel types"] = storesFloats ? "float" : raster.type == Raster::Type::UInt8 ? "uint8" : "uint16";
    image.metadata["size"] = QStringLiteral("%1 × %2").arg(raster.size.width()).arg(raster.size.height());
    image.dataWindow = QRect(QPoint(), raster.size);
    image.rgb = Image(raster.size);
    if (raster.hasAlpha() && !options.ignoreAlpha)
        image.alpha = Plane(raster.size);
    const bool premultiplied = !image.alpha.isEmpty() && raster.premultiplied;
    const bool straight = !image.alpha.isEmpty() && !raster.premultiplied;

    const ColorTransform transform = chooseTransform(raster.tag, raster.channels < 3, options, image);
    const bool curveLater = transform.curve && (storesFloats || premultiplied);
    const ColorTransform tabled = curveLater ? ColorTransform() : transform;
    if (storesFloats)
        extractFloats(raster, image);
    else if (raster.type == Raster::Type::UInt16)
        extractIntegers<uint16_t>(raster, tabled, image, execution.quiet());
    else
        extractIntegers<uint8_t>(raster, tabled, image, execution.quiet());

    const int width = raster.size.width();
    parallelRows(curveLater || transform.mix ? raster.size.height() : 0, band, execution.quiet(),
                 [&](int first, int end) {
                     for (int y = first; y < end; ++y) {
                         const auto rows = rowsOf(image.rgb, y);
                         if (curveLater)
                             applyCurve(transform, rows, premultiplied ? image.alpha.row(y) : nullptr, width);
                         if (transform.mix)
                             transform.mix(rows, width);
                     }
                 });
    image.isWithinWhite = !storesFloats && !premultiplied && transform.space.isDefault;
    if (straight)
        multiplyByAlpha(image, execution.quiet());
    if (image.unread.has(UnreadContent::Kind::LaterFrames))
        image.warnings.push_back(
            {"extra-frames", Text("Reading", "it has several frames or pages, and only the first was compared")});
    if (options.keepStored)
        image.stored = std::make_shared<Raster>(std::move(raster));
    return image;
}

} // namespace flipside
