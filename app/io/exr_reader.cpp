#include "app/io/exr_reader.h"

#include "app/io/exr_integrity.h"
#include "app/io/exr_layers.h"
#include "app/io/exr_pixels.h"
#include "app/io/exr_threads.h"
#include "app/io/linearize.h"

#include <QFile>
#include <QMap>

#include <Iex.h>
#include <ImfChannelList.h>
#include <ImfIO.h>
#include <ImfMultiPartInputFile.h>
#include <ImfPartType.h>
#include <ImfStandardAttributes.h>

namespace flipside {
namespace {

using Kind = ExrLayer::Kind;

/// Reads through Qt, which opens any path on any system.
class FileStream : public Imf::IStream {
public:
    explicit FileStream(QFile& file) : Imf::IStream("EXR"), file_(file) { file.seek(0); }

    bool read(char* bytes, int count) override
    {
        if (file_.read(bytes, count) != count)
            throw Iex::InputExc("Early end of file");
        return true;
    }
    uint64_t tellg() override { return file_.pos(); }
    void seekg(uint64_t position) override
    {
        if (position > uint64_t(file_.size()) || !file_.seek(qint64(position)))
            throw Iex::InputExc("Early end of file");
    }

private:
    QFile& file_;
};

QString viewOf(const Imf::Header& header)
{
    if (header.hasView())
        return QString::fromStdString(header.view());
    return Imf::hasMultiView(header) && !Imf::multiView(header).empty()
               ? QString::fromStdString(Imf::multiView(header).front())
               : QString();
}

/// The file's names as text. The bytes of each channel's name are kept, since they need not be UTF-8.
struct Names {
    explicit Names(const Imf::MultiPartInputFile& file)
    {
        for (int index = 0; index < file.parts(); ++index) {
            const Imf::Header& header = file.header(index);
            parts.push_back({header.hasName() ? QString::fromStdString(header.name()) : QString(), {}, viewOf(header)});
            for (auto channel = header.channels().begin(); channel != header.channels().end(); ++channel) {
                parts.back().channels << QString::fromUtf8(channel.name());
                bytes[parts.back().channels.back()] = channel.name();
            }
        }
    }

    std::vector<ExrPart> parts;
    QMap<QString, std::string> bytes;
};

ColorTag colorTagOf(const Imf::MultiPartInputFile& file, const ExrLayer& layer)
{
    const Imf::Header& header =
        Imf::hasChromaticities(file.header(layer.part)) ? file.header(layer.part) : file.header(0);
    if (!Imf::hasChromaticities(header) || (layer.kind != Kind::Color && layer.kind != Kind::LumaChroma))
        return {};
    const Imf::Chromaticities& c = Imf::chromaticities(header);
    return {.primaries = Chromaticities{
                {c.red.x, c.red.y}, {c.green.x, c.green.y}, {c.blue.x, c.blue.y}, {c.white.x, c.white.y}}};
}

void readPixels(FileStream& stream, Imf::MultiPartInputFile& file, const Names& names, const ExrLayer& layer,
                bool withAlpha, SourceImage& image, const Execution& execution)
{
    const Imf::Header& header = file.header(layer.part);
    const QRect display = displayWindowOf(header);
    const bool grey = layer.channels[0] == layer.channels[1];
    std::vector<ExrChannelTarget> targets;
    const auto add = [&](const QString& channel, Plane& plane) {
        plane =
            image.dataWindow.contains(display) && !channel.isEmpty() ? Plane(display.size()) : Plane(display.size(), 0);
        if (!channel.isEmpty() || layer.kind == Kind::LumaChroma)
            targets.push_back({names.bytes[channel], &plane});
    };
    for (int c = 0; c < (grey ? 1 : 3); ++c)
        add(layer.channels[c], image.rgb[c]);
    if (withAlpha && !layer.alpha.isEmpty())
        add(layer.alpha, image.alpha);

    if (layer.kind == Kind::LumaChroma && layer.part != 0)
        throw Error(Text("Reading", "luminance/chroma beyond the first part is not supported; save it as RGB"));
    if (header.hasType() && Imf::isDeepData(header.type()))
        readDeepPixels(file, layer.part, targets, names.bytes[layer.alpha], execution);
    else if (layer.kind == Kind::LumaChroma)
        readLumaChromaPixels(stream, layer.channels[0].section('.', 0, -2).toStdString(), targets, execution);
    else
        readFlatPixels(file, layer.part, targets, execution);
    for (int c = 1; grey && c < 3; ++c)
        image.rgb[c] = image.rgb[0].clone();
}

SourceImage readChecked(QFile& device, const ReadOptions& options, const Execution& execution)
{
    FileStream stream(device);
    Imf::MultiPartInputFile file(stream, exrThreads(execution), false);
    const Names names(file);
    const std::vector<ExrLayer> layers = groupLayers(names.parts);
    const ExrLayer& layer = chooseLayer(layers, options.layer);
    const Imf::Header& header = file.header(layer.part);

    SourceImage image;
    image.storesFloats = true;
    image.layer = layer.name;
    if (!options.layer && layers.size() > 1)
        image.guessedLayer = layer.name.isEmpty() ? layer.view : layer.name;
    for (const ExrLayer& other : layers)
        image.layers << other.name;
    image.pixelAspect = header.pixelAspectRatio();
    image.origin = displayWindowOf(header).topLeft();
    image.dataWindow = dataWindowOf(header);
    readPixels(stream, file, names, layer, !options.ignoreAlpha, image, execution);
    image.nonFinite = NonFiniteMask::extract(image.rgb, image.alpha);

    const ColorTag tag = colorTagOf(file, layer);
    const ColorTransform transform = chooseTransform(tag, false, options, image);
    if (transform.mix && tag.primaries) {
        image.toStored = toRec709(*tag.primaries).inverse();
        parallelFor(image.rgb.height(), execution.quiet(), [&](int y) {
            transform.mix({image.rgb[0].row(y), image.rgb[1].row(y), image.rgb[2].row(y)}, image.rgb.width());
        });
    }
    return image;
}

} // namespace

SourceImage readExr(QFile& file, const ReadOptions& options, const Execution& execution)
{
    checkExrComplete(file);
    try {
        return readChecked(file, options, execution);
    } catch (const Iex::BaseExc& error) {
        QString detail = QString::fromUtf8(error.what()).section("\"EXR\". ", -1).trimmed();
        if (detail.contains("bad_alloc"))
            throw std::bad_alloc();
        if (detail.endsWith('.'))
            detail.chop(1);
        throw detail.contains("Early end of file") ? truncatedError() : damagedError(Text::verbatim(detail));
    }
}

} // namespace flipside
