#include "app/io/pixel_array.h"

#include "app/io/color/linearize.h"
#include "app/io/matte.h"
#include "metrics/system/simd.h"

#include <QFloat16>

#include <atomic>
#include <bit>
#include <cmath>

namespace flipside {
namespace {

constexpr int rowsOfArrayBand = 32;

template <typename Sample>
const Sample* samplesAt(const PixelArray& array, int y, int channel)
{
    return static_cast<const Sample*>(array.data) + y * array.strides[0] + channel * array.strides[2];
}

template <typename Sample>
SourceImage fromIntegers(const PixelArray& array, const ReadOptions& options, const Execution& execution)
{
    Raster raster(array.size, array.channels, Raster::Type(sizeof(Sample)));
    const ptrdiff_t width = array.size.width();
    const ptrdiff_t channels = array.channels;
    const ptrdiff_t step = array.strides[1];
    parallelRows(array.size.height(), rowsOfArrayBand, execution, [&](int first, int end) {
        for (int y = first; y < end; ++y) {
            auto* out = reinterpret_cast<Sample*>(raster.row(y));
            if (step == channels && array.strides[2] == 1) {
                std::copy_n(samplesAt<Sample>(array, y, 0), width * channels, out);
                continue;
            }
            for (int c = 0; c < channels; ++c) {
                const auto* in = samplesAt<Sample>(array, y, c);
                for (ptrdiff_t x = 0; x < width; ++x)
                    out[x * channels + c] = in[x * step];
            }
        }
    });
    return linearize(std::move(raster), options, execution);
}

FLIPSIDE_WIDE_LOOPS void splitRgb(const float* __restrict in, float* __restrict red, float* __restrict green,
                                  float* __restrict blue, ptrdiff_t count)
{
    for (ptrdiff_t x = 0; x < count; ++x) {
        red[x] = in[3 * x];
        green[x] = in[3 * x + 1];
        blue[x] = in[3 * x + 2];
    }
}

/// As unsigned numbers, the bits of floats rise with their size, and those of negative ones come above all others.
FLIPSIDE_WIDE_LOOPS uint32_t highestBits(std::span<const float> values, uint32_t mask)
{
    uint32_t highest = 0;
    for (const float value : values)
        highest = std::max(highest, std::bit_cast<uint32_t>(value) & mask);
    return highest;
}

template <typename Sample>
void gatherRow(const PixelArray& array, int y, SourceImage& image)
{
    const ptrdiff_t width = array.size.width();
    const ptrdiff_t step = array.strides[1];
    int c = 0;
    if constexpr (std::is_same_v<Sample, float>) {
        if (array.channels >= 3 && step == 3 && array.strides[2] == 1) {
            splitRgb(samplesAt<float>(array, y, 0), image.rgb[0].row(y), image.rgb[1].row(y), image.rgb[2].row(y),
                     width);
            c = 3;
        }
    }
    for (; c < (image.alpha.isEmpty() ? 3 : 4); ++c) {
        const auto* in = samplesAt<Sample>(array, y, array.channels == 1 ? 0 : c);
        float* out = (c < 3 ? image.rgb[c] : image.alpha).row(y);
        for (ptrdiff_t x = 0; x < width; ++x)
            out[x] = float(in[x * step]);
    }
}

/// NaN and infinity stay, to be marked.
void decodeFinite(std::span<float> row)
{
    const std::vector<float> encoded(row.begin(), row.end());
    std::ranges::replace_if(
        row, [](float value) { return !std::isfinite(value); }, 0);
    decodeSrgb(row.data(), int(row.size()));
    for (size_t x = 0; x < row.size(); ++x)
        row[x] = std::isfinite(encoded[x]) ? row[x] : encoded[x];
}

/// Each row is gathered, checked and decoded while it is in the cache.
template <typename Sample>
void gatherFloats(const PixelArray& array, bool decodes, SourceImage& image, const Execution& execution)
{
    std::atomic<bool> isWithinWhite = true;
    std::atomic<bool> isFinite = true;
    parallelRows(array.size.height(), rowsOfArrayBand, execution, [&](int first, int end) {
        for (int y = first; y < end; ++y) {
            gatherRow<Sample>(array, y, image);
            for (int c = 0; c < (image.alpha.isEmpty() ? 3 : 4); ++c) {
                const std::span row((c < 3 ? image.rgb[c] : image.alpha).row(y), array.size.width());
                const bool isRowWithin = highestBits(row, ~0U) <= std::bit_cast<uint32_t>(1.0F);
                const bool isRowFinite =
                    isRowWithin || highestBits(row, 0x7FFFFFFFU) < std::bit_cast<uint32_t>(HUGE_VALF);
                if (!isRowWithin && isWithinWhite)
                    isWithinWhite = false;
                if (!isRowFinite)
                    isFinite = false;
                if (decodes && c < 3 && isRowFinite)
                    decodeSrgb(row.data(), int(row.size()));
                else if (decodes && c < 3)
                    decodeFinite(row);
            }
        }
    });
    image.isWithinWhite = isWithinWhite;
    if (!isFinite)
        image.nonFinite = NonFiniteMask::extract(image.rgb, image.alpha);
}

template <typename Sample>
SourceImage fromFloats(const PixelArray& array, const ReadOptions& options, const Execution& execution)
{
    SourceImage image{{.isHdr = array.isLinear, .dataWindow = QRect(QPoint(), array.size)}, Image(array.size)};
    if (array.channels == 4 && !options.ignoreAlpha)
        image.alpha = Plane(array.size);
    const ColorTransform transform = chooseTransform({}, array.channels == 1, options, image);
    const bool isDefault = transform.space.isDefault;
    gatherFloats<Sample>(array, isDefault && !array.isLinear, image, execution);
    image.isWithinWhite &= isDefault;
    Plane straight = array.isLinear ? Plane() : std::exchange(image.alpha, {});
    if (!isDefault)
        convertInPlace(transform, image, execution);
    if (!straight.isEmpty()) {
        image.alpha = std::move(straight);
        multiplyByAlpha(image, execution);
    }
    return image;
}

} // namespace

SourceImage readArray(const PixelArray& array, const ReadOptions& options, const Execution& execution)
{
    checkedSize(array.size.width(), array.size.height());
    ReadOptions whole = options;
    whole.ignoreAlpha &= !options.layer || !isMatteName(*options.layer);
    if (array.isLinear && array.type < PixelArray::Type::Half && options.untaggedSpace.isEmpty())
        whole.untaggedSpace = "linear";
    const std::array readers{fromIntegers<uint8_t>, fromIntegers<uint16_t>, fromFloats<qfloat16>, fromFloats<float>,
                             fromFloats<double>};
    return asLayer(readers[size_t(array.type)](array, whole, execution.quiet()), options.layer, whole, execution);
}

} // namespace flipside
