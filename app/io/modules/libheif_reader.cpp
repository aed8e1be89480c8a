#include "app/io/formats/foreign_reader.h"
#include "app/io/formats/heif_container.h"
#include "app/io/write/outputs.h"
#include "metrics/system/helper_process.h"

#include <libheif/heif.h>

#include <cmath>

namespace flipside {
namespace {

void check(const heif_error& result)
{
    if (result.code == heif_error_Ok)
        return;
    const QString message = QString::fromUtf8(result.message).simplified();
    if (result.subcode == heif_suberror_End_of_data)
        throw truncatedError();
    if (result.code == heif_error_Unsupported_feature || result.code == heif_error_Unsupported_filetype)
        throw Error(Text("Reading", "%1 does not read this variant (%2)").arg("libheif").arg(message));
    throw damagedError(Text::verbatim(message));
}

using Decoded = std::unique_ptr<heif_image, void (*)(const heif_image*)>;

Decoded decode(const heif_image_handle& handle, heif_colorspace space, heif_chroma layout)
{
    heif_image* image = nullptr;
    check(heif_decode_image(&handle, &image, space, layout, nullptr));
    return {image, heif_image_release};
}

QSize sizeOf(const heif_image& image, heif_channel channel)
{
    return checkedSize(heif_image_get_width(&image, channel), heif_image_get_height(&image, channel));
}

Raster rasterOfInterleaved(const heif_image& image, int channels)
{
    Raster raster(sizeOf(image, heif_channel_interleaved), channels, Raster::Type::UInt8);
    int stride = 0;
    const uint8_t* rows = heif_image_get_plane_readonly(&image, heif_channel_interleaved, &stride);
    for (int y = 0; y < raster.size.height(); ++y)
        std::copy_n(rows + ptrdiff_t(y) * stride, raster.stride, raster.row(y));
    return raster;
}

/// Widens a plane of any depth to one channel of the raster, whose samples are `Sample`.
template <typename Sample>
void copyPlane(const heif_image& image, heif_channel plane, bool isLimited, Raster& raster, int channel)
{
    const int bits = heif_image_get_bits_per_pixel_range(&image, plane);
    if (bits < 1 || bits > 16 || sizeOf(image, plane) != raster.size)
        throw badPixelsError();
    const double black = isLimited ? std::ldexp(16, bits - 8) : 0;
    const double white = isLimited ? std::ldexp(235, bits - 8) : (1 << bits) - 1;
    int stride = 0;
    const uint8_t* rows = heif_image_get_plane_readonly(&image, plane, &stride);
    for (int y = 0; y < raster.size.height(); ++y) {
        const uint8_t* in = rows + ptrdiff_t(y) * stride;
        auto* out = reinterpret_cast<Sample*>(raster.row(y)) + channel;
        for (int x = 0; x < raster.size.width(); ++x, out += raster.channels) {
            const int stored = bits > 8 ? reinterpret_cast<const uint16_t*>(in)[x] : in[x];
            const double share = std::clamp((stored - black) / (white - black), 0.0, 1.0);
            *out = Sample(std::lround(share * std::numeric_limits<Sample>::max()));
        }
    }
}

Raster pixelsOf(const heif_image_handle& handle, const HeifImage& facts)
{
    const bool hasAlpha = heif_image_handle_has_alpha_channel(&handle);
    const bool isBytes = heif_image_handle_get_luma_bits_per_pixel(&handle) <= 8;
    if (isBytes && !facts.isGrey)
        return rasterOfInterleaved(
            *decode(handle, heif_colorspace_RGB, hasAlpha ? heif_chroma_interleaved_RGBA : heif_chroma_interleaved_RGB),
            hasAlpha ? 4 : 3);
    const Decoded image = facts.isGrey ? decode(handle, heif_colorspace_undefined, heif_chroma_undefined)
                                       : decode(handle, heif_colorspace_RGB, heif_chroma_444);
    // The tiles of a grid come as RGB, even if they are grey.
    std::vector planes = heif_image_has_channel(image.get(), heif_channel_R)
                             ? std::vector{heif_channel_R, heif_channel_G, heif_channel_B}
                             : std::vector(3, heif_channel_Y);
    if (heif_image_has_channel(image.get(), heif_channel_Alpha))
        planes.push_back(heif_channel_Alpha);
    Raster raster(sizeOf(*image, planes[0]), int(planes.size()), isBytes ? Raster::Type::UInt8 : Raster::Type::UInt16);
    for (int c = 0; c < raster.channels; ++c)
        (isBytes ? copyPlane<uint8_t> : copyPlane<uint16_t>)(*image, planes[c], facts.isLimitedGrey && c < 3, raster,
                                                             c);
    return raster;
}

Raster readHeif(const QString& path, const QByteArray& /*format*/)
{
    const QByteArray file = readFile(path, qint64(1) << 34);
    platform::setDeadline(10 + unsigned(file.size() >> 20));
    const std::unique_ptr<heif_context, void (*)(heif_context*)> context(heif_context_alloc(), heif_context_free);
    check(heif_context_read_from_memory_without_copy(context.get(), file.constData(), file.size(), nullptr));
    heif_image_handle* primary = nullptr;
    check(heif_context_get_primary_image_handle(context.get(), &primary));
    const std::unique_ptr<heif_image_handle, void (*)(const heif_image_handle*)> handle(primary,
                                                                                        heif_image_handle_release);
    const QSize size = checkedSize(heif_image_handle_get_width(primary), heif_image_handle_get_height(primary));
    platform::setDeadline(10 + unsigned(qint64(size.width()) * size.height() >> 18));

    Ledger ledger(asBytes(file));
    HeifImage facts;
    try {
        facts = inspectHeif(asBytes(file), heif_image_handle_get_luma_bits_per_pixel(primary) <= 8 ? 8 : 16, ledger);
    } catch (const Error&) {
        ledger.leaveOut({Ledger::Kind::Unknown}, asBytes(file)); // That is no reason to refuse what libheif can read.
    }
    Raster raster = pixelsOf(*handle, facts);
    raster.premultiplied = raster.hasAlpha() && heif_image_handle_is_premultiplied_alpha(primary);
    raster.tag = facts.tag;
    raster.unread = ledger.close();
    return raster;
}

} // namespace
} // namespace flipside

int main()
{
    heif_init(nullptr);
    flipside::serveRasters(flipside::readHeif);
}
