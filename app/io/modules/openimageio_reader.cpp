#include "app/io/color/color_names.h"
#include "app/io/formats/foreign_reader.h"
#include "app/io/write/outputs.h"
#include "metrics/system/helper_process.h"

#include <QFile>

#include <OpenImageIO/filesystem.h>
#include <OpenImageIO/imageio.h>

namespace flipside {
namespace {

using Order = ByteReader::Order;

Error failureOf(const std::string& message)
{
    const QString text = QString::fromStdString(message).section(u'\n', 0, 0).simplified();
    if (text.contains("supported", Qt::CaseInsensitive))
        return Error(Text("Reading", "OpenImageIO does not read this variant (%1)").arg(text));
    return text.isEmpty() ? badPixelsError() : damagedError(Text::verbatim(text));
}

uint32_t numberAt(Bytes content, size_t offset, Order order)
{
    ByteReader reader(content, order);
    reader.take(offset);
    return reader.u32();
}

/// Some readers make up the pixels that a file lacks, or allocate for them first.
void checkComplete(Bytes content, std::string_view format, const OIIO::ImageSpec& spec)
{
    const double pixels = double(spec.width) * spec.height;
    double leastBytes = 0;
    if (format == "dpx" || format == "cineon") {
        const Order order = content[0] == 'S' || content[0] == 0x80 ? Order::Big : Order::Little;
        const int bits = spec.get_int_attribute("oiio:BitsPerSample", int(8 * spec.format.size()));
        const bool isSubsampled = spec.get_string_attribute("dpx:ImageDescriptor").find("YCr") != std::string::npos;
        leastBytes = numberAt(content, 4, order) + pixels * (isSubsampled ? 2 : spec.nchannels) * bits / 8;
    } else if (format == "dds") {
        leastBytes = 128 + pixels / 2;
    }
    const bool lacksEnd = (format == "gif" && content.back() != ';' && content.back() != 0) ||
                          (format == "jpeg2000" && asText(content).rfind("\xFF\xD9") == std::string_view::npos);
    if (lacksEnd || double(content.size()) < leastBytes)
        throw truncatedError();
}

/// OpenImageIO 2.4 passes on neither kind of HEIF's `colr` box.
ColorTag heifTagOf(Bytes content)
{
    const std::string_view head = asText(content).substr(0, asText(content).find("mdat"));
    if (const size_t at = head.find("colrprof"); at != head.npos && at >= 4) {
        ByteReader box(content.subspan(at + 8), Order::Big);
        return {.iccProfile = copyOf(box.take(numberAt(content, at - 4, Order::Big) - 12))};
    }
    constexpr int unspecified = 2;
    if (const size_t at = head.find("colrnclx"); at != head.npos) {
        ByteReader box(content.subspan(at + 8), Order::Big);
        const int primaries = box.u16();
        const int transfer = box.u16();
        if (primaries != unspecified || transfer != unspecified)
            return tagOfCodePoints(primaries == unspecified ? 1 : primaries, transfer == unspecified ? 13 : transfer);
    }
    return {};
}

ColorTag tagOf(Bytes content, std::string_view format, const OIIO::ImageSpec& spec)
{
    using Curve = ColorTag::Curve;
    if (const OIIO::ParamValue* profile = spec.find_attribute("ICCProfile"))
        return {.iccProfile = {static_cast<const char*>(profile->data()), qsizetype(profile->datasize())}};
    if (format == "heif")
        return heifTagOf(content);
    const Text header = Text("Reading", "header");
    const std::string transfer = spec.get_string_attribute("dpx:Transfer");
    if (format == "cineon" || transfer == "Printing density" || transfer == "Logarithmic")
        return {.origin = header, .curve = Curve::Cineon};
    if (transfer == "Linear")
        return {.origin = header, .curve = Curve::Linear};
    const float gamma = spec.get_float_attribute("oiio:Gamma");
    if (format == "dpx" && gamma > 0 && std::abs(gamma - 2.2F) > 0.05F)
        return {.origin = header, .curve = Curve::Power, .gamma = gamma};
    return {};
}

bool hasMoreFrames(OIIO::ImageInput& input, Bytes content, std::string_view format)
{
    if (format == "dds") {
        constexpr uint32_t cubeOrVolume = 0x200 | 0x200000;
        return (numberAt(content, 112, Order::Little) & cubeOrVolume) ||
               (asText(content).substr(84, 4) == "DX10" && numberAt(content, 140, Order::Little) > 1);
    }
    // A PSD's further images are the layers that the first is made of.
    return format != "psd" && input.seek_subimage(1, 0);
}

Raster readPixels(OIIO::ImageInput& input, const OIIO::ImageSpec& spec)
{
    const int colors = spec.nchannels < 3 ? 1 : 3;
    const int channels =
        spec.nchannels > colors && (spec.alpha_channel == colors || spec.alpha_channel < 0) ? colors + 1 : colors;
    const bool isFloat = spec.format.is_floating_point();
    const bool isByte = spec.format == OIIO::TypeDesc::UINT8;
    const int depth = std::max(1, spec.depth);
    Raster raster(checkedSize(spec.width, qint64(spec.height) * depth), channels,
                  isFloat  ? Raster::Type::Float
                  : isByte ? Raster::Type::UInt8
                           : Raster::Type::UInt16);
    const OIIO::TypeDesc type = isFloat  ? OIIO::TypeDesc::FLOAT
                                : isByte ? OIIO::TypeDesc::UINT8
                                         : OIIO::TypeDesc::UINT16;
    if (!input.read_image(0, 0, 0, channels, type, raster.data.data()) || input.has_error())
        throw failureOf(input.geterror());
    raster.size.setHeight(spec.height);
    return raster;
}

/// Only the composite is wanted, and the reader refuses a file for the compression of its layers.
QByteArray psdWithoutLayers(Bytes content)
{
    ByteReader reader(content, Order::Big);
    const bool isLarge = reader.take(26)[5] == 2;
    for (int section = 0; section < 2; ++section)
        reader.take(reader.u32());
    const Bytes head = content.first(content.size() - reader.remaining());
    const size_t high = isLarge ? size_t(reader.u32()) << 32 : 0;
    reader.take(high + reader.u32());
    return copyOf(head) + QByteArray(isLarge ? 8 : 4, 0) + copyOf(reader.rest());
}

Raster read(const QString& path, const QByteArray& name)
{
    const std::string_view format = name.constData();
    QByteArray file = readFile(path, qint64(1) << 34);
    platform::setDeadline(10 + unsigned(file.size() >> 20));
    std::optional<OIIO::Filesystem::IOMemReader> memory;
    auto input = OIIO::ImageInput::create(name.constData());
    if (!input)
        throw Error(Text("Reading", "this OpenImageIO was built without its %1 reader").arg(name.constData()));
    OIIO::ImageSpec hints;
    hints.attribute("oiio:UnassociatedAlpha", 1);
    OIIO::ImageSpec spec;
    bool isOpen = input->open(QFile::encodeName(path).toStdString(), spec, hints);
    if (!isOpen && format == "psd") {
        file = psdWithoutLayers(asBytes(file));
        input = OIIO::ImageInput::create("psd");
        isOpen =
            input->set_ioproxy(&memory.emplace(file.data(), file.size())) && input->open("memory.psd", spec, hints);
    }
    if (!isOpen)
        throw failureOf(input->geterror());
    checkedSize(spec.width, spec.height);
    if (spec.nchannels < 1 || file.isEmpty())
        throw badHeaderError();
    const Bytes content = asBytes(file);
    checkComplete(content, format, spec);
    platform::setDeadline(10 + unsigned(spec.image_pixels() >> 18));
    Raster raster = readPixels(*input, spec);
    raster.tag = tagOf(content, format, spec);
    if (const float aspect = spec.get_float_attribute("PixelAspectRatio", 1); aspect > 0.01F && aspect < 100)
        raster.pixelAspect = aspect;
    if (format != "heif") // libheif has turned it already.
        raster.applyOrientation(spec.get_int_attribute("Orientation", 1));
    raster.hasMoreFrames = hasMoreFrames(*input, content, format);
    return raster;
}

} // namespace
} // namespace flipside

int main()
{
    flipside::serveRasters(flipside::read);
}
