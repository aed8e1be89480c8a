#include "app/io/color/linearize.h"
#include "app/io/exr/exr_integrity.h"
#include "app/io/file_stamp.h"
#include "app/io/matte.h"
#include "app/io/modules.h"
#include "app/io/modules/openexr/exr_headers.h"
#include "app/io/modules/openexr/exr_metadata.h"
#include "app/io/modules/openexr/exr_pixels.h"
#include "app/io/modules/openexr/exr_threads.h"
#include "app/io/modules/openexr/exr_unread.h"
#include "app/io/modules/openexr/openexr.h"

#include <QFile>
#include <QHash>

#include <Iex.h>
#include <ImfChannelList.h>
#include <ImfHeader.h>
#include <ImfIO.h>
#include <ImfMultiPartInputFile.h>

#include <bit>
#include <cmath>
#include <map>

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

/// A layer that was asked for, on its way to being an image.
struct Order {
    const ExrLayer* layer = nullptr;
    std::optional<QString> matte{}; ///< Its name, if only the layer's alpha is wanted.
    SourceImage image{};
    std::array<size_t, 4> hiddenSamples{}; ///< See ExrChannelTarget::hidden.
};

Order orderOf(const ExrLayer& layer)
{
    return {&layer, layer.kind == Kind::Matte ? std::optional(layer.name) : std::nullopt};
}

Order orderFor(const std::vector<ExrLayer>& layers, const std::optional<QString>& name)
{
    if (name && !findLayer(layers, *name)) {
        if (isMatteName(*name)) {
            const QString owner = name->section('.', 0, -2);
            return {&chooseLayer(layers, owner.isEmpty() ? std::nullopt : std::optional(owner)), *name};
        }
        if (layers.size() == 1 && layers[0].name.isEmpty())
            return {.layer = &layers[0], .image = {{.choice = SourceImage::Choice::Absent}}};
    }
    Order order = orderOf(chooseLayer(layers, name));
    order.image.isLayerAGuess = !name && isDefaultAGuess(layers);
    return order;
}

/// The first channels' values as the bits of integers, which is how other ids are kept. Empty if one is not whole.
std::vector<Plane> idsInFloats(const Image& image, int channels)
{
    std::vector<Plane> ids;
    for (int c = 0; c < channels; ++c) {
        for (float& value : ids.emplace_back(image[c].clone()).values()) {
            if (!(std::abs(value) < 0x1p32F))
                continue;
            if (value != std::trunc(value))
                return {};
            value = std::bit_cast<float>(uint32_t(int64_t(value)));
        }
    }
    return ids;
}

Imf::MultiPartInputFile openExr(Imf::IStream& stream, int threads)
{
#if OPENEXR_VERSION_MAJOR > 3 || OPENEXR_VERSION_MINOR >= 3
    // These versions would print each fault, beside the exception that reports it.
    return {stream.fileName(),
            Imf::ContextInitializer()
                .setErrorHandler([](exr_const_context_t, exr_result_t, const char*) {})
                .strictHeaderValidation(false)
                .disableChunkReconstruction(true)
                .setInputStream(&stream),
            threads};
#else
    return {stream, threads, false};
#endif
}

class Reader {
public:
    Reader(QFile& device, QByteArray digest, const ReadOptions& options, const Execution& execution)
        : stream_(device), file_(openExr(stream_, exrThreads(execution))), headers_(file_), digest_(std::move(digest)),
          options_(options), execution_(execution)
    {
    }

    std::vector<SourceImage> read(const std::vector<std::optional<QString>>& names)
    {
        QHash<QString, const ExrLayer*> byName;
        for (const ExrLayer& layer : headers_.layers)
            byName[layer.name] = &layer;
        std::vector<Order> orders;
        orders.reserve(names.size());
        for (const auto& name : names)
            plan(orders.emplace_back(name && byName.contains(*name) ? orderOf(*byName[*name])
                                                                    : orderFor(layersToSearchFor(name), name)));
        for (const auto& [source, targets] : targets_)
            decompress(source, targets);
        const OpenedExr opened{stream_, file_, headers_, options_, execution_};
        for (size_t i = 0; i < orders.size() && !options_.likeNvidia; ++i) {
            if (!names[i] && !isDefaultTheBeauty(headers_.layers))
                addOtherLayers(opened, *orders[i].layer, orders[i].image);
        }
        std::vector<SourceImage> images;
        images.reserve(orders.size());
        for (Order& order : orders) {
            if (!options_.likeNvidia)
                setAsideTheRest(opened, *order.layer, order.hiddenSamples, order.image);
            images.push_back(finish(order));
        }
        return images;
    }

private:
    /// Channels that come out of one pass over the file.
    struct Source {
        int part;
        bool isLumaChroma;
        std::string name; ///< The layer of luminance and chroma, or the alpha by which deep samples are composited.

