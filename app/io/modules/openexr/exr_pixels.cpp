#include "app/io/modules/openexr/exr_pixels.h"

#include "app/io/formats/byte_reader.h"
#include "app/io/modules/openexr/exr_zip.h"

#include <QHashFunctions>

#include <ImfChannelList.h>
#include <ImfDeepFrameBuffer.h>
#include <ImfDeepScanLineInputPart.h>
#include <ImfDeepTiledInputPart.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfInputPart.h>
#include <ImfMultiPartInputFile.h>
#include <ImfPartType.h>
#include <ImfRgbaFile.h>

#include <algorithm>
#include <numeric>

namespace flipside {
namespace {

QRect toRect(const Imath::Box2i& box)
{
    return {QPoint(box.min.x, box.min.y), QPoint(box.max.x, box.max.y)};
}

/// The address that OpenEXR wants: of pixel (0, 0), given that `first` is the top left of `area`.
template <typename T>
char* originOf(T* first, const QRect& area)
{
    const auto offset = (intptr_t(area.top()) * area.width() + area.left()) * intptr_t(sizeof(T));
    return reinterpret_cast<char*>(reinterpret_cast<intptr_t>(first) - offset); // NOLINT(performance-no-int-to-ptr)
}

Imf::Slice sliceOf(Plane& plane, const QRect& area, bool asBits)
{
    return {asBits ? Imf::UINT : Imf::FLOAT, originOf(plane.row(0), area), sizeof(float), sizeof(float) * area.width()};
}

/// The data window cut into bands that end where compressed blocks do, without the bands that do not show.
std::vector<QRect> visibleBands(const Imf::Header& header, const QRect& window, int height)
{
    const QRect data = dataWindowOf(header);
    std::vector<QRect> bands;
    for (int y = data.top(); y <= data.bottom(); y += height) {
        const QRect band = QRect(data.left(), y, data.width(), height) & data;
        if (band.intersects(window))
            bands.push_back(band);
    }
    return bands;
}

/// Calls `put(index in the band, x, y in the window)` for the band's visible pixels.
template <typename Put>
void forVisiblePixels(const QRect& band, const QRect& window, const Put& put)
{
    const QRect visible = band & window;
    for (int y = visible.top(); y <= visible.bottom(); ++y) {
        for (int x = visible.left(); x <= visible.right(); ++x)
            put(size_t(y - band.top()) * band.width() + (x - band.left()), x - window.left(), y - window.top());
    }
}

/// Reads deep tiles as if they were scanlines, a row of tiles at a time.
class DeepTileRows : public Imf::DeepTiledInputPart {
public:
    using Imf::DeepTiledInputPart::DeepTiledInputPart;

    int rowHeight() const { return int(std::min(tileYSize(), 65536U)); }

    void readPixelSampleCounts(int top, int bottom)
    {
        Imf::DeepTiledInputPart::readPixelSampleCounts(0, numXTiles() - 1, rowAt(top), rowAt(bottom));
    }
    void readPixels(int top, int bottom) { readTiles(0, numXTiles() - 1, rowAt(top), rowAt(bottom)); }

private:
    int rowAt(int y) const { return (y - header().dataWindow().min.y) / rowHeight(); }
};

/// The samples of a band of deep pixels, for some channels.
class DeepBand {
public:
    template <typename Part>
    DeepBand(Part& part, const QRect& band, const std::vector<std::string>& channels)
        : counts_(size_t(band.width()) * band.height())
    {
        Imf::DeepFrameBuffer frame;
        frame.insertSampleCountSlice(
            {Imf::UINT, originOf(counts_.data(), band), sizeof(unsigned), sizeof(unsigned) * band.width()});
        for (const std::string& name : channels) {
            if (part.header().channels().findChannel(name) && !channels_.contains(name)) {
                auto& starts = channels_[name].starts;
                starts.resize(counts_.size());
                frame.insert(name, Imf::DeepSlice(Imf::FLOAT, originOf(starts.data(), band), sizeof(float*),
                                                  sizeof(float*) * band.width(), sizeof(float)));
            }
        }
        part.setFrameBuffer(frame);
        part.readPixelSampleCounts(band.top(), band.bottom());
        const size_t total = std::accumulate(counts_.begin(), counts_.end(), size_t(0));
        if (total > size_t(1) << 29)
            throw badPixelsError();
        for (auto& [name, channel] : channels_) {
            channel.values = Buffer(sizeof(float) * (total + 1));
            auto* next = channel.values.template as<float>();
            for (size_t pixel = 0; pixel < counts_.size(); next += counts_[pixel++])
                channel.starts[pixel] = next;
        }
        part.readPixels(band.top(), band.bottom());
    }

    unsigned count(size_t pixel) const { return counts_[pixel]; }

    /// Null for a channel that the file lacks.
    float* const* samples(const std::string& name) const
    {
        return channels_.contains(name) ? channels_.at(name).starts.data() : nullptr;
    }

private:
    struct Channel {
        std::vector<float*> starts;
        Buffer values;
    };

