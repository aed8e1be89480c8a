#include "app/io/modules/openexr/exr_unread.h"

#include "app/io/modules/openexr/exr_pixels.h"

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfIO.h>
#include <ImfMultiPartInputFile.h>
#include <ImfTiledInputPart.h>

#include <bit>
#include <deque>

namespace flipside {
namespace {

using Unread = UnreadContent::Kind;

std::vector<std::string> channelsOf(const OpenedExr& exr, const ExrLayer& layer)
{
    QStringList names(layer.channels.begin(), layer.channels.end());
    if (!exr.options.ignoreAlpha)
        names << layer.alpha;
    names.removeAll(QString());
    names.removeDuplicates();
    std::vector<std::string> channels;
    for (const QString& name : std::as_const(names))
        channels.push_back(exr.headers.channelBytes.value(name));
    return channels;
}

bool hasFlatPixels(const OpenedExr& exr, const ExrLayer& layer)
{
    const Imf::Header& header = exr.file.header(layer.part);
    return !hasDeepPixels(header) && std::ranges::all_of(channelsOf(exr, layer), [&](const std::string& name) {
        return header.channels()[name].xSampling == 1 && header.channels()[name].ySampling == 1;
    });
}

/// A band of rows at a time, so that any number of layers fits in memory.
void addLayersOfPart(const OpenedExr& exr, int part, const std::vector<const ExrLayer*>& layers, UnreadContent& unread)
{
    const Imf::Header& header = exr.file.header(part);
    const QRect window = windowWithOverscan(header);
    const int rows = std::clamp(int((1 << 23) / (layers.size() * window.width())) / 32 * 32, 32, 512);
    for (int top = 0; top < window.height(); top += rows) {
        const QRect band = window & QRect(window.left(), window.top() + top, window.width(), rows);
        std::deque<Plane> planes;
        std::vector<ExrChannelTarget> targets;
        QStringList owners;
        for (const ExrLayer* layer : layers) {
            for (const std::string& channel : channelsOf(exr, *layer)) {
                targets.push_back({.channel = channel,
                                   .plane = &planes.emplace_back(band.size(), 0),
                                   .asBits = header.channels()[channel].type == Imf::UINT});
                owners << layer->name;
            }
        }
        readFlatPixels(exr.file, part, band, targets, exr.execution);
        for (int y = 0; y < band.height(); ++y) {
            for (qsizetype i = 0; i < owners.size(); ++i)
                unread.add({Unread::Layer, owners[i]}, bytesOfNumbers(std::span(planes[i].row(y), band.width())));
        }
    }
}

void cutOffOverscan(Plane& plane, int channel, const QRect& window, const QRect& display, UnreadContent& unread)
{
    const QRect shown = display.translated(-window.topLeft());
    Plane inside(display.size());
    std::vector<int32_t> outside;
    for (int y = 0; y < window.height(); ++y) {
        const float* row = plane.row(y);
        // Each value goes with its place, so that a wider border of zeros changes nothing.
        outside = {channel, y - shown.top()};
        const auto note = [&](int first, int end) {
            for (int x = first; x < end; ++x) {
                if (row[x] != 0)
                    outside.insert(outside.end(), {x - shown.left(), std::bit_cast<int32_t>(row[x])});
            }
        };
        if (y < shown.top() || y > shown.bottom()) {
            note(0, window.width());
        } else {
            note(0, shown.left());
            note(shown.right() + 1, window.width());
            std::copy_n(row + shown.left(), shown.width(), inside.row(y - shown.top()));
        }
        if (outside.size() > 2)
            unread.add({Unread::Overscan}, bytesOfNumbers(outside));
    }
    plane = std::move(inside);
}

void addMipLevels(const OpenedExr& exr, const ExrLayer& layer, UnreadContent& unread)
{
    // A file can open each part in one way only, and this one is open for scanlines.
    exr.stream.seekg(0);
    Imf::MultiPartInputFile file(exr.stream, 0, false);
    Imf::TiledInputPart tiles(file, layer.part);
    for (int level = 1; level < tiles.numXLevels() * tiles.numYLevels(); ++level) {
        const int across = level % tiles.numXLevels();
        const int down = level / tiles.numXLevels();
        if (!tiles.isValidLevel(across, down))
            continue;
        exr.execution.throwIfStopped();
        std::vector<Plane> planes;
        Imf::FrameBuffer frame;
        for (const std::string& channel : channelsOf(exr, layer)) {
            Plane& plane = planes.emplace_back(QSize(tiles.levelWidth(across), tiles.levelHeight(down)));
            frame.insert(channel, Imf::Slice::Make(Imf::FLOAT, plane.row(0), tiles.dataWindowForLevel(across, down)));
        }
        tiles.setFrameBuffer(frame);
        tiles.readTiles(0, tiles.numXTiles(across) - 1, 0, tiles.numYTiles(down) - 1, across, down);
        for (const Plane& plane : planes)
            unread.add({.kind = Unread::MipLevels, .isOptional = true}, bytesOfNumbers(plane.values()));
    }
}

} // namespace

void addOtherLayers(const OpenedExr& exr, const ExrLayer& taken, SourceImage& image)
{
    std::map<int, std::vector<const ExrLayer*>> byPart;
    for (const ExrLayer& layer : exr.headers.layers) {
        if (&layer != &taken && hasFlatPixels(exr, layer))
            byPart[layer.part].push_back(&layer);
        else if (&layer != &taken)
            image.unread.add({Unread::Layer, layer.name}, asBytes(image.digest));
    }
    for (const auto& [part, layers] : byPart)
        addLayersOfPart(exr, part, layers, image.unread);
}

void setAsideTheRest(const OpenedExr& exr, const ExrLayer& layer, const std::array<size_t, 4>& hiddenSamples,
                     SourceImage& image)
{
    const Imf::Header& header = exr.file.header(layer.part);
    const QRect window = windowWithOverscan(header);
    const QRect display = displayWindowOf(header);
    for (int c = 0; c < 4 && window != display; ++c) {
        if (Plane& plane = c < 3 ? image.rgb[c] : image.alpha; !plane.isEmpty())
            cutOffOverscan(plane, c, window, display, image.unread);
    }
    if (!window.contains(image.dataWindow))
        image.unread.add({Unread::Overscan}, asBytes(image.digest));
    const bool hasLevels = header.hasTileDescription() && header.tileDescription().mode != Imf::ONE_LEVEL;
    if (hasLevels && hasDeepPixels(header))
        image.unread.add({.kind = Unread::MipLevels, .isOptional = true}, asBytes(image.digest));
    else if (hasLevels)
        addMipLevels(exr, layer, image.unread);
    if (hasDeepPixels(header))
        image.unread.add({.kind = Unread::HiddenSamples, .isOptional = true}, bytesOfNumbers(hiddenSamples));
}

} // namespace flipside