        auto operator<=>(const Source&) const = default;
    };

    /// One channel of an undotted layer, such as `LeR`, can be asked for by itself.
    const std::vector<ExrLayer>& layersToSearchFor(const std::optional<QString>& name)
    {
        if (!name || findLayer(headers_.layers, *name))
            return headers_.layers;
        if (loneChannels_.empty())
            loneChannels_ = groupLayers(headers_.parts, Undotted::LayerEach);
        return findLayer(loneChannels_, *name) ? loneChannels_ : headers_.layers;
    }

    bool isDeep(int part) const { return hasDeepPixels(file_.header(part)); }

    QRect pictureOf(int part) const
    {
        return options_.likeNvidia ? dataWindowOf(file_.header(part)) : displayWindowOf(file_.header(part));
    }

    /// What is decoded.
    QRect windowOf(int part) const
    {
        return options_.likeNvidia ? pictureOf(part) : windowWithOverscan(file_.header(part));
    }

    Source sourceOf(const ExrLayer& layer) const
    {
        const bool isLumaChroma = layer.kind == Kind::LumaChroma;
        return {layer.part, isLumaChroma,
                isDeep(layer.part) ? headers_.channelBytes.value(layer.alpha)
                : isLumaChroma     ? layer.channels[0].section('.', 0, -2).toStdString()
                                   : std::string()};
    }

    void plan(Order& order)
    {
        const ExrLayer& layer = *order.layer;
        const Imf::Header& header = file_.header(layer.part);
        const QRect display = pictureOf(layer.part);
        checkRequiredSize(display.size(), options_);
        SourceImage& image = order.image;
        image.isHdr = true;
        image.digest = digest_;
        image.layer = layer.name;
        if (!metadata_.contains(layer.part))
            metadata_[layer.part] = metadataOf(file_, layer.part);
        image.metadata = metadata_[layer.part];
        image.layers = layerInfos_;
        image.channels = layer.channels;
        image.pixelAspect = header.pixelAspectRatio();
        image.origin = display.topLeft();
        image.dataWindow = dataWindowOf(header);

        const bool isLumaChroma = layer.kind == Kind::LumaChroma;
        if (isLumaChroma && layer.part != 0)
            throw Error(Text("Reading", "luminance/chroma beyond the first part is not supported; save it as RGB"));
        const QRect window = windowOf(layer.part);
        const auto add = [&](int c, const QString& channel, Plane& plane) {
            plane = image.dataWindow.contains(window) && !channel.isEmpty() ? Plane(window.size())
                                                                            : Plane(window.size(), 0);
            if (!channel.isEmpty() || isLumaChroma)
                targets_[sourceOf(layer)].push_back({headers_.channelBytes.value(channel), &plane,
                                                     c < 3 && holdsIntegers(layer, c), &order.hiddenSamples[c]});
        };
        for (int c = 0; c < (isGrey(layer) ? 1 : 3); ++c)
            add(c, layer.channels[c], image.rgb[c]);
        if ((order.matte || !options_.ignoreAlpha || layer.ids == ExrLayer::Ids::Cryptomatte) && !layer.alpha.isEmpty())
            add(3, layer.alpha, image.alpha);
    }

    static bool isGrey(const ExrLayer& layer) { return layer.channels[0] == layer.channels[1]; }

    bool holdsIntegers(const ExrLayer& layer, int c) const
    {
        const Imf::Channel* channel =
            file_.header(layer.part).channels().findChannel(headers_.channelBytes.value(layer.channels[c]));
        return channel && channel->type == Imf::UINT && layer.kind != Kind::LumaChroma && !isDeep(layer.part);
    }

    void decompress(const Source& source, const std::vector<ExrChannelTarget>& targets)
    {
        const QRect window = windowOf(source.part);
        if (isDeep(source.part))
            readDeepPixels(file_, source.part, window, targets, source.name, execution_);
        else if (source.isLumaChroma)
            readLumaChromaPixels(stream_, source.name, window, targets, execution_);
        else
            readFlatPixels(file_, source.part, window, targets, execution_);
    }

