#include "app/io/color/color_names.h"
#include "app/io/formats/boxes.h"
#include "app/io/formats/dds_header.h"
#include "app/io/formats/foreign_reader.h"
#include "app/io/formats/gif_container.h"
#include "app/io/formats/jxl_container.h"
#include "app/io/formats/psd_container.h"
#include "app/io/write/outputs.h"
#include "metrics/system/helper_process.h"

#include <QFile>
#include <QRegularExpression>

#include <OpenImageIO/filesystem.h>
#include <OpenImageIO/imageio.h>

namespace flipside {
namespace {

using Order = ByteReader::Order;

Error failureOf(const std::string& message)
{
    const QString text = QString::fromStdString(message).section(u'\n', 0, 0).simplified();
    if (text.contains("already provided all input"))
        return truncatedError();
    if (text.contains("supported", Qt::CaseInsensitive))
        return Error(Text("Reading", "%1 does not read this variant (%2)").arg("OpenImageIO").arg(text));
    return text.isEmpty() ? badPixelsError() : damagedError(Text::verbatim(text));
}

uint32_t numberAt(Bytes content, size_t offset, Order order)
{
    ByteReader reader(content, order);
    reader.take(offset);
    return reader.u32();
}

/// Of a DPX or Cineon file.
Order orderOf(Bytes content)
{
    return content[0] == 'S' || content[0] == 0x80 ? Order::Big : Order::Little;
}

/// Some readers make up the pixels that a file lacks, or allocate for them first.
void checkComplete(Bytes content, std::string_view format, const OIIO::ImageSpec& spec)
{
    const double pixels = double(spec.width) * spec.height;
    double leastBytes = 0;
    if (format == "dpx" || format == "cineon") {
        const int bits = spec.get_int_attribute("oiio:BitsPerSample", int(8 * spec.format.size()));
        const bool isSubsampled = spec.get_string_attribute("dpx:ImageDescriptor").find("YCr") != std::string::npos;
        leastBytes = numberAt(content, 4, orderOf(content)) + pixels * (isSubsampled ? 2 : spec.nchannels) * bits / 8;
    } else if (format == "dds") {
        ByteReader reader(content, Order::Little);
        const size_t sliceBytes = DdsHeader(reader).sliceBytes(0);
        leastBytes = double(content.size() - reader.remaining() + sliceBytes);
    }
    const bool lacksEnd = (format == "gif" && content.back() != ';' && content.back() != 0) ||
                          (format == "jpeg2000" && asText(content).rfind("\xFF\xD9") == std::string_view::npos);
    if (lacksEnd || double(content.size()) < leastBytes)
        throw truncatedError();
}

/// Up to version 7, whose libavcodec is 61, FFmpeg calls every DPX linear.
bool isByOldFfmpeg(const OIIO::ImageSpec& spec)
{
    const QString creator = QString::fromStdString(spec.get_string_attribute("Software"));
    return creator.startsWith("Lavc") && creator.sliced(4).section(u'.', 0, 0).toInt() <= 61;
}

ColorTag tagOf(std::string_view format, const OIIO::ImageSpec& spec)
{
    using Curve = ColorTag::Curve;
    const Text header = Text("Reading", "header");
    // The profile that libjxl makes up for an HDR picture is tone-mapped.
    if (const OIIO::ParamValue* codes = spec.find_attribute("CICP"); codes && format == "jpegxl") {
        const int primaries = spec.nchannels < 3 ? 1 : codes->get_int_indexed(0);
        if (ColorTag tag = tagOfCodePoints(primaries, codes->get_int_indexed(1)); tag.unsupported.isEmpty()) {
            tag.origin = header;
            return tag;
        }
    }
    // cjxl takes this from a PNG's gAMA, which counts as sRGB there too.
    static const QRegularExpression plainGamma(R"(^(RGB_D65_SRG|Gra_D65)_\w+_g0\.45)");
    if (format == "jpegxl" &&
        QString::fromStdString(spec.get_string_attribute("ICCProfile:profile_description")).contains(plainGamma))
        return {};
    if (const OIIO::ParamValue* profile = spec.find_attribute("ICCProfile"))
        return {.iccProfile = {static_cast<const char*>(profile->data()), qsizetype(profile->datasize())}};
    const std::string transfer = spec.get_string_attribute("dpx:Transfer");
    if (format == "cineon" || transfer == "Printing density" || transfer == "Logarithmic")
        return {.origin = header, .curve = Curve::Cineon};
    if (transfer == "Linear")
        return isByOldFfmpeg(spec) ? ColorTag() : ColorTag{.origin = header, .curve = Curve::Linear};
    const float gamma = spec.get_float_attribute("oiio:Gamma");
    if (format == "dpx" && gamma > 0 && std::abs(gamma - 2.2F) > 0.05F)
        return {.origin = header, .curve = Curve::Power, .gamma = gamma};
    return {};
}

/// How many of a file's first channels are colour and alpha. The GIF reader names a fifth channel as alpha.
int pictureChannelsOf(const OIIO::ImageSpec& spec)
{
    const int colors = spec.nchannels < 3 ? 1 : 3;
    const bool isAlphaElsewhere =
        spec.alpha_channel >= 0 && spec.alpha_channel != colors && spec.alpha_channel < spec.nchannels;
    return spec.nchannels > colors && !isAlphaElsewhere ? colors + 1 : colors;
}

void allowTimeFor(const OIIO::ImageSpec& spec)
{
    checkedSize(spec.width, qint64(spec.height) * std::max(1, spec.depth));
    platform::setDeadline(10 + unsigned(spec.image_pixels() >> 18));
}

Raster readPixels(OIIO::ImageInput& input, const OIIO::ImageSpec& spec, int channels)
{
    const bool isFloat = spec.format.is_floating_point();
    const bool isByte = spec.format == OIIO::TypeDesc::UINT8;
    Raster raster({spec.width, spec.height * std::max(1, spec.depth)}, channels,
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

/// The channels of the current image from `first` on, as they are stored.
void leaveOutChannels(OIIO::ImageInput& input, int first, Ledger::Kind kind, Ledger& ledger)
{
    const OIIO::ImageSpec spec = input.spec();
    allowTimeFor(spec);
    const Buffer values(spec.image_pixels() * spec.nchannels * spec.format.size());
    if (!input.read_image(input.current_subimage(), 0, 0, spec.nchannels, spec.format, values.data()))
        throw failureOf(input.geterror());
    const size_t kept = first * spec.format.size();
    const size_t pixel = spec.nchannels * spec.format.size();
    for (size_t at = 0; kept > 0 && at < values.size(); at += pixel)
        std::fill_n(values.data() + at, kept, 0);
    ledger.leaveOut({kind}, {values.data(), values.size()});
}

/// What OpenImageIO can decode beyond the picture, in any format.
void leaveOutTheRest(OIIO::ImageInput& input, Bytes content, int channelsRead, Ledger& ledger)
{
    using Kind = Ledger::Kind;
    try {
        const OIIO::ImageSpec spec = input.spec();
        if (spec.nchannels > channelsRead)
            leaveOutChannels(input, channelsRead, Kind::ExtraChannels, ledger);
        if (!spec.format.is_floating_point() && spec.format.size() > 2)
            leaveOutChannels(input, 0, Kind::LowBits, ledger);
        const auto leaveOutTiming = [&](const OIIO::ImageSpec& frame) {
            if (const OIIO::ParamValue* rate = frame.find_attribute("FramesPerSecond"))
                ledger.leaveOut({Kind::LaterFrames}, asBytes(QByteArray::fromStdString(rate->get_string())));
        };
        for (int image = 1; input.seek_subimage(image, 0); ++image) {
            if (image == 1)
                leaveOutTiming(spec);
            leaveOutTiming(input.spec());
            leaveOutChannels(input, 0, Kind::LaterFrames, ledger);
        }
    } catch (const Error&) {
        // That does not spoil the picture, but then only equal files are known to be equal.
        ledger.leaveOut({Kind::Unknown}, content);
    }
}

/// Accounts for the bytes of the formats in which OpenImageIO finds every picture. Any other stays unaccounted for.
void coverWhatIsListed(Bytes content, std::string_view format, Ledger& ledger)
{
    if (format == "dpx" || format == "cineon") {
        // FFmpeg pipes frames into one file, each with its header.
        const size_t end = numberAt(content, format == "dpx" ? 16 : 20, orderOf(content));
        const bool hasNext =
            end > 0 && end < content.size() && asText(content).substr(end, 4) == asText(content.first(4));
        ledger.cover(hasNext ? content.first(end) : content);
        ledger.callTheRest(Ledger::Kind::LaterFrames);
    } else if (format == "gif") {
        coverGifBlocks(content, ledger);
    } else if (format == "jpeg2000" && content[0] == 0xFF) {
        ledger.cover(content);
    } else if (format == "jpeg2000") {
        const std::vector<Box> boxes = boxesIn(content);
        ledger.cover(boxOfType(boxes, "jp2c").whole);
        for (const Box& box : boxes) {
            if (box.isAnyOf(
                    {"jP  ", "ftyp", "rreq", "jp2h", "jp2i", "jpch", "jplh", "xml ", "uuid", "uinf", "asoc", "free"}))
                ledger.cover(box.whole);
        }
    }
}

Raster read(const QString& path, const QByteArray& name)
{
    const std::string_view format = name.constData();
    const QByteArray file = readFile(path, qint64(1) << 34);
    const Bytes content = asBytes(file);
    Ledger ledger(content);
    platform::setDeadline(10 + unsigned(file.size() >> 20));
    PsdComposite psd = format == "psd" ? compositeOfPsd(content, ledger) : PsdComposite();
    const JxlImage jxl = format == "jpegxl" ? inspectJxl(content, ledger) : JxlImage();
    const QByteArray standIn = format == "jpegxl" ? paddedJxl(file)
                               : format == "dds"  ? inOldestDdsForm(file)
                                                  : psd.flatFile;
    OIIO::Filesystem::IOMemReader memory(standIn.constData(), standIn.size());
    const auto input = OIIO::ImageInput::create(name.constData());
    if (!input)
        throw Error(Text("Reading", "this OpenImageIO was built without its %1 reader").arg(name.constData()));
    OIIO::ImageSpec hints;
    hints.attribute("oiio:UnassociatedAlpha", 1);
    OIIO::ImageSpec spec;
    if ((!standIn.isEmpty() && !input->set_ioproxy(&memory)) ||
        !input->open(QFile::encodeName(path).toStdString(), spec, hints))
        throw failureOf(input->geterror());
    allowTimeFor(spec);
    if (spec.nchannels < 1 || file.isEmpty())
        throw badHeaderError();
    checkComplete(content, format, spec);
    Raster raster = psd.pixels ? std::move(*psd.pixels) : readPixels(*input, spec, pictureChannelsOf(spec));
    raster.tag = tagOf(format, spec);
    raster.premultiplied = jxl.isPremultiplied;
    if (format == "dds") {
        ByteReader reader(content, Order::Little);
        const DdsHeader header(reader);
        accountForDds(content, raster.size.height() / header.size.height(), 8 * int(raster.type), ledger);
        interpretDdsChannels(header, header.blockBytes > 0 || spec.channel_name(1) != "A", raster, ledger);
    } else {
        leaveOutTheRest(*input, content, raster.channels, ledger);
        coverWhatIsListed(content, format, ledger);
    }
    raster.unread = ledger.close();
    if (const float aspect = spec.get_float_attribute("PixelAspectRatio", 1); aspect > 0.01F && aspect < 100)
        raster.pixelAspect = aspect;
    raster.applyOrientation(spec.get_int_attribute("Orientation", 1));
    return raster;
}

} // namespace
} // namespace flipside

int main()
{
    qputenv("OIIO_DISABLE_OCIO", "1"); // It would load a config, only to name each file's space.
    flipside::serveRasters(flipside::read);
}