    std::vector<unsigned> counts_;
    std::map<std::string, Channel> channels_;
};

template <typename Part>
void flatten(Part& input, int bandHeight, const QRect& window, const std::vector<ExrChannelTarget>& targets,
             const std::string& opacityName, const Execution& execution)
{
    std::vector<std::string> channels{"Z", opacityName};
    for (const ExrChannelTarget& target : targets)
        channels.push_back(target.channel);
    std::vector<std::pair<float, unsigned>> order;
    for (const QRect& band : visibleBands(input.header(), window, bandHeight)) {
        execution.throwIfStopped();
        const DeepBand deep(input, band, channels);
        const auto* depths = deep.samples("Z");
        const auto* opacities = deep.samples(opacityName);
        for (const ExrChannelTarget& target : targets) {
            const auto* values = deep.samples(target.channel);
            forVisiblePixels(band, window, [&](size_t pixel, int x, int y) {
                order.clear();
                for (unsigned i = 0; i < deep.count(pixel); ++i)
                    order.emplace_back(depths && !std::isnan(depths[pixel][i]) ? depths[pixel][i] : 0, i);
                std::sort(order.begin(), order.end());
                float sum = 0;
                float clear = 1;
                auto sample = order.begin();
                for (; sample != order.end() && clear > 0; ++sample) {
                    sum += clear * values[pixel][sample->second];
                    // Depth is the nearest sample's, not a blend.
                    clear *= opacities && values != depths ? 1 - opacities[pixel][sample->second] : 0;
                }
                target.plane->at(x, y) = sum;
                for (; sample != order.end() && target.hidden; ++sample)
                    *target.hidden += qHashMulti(0, x, y, sample - order.begin(), values[pixel][sample->second]);
            });
        }
    }
}

} // namespace

QRect dataWindowOf(const Imf::Header& header)
{
    return toRect(header.dataWindow());
}
QRect displayWindowOf(const Imf::Header& header)
{
    return toRect(header.displayWindow());
}

QRect windowWithOverscan(const Imf::Header& header)
{
    const QRect display = displayWindowOf(header);
    const QRect data = dataWindowOf(header);
    const double width = 1.0 + std::max(display.right(), data.right()) - std::min(display.left(), data.left());
    const double height = 1.0 + std::max(display.bottom(), data.bottom()) - std::min(display.top(), data.top());
    return width * height <= 4.0 * display.width() * display.height() + (1 << 20) ? display | data : display;
}

bool hasDeepPixels(const Imf::Header& header)
{
    return header.hasType() && Imf::isDeepData(header.type());
}

void readFlatPixels(Imf::MultiPartInputFile& file, int part, const QRect& window,
                    const std::vector<ExrChannelTarget>& targets, const Execution& execution)
{
    if (readZipPixels(file, part, window, targets, execution))
        return;
    Imf::InputPart input(file, part);
    const bool direct = window.contains(dataWindowOf(input.header()));
    for (QRect band : visibleBands(input.header(), window, 512)) {
        band &= QRect(band.left(), window.top(), band.width(), window.height());
        execution.throwIfStopped();
        Imf::FrameBuffer frame;
        std::vector<Plane> overscan;
        for (const ExrChannelTarget& target : targets)
            frame.insert(target.channel, direct ? sliceOf(*target.plane, window, target.asBits)
                                                : sliceOf(overscan.emplace_back(band.size()), band, target.asBits));
        input.setFrameBuffer(frame);
        input.readPixels(band.top(), band.bottom());
        for (size_t i = 0; i < overscan.size(); ++i)
            forVisiblePixels(band, window, [&](size_t index, int x, int y) {
                targets[i].plane->at(x, y) = overscan[i].row(0)[index];
            });
    }
}

void readDeepPixels(Imf::MultiPartInputFile& file, int part, const QRect& window,
                    const std::vector<ExrChannelTarget>& targets, const std::string& alpha, const Execution& execution)
{
    const std::string opacityName = alpha.empty() ? "A" : alpha;
    if (file.header(part).type() == Imf::DEEPTILE) {
        DeepTileRows tiles(file, part);
        flatten(tiles, tiles.rowHeight(), window, targets, opacityName, execution);
    } else {
        Imf::DeepScanLineInputPart lines(file, part);
        flatten(lines, 32, window, targets, opacityName, execution);
    }
}

void readLumaChromaPixels(Imf::IStream& stream, const std::string& layer, const QRect& window,
                          const std::vector<ExrChannelTarget>& targets, const Execution& execution)
{
    stream.seekg(0);
    Imf::RgbaInputFile input(stream, layer);
    for (const QRect& band : visibleBands(input.header(), window, 256)) {
        execution.throwIfStopped();
        std::vector<Imf::Rgba> pixels(size_t(band.width()) * band.height());
        input.setFrameBuffer(reinterpret_cast<Imf::Rgba*>(originOf(pixels.data(), band)), 1, band.width());
        input.readPixels(band.top(), band.bottom());
        forVisiblePixels(band, window, [&](size_t index, int x, int y) {
            const std::array values{pixels[index].r, pixels[index].g, pixels[index].b, pixels[index].a};
            for (size_t c = 0; c < targets.size(); ++c)
                targets[c].plane->at(x, y) = values[c];
        });
    }
}

} // namespace flipside