    /// A float cannot tell large integers apart, so ids keep their bits.
    void keepIds(const ExrLayer& layer, SourceImage& image) const
    {
        image.hasCoverage = layer.ids == ExrLayer::Ids::Cryptomatte;
        if (layer.ids == ExrLayer::Ids::IfWhole)
            image.ids = idsInFloats(image.rgb, isGrey(layer) ? 1 : 3);
        for (int c = 0; c < (isGrey(layer) ? 1 : 3); ++c) {
            if (layer.ids != ExrLayer::Ids::None && layer.ids != ExrLayer::Ids::IfWhole &&
                !(image.hasCoverage && c == 1))
                image.ids.push_back(image.rgb[c].clone());
            if (holdsIntegers(layer, c))
                std::ranges::transform(image.rgb[c].values(), image.rgb[c].values().begin(),
                                       [](float bits) { return float(std::bit_cast<uint32_t>(bits)); });
        }
    }

    void convertColors(const ExrLayer& layer, SourceImage& image) const
    {
        const ColorTransform transform =
            chooseTransform(headers_.tags[layer.part], layer.kind == Kind::Grey, options_, image);
        if (transform.matrix && !transform.curve)
            image.toStored = transform.matrix->inverse();
        else if (options_.keepStored && (transform.curve || transform.mix))
            image.original =
                std::make_shared<const SourceImage>(SourceImage{image, image.rgb.clone(), image.alpha.clone()});
        if (transform.curve || transform.mix)
            convertInPlace(transform, image, execution_.quiet());
    }

    SourceImage finish(Order& order) const
    {
        const ExrLayer& layer = *order.layer;
        SourceImage& image = order.image;
        keepIds(layer, image);
        for (int c = 1; isGrey(layer) && c < 3; ++c)
            image.rgb[c] = image.rgb[0].clone();
        if (layer.kind == Kind::Matte)
            image.alpha = image.rgb[0].clone();
        image.nonFinite = NonFiniteMask::extract(image.rgb, image.alpha);
        if (order.matte)
            return asMatte(std::move(image), *order.matte, options_, execution_);
        if (layer.isPicture() && (layer.ids != ExrLayer::Ids::IfWhole || image.ids.empty()))
            convertColors(layer, image);
        else
            image.content = SourceImage::Content::Data;
        return std::move(image);
    }

    FileStream stream_;
    Imf::MultiPartInputFile file_;
    const ExrHeaders headers_;
    const QByteArray digest_;
    const QList<LayerInfo> layerInfos_ = headers_.layerInfos();
    std::vector<ExrLayer> loneChannels_;
    std::map<int, Metadata> metadata_; ///< By part.
    const ReadOptions& options_;
    const Execution& execution_;
    std::map<Source, std::vector<ExrChannelTarget>> targets_;
};

template <typename Read>
auto withExrErrors(QFile& file, const Read& read)
{
    const ExrLayout layout = checkExrComplete(file);
    try {
        return read(layout);
    } catch (const Iex::BaseExc& error) {
        QString detail = QString::fromUtf8(error.what()).section("\"EXR\". ", -1).trimmed();
        if (detail.contains("bad_alloc"))
            throw std::bad_alloc();
        if (detail.endsWith('.'))
            detail.chop(1);
        throw detail.contains("Early end of file") ? truncatedError() : damagedError(Text::verbatim(detail));
    }
}

} // namespace

std::vector<SourceImage> OpenExr::read(QFile& file, const std::vector<std::optional<QString>>& layers,
                                       const ReadOptions& options, const Execution& execution) const
{
    const QByteArray digest = digestOf(file);
    return withExrErrors(file, [&](const ExrLayout& layout) {
        std::vector<SourceImage> images = Reader(file, digest, options, execution).read(layers);
        const QByteArray rest = file.seek(layout.end) ? file.readAll() : QByteArray();
        for (SourceImage& image : images) {
            if (rest.count('\0') < rest.size())
                image.unread.add({UnreadContent::Kind::Unknown}, asBytes(rest));
            if (!layout.areChannelsSorted)
                image.warnings.push_back(
                    {"channel-order", Text("Reading", "its list of channels is not sorted, which OpenEXR requires, so "
                                                      "programs disagree on which is which")});
        }
        return images;
    });
}

QList<LayerInfo> OpenExr::listLayers(QFile& file) const
{
    return withExrErrors(file, [&](const ExrLayout&) {
        FileStream stream(file);
        return ExrHeaders(openExr(stream, 0)).layerInfos();
    });
}

} // namespace flipside

FLIPSIDE_MODULE(flipside::ExrModule, flipside::OpenExr)
