#include "app/gui/session/frame.h"

#include "app/batch/rating.h"
#include "app/draw/images.h"
#include "metrics/pooling/regions.h"

#include <cfloat>
#include <cmath>
#include <set>

namespace flipside::gui {
namespace {

constexpr int spotCount = 20;

std::shared_ptr<const Pyramid> marksOf(const SharedImage& image, const Execution& execution)
{
    const auto reader = [image](int x, int y, int count, float* out) {
        constexpr std::array marks{0.0F, 0.5F, 0.5F, 1.0F};
        const NonFiniteMask& mask = image->nonFinite;
        for (size_t pixel = size_t(y) * image->rgb.width() + x; count-- > 0; ++pixel)
            *out++ =
                marks[size_t(std::max({mask.at(pixel, 0), mask.at(pixel, 1), mask.at(pixel, 2), mask.at(pixel, 3)}))];
    };
    return std::make_shared<const Pyramid>(image->rgb.size(), reader, Pyramid::Reduce::Maximum, execution);
}

Frame::Side sideOf(const SharedImage& image, const Execution& execution)
{
    Frame::Side side;
    if (!image)
        return side;
    for (int c = 0; c < 3; ++c)
        side.color[c] = Pyramid::of(image->rgb[c], image, execution);
    if (image->nonFinite.pixelCount() > 0)
        side.color[3] = marksOf(image, execution);
    side.alpha = image->alpha.isEmpty() ? nullptr : Pyramid::of(image->alpha, image, execution);
    return side;
}

template <typename Difference>
Channels differenceOf(const Comparison& comparison, Difference difference, const Execution& execution)
{
    Channels channels;
    for (int c = 0; c < 3; ++c) {
        const auto reader = [reference = comparison.images()[0], test = comparison.images()[1], c,
                             difference](int x, int y, int count, float* out) {
            std::transform(test->rgb[c].row(y) + x, test->rgb[c].row(y) + x + count, reference->rgb[c].row(y) + x, out,
                           difference);
        };
        channels[c] = std::make_shared<const Pyramid>(comparison.images()[1]->rgb.size(), reader, Pyramid::Reduce::Mean,
                                                      execution);
    }
    return channels;
}

/// The first such pixel of each tile.
std::vector<Spot> nonFiniteSpotsOf(const Comparison& comparison)
{
    std::vector<Spot> spots;
    for (const SharedImage& image : {comparison.images()[1], comparison.images()[0]}) {
        const size_t count = image && image->nonFinite.pixelCount() > 0 ? image->rgb[0].values().size() : 0;
        for (size_t pixel = 0; pixel < count && spots.size() < spotCount; ++pixel) {
            const NonFiniteMask& mask = image->nonFinite;
            if (std::max({mask.at(pixel, 0), mask.at(pixel, 1), mask.at(pixel, 2), mask.at(pixel, 3)}) ==
                NonFiniteMask::Kind::Finite)
                continue;
            const QPoint at(int(pixel % image->rgb.width()), int(pixel / image->rgb.width()));
            if (std::ranges::none_of(spots, [&](const Spot& spot) {
                    return spot.rect.adjusted(-tileSide, -tileSide, tileSide, tileSide).contains(at);
                }))
                spots.push_back({QRect(at - QPoint(2, 2), QSize(5, 5)), NAN, {}});
        }
    }
    return spots;
}

void addPictures(Frame& frame, const Frame* cached, const Execution& execution)
{
    const Comparison& now = frame.comparison;
    const ImagePair& images = now.images();
    if (cached && cached->comparison.images() == images) {
        const auto parts = [](auto& of) {
            return std::tie(of.pictured, of.shownRange, of.nonFiniteSpots, of.sides, of.signedDifference,
                            of.absoluteDifference, of.thumbnail);
        };
        parts(frame) = parts(*cached);
        return;
    }
    frame.pictured = now.prepared.beforeView[0] ? now.prepared.beforeView : images;
    frame.shownRange = now.result.dataRange ? now.result.dataRange : makeViewable(frame.pictured, execution);
    frame.nonFiniteSpots = nonFiniteSpotsOf(now);
    frame.sides = {sideOf(frame.pictured[0], execution), sideOf(frame.pictured[1], execution)};
    if (!frame.isCompact)
        frame.thumbnail = thumbnailOf(now);
    if (frame.hasDifferences && images[0] && images[1] && images[0]->rgb.size() == images[1]->rgb.size()) {
        frame.signedDifference = differenceOf(
            now, [](float a, float b) { return std::max(-FLT_MAX, std::min(a - b, FLT_MAX)); }, execution);
        frame.absoluteDifference = differenceOf(
            now, [](float a, float b) { return std::min(std::abs(a - b), FLT_MAX); }, execution);
    }
}

QImage stencilOf(const IgnoredArea& area)
{
    QImage stencil(area.size(), QImage::Format_MonoLSB);
    if (stencil.isNull())
        throw std::bad_alloc();
    stencil.setColorTable({0, qRgba(86, 180, 233, 150)});
    stencil.fill(0);
    const int period = std::max(8, stencil.width() / 100);
    for (int y = 0; y < stencil.height(); ++y) {
        uchar* bits = stencil.scanLine(y);
        for (int x = 0; x < stencil.width(); ++x)
            bits[x / 8] |= uchar(int(area.contains(x, y) && (x + y) % period < period / 2) << x % 8);
    }
    return stencil;
}

Frame::MetricMaps mapsOf(const Comparison& comparison, const MetricInfo& metric, const Execution& execution)
{
    const auto& measurement = comparison.measurements.at(metric.id);
    Frame::MetricMaps maps;
    for (const auto& [key, plane] : measurement->result.maps)
        maps.pyramids[key] = Pyramid::of(plane, measurement, execution);
    const MapInfo* info = metric.map(MapInfo::Role::Error);
    const Plane* error = comparison.map(metric.id, info);
    const Plane* exposures = comparison.map(metric.id, metric.map(MapInfo::Role::Exposure));
    if (!error)
        return maps;
    for (const Region& region : worstRegions(*error, *info, spotCount, execution)) {
        maps.spots.push_back({region.rect, region.value, {}});
        if (exposures)
            maps.spots.back().exposure =
                measurement->result.exposures.at(dominantExposure(*error, *info, *exposures, region.rect));
    }
    return maps;
}

void addPicturesAndMaps(Frame& frame, const Frame* cached, const MetricRegistry& registry, const Execution& execution)
{
    addPictures(frame, cached, execution);
    if (frame.comparison.prepared.ignored)
        frame.ignored = stencilOf(*frame.comparison.prepared.ignored);
    for (const auto& [id, measurement] : frame.comparison.measurements) {
        const bool isSame =
            cached && cached->maps.contains(id) && cached->comparison.measurements.at(id) == measurement;
        frame.maps[id] =
            isSame ? cached->maps.at(id) : mapsOf(frame.comparison, requireMetric(registry, id).info(), execution);
    }
}

void compact(Frame& frame, const Execution& execution)
{
    std::vector<std::shared_ptr<const Pyramid>*> pyramids{&frame.sides[0].alpha, &frame.sides[1].alpha};
    for (auto* alpha : pyramids) {
        if (float least = 0; *alpha) { // Most are opaque, as their last level tells.
            (*alpha)->read((*alpha)->levelCount() - 1, 0, 0, 1, &least);
            *alpha = least == 1 ? nullptr : *alpha;
        }
    }
    for (Channels* channels :
         {&frame.sides[0].color, &frame.sides[1].color, &frame.signedDifference, &frame.absoluteDifference}) {
        for (auto& pyramid : *channels)
            pyramids.push_back(&pyramid);
    }
    for (auto& [id, maps] : frame.maps) {
        std::erase_if(maps.pyramids, [&](const auto& entry) { return entry.first != frame.mapOnView; });
        for (auto& entry : maps.pyramids)
            pyramids.push_back(&entry.second);
    }
    parallelFor(int(pyramids.size()), execution, [&](int i) { *pyramids[i] = Pyramid::compacted(*pyramids[i]); });
    Comparison& comparison = frame.comparison;
    for (ImagePair* stage :
         {&comparison.decoded, &comparison.prepared.beforeView, &comparison.prepared.scored, &frame.pictured}) {
        for (SharedImage& image : *stage) {
            if (!image)
                continue;
            ImageFacts facts = *image;
            facts.stored.reset();
            facts.nonFinite = {};
            image = std::make_shared<const SourceImage>(SourceImage{facts});
        }
    }
    comparison.measurements.clear();
    comparison.matte.reset();
    comparison.prepared.ignored.reset();
}

} // namespace

std::shared_ptr<const Pyramid> Frame::map(const QString& metric, const QString& key) const
{
    return maps.contains(metric) && maps.at(metric).pyramids.contains(key) ? maps.at(metric).pyramids.at(key) : nullptr;
}

bool Frame::isScene() const
{
    const SourceImage* shown = (pictured[1] ? pictured[1] : pictured[0]).get();
    return shown && shown->content == SourceImage::Content::Color &&
           (comparison.prepared.beforeView[0] ||
            (comparison.result.isCompared() ? comparison.result.hdr : shown->isHdr));
}

size_t Frame::bytes() const
{
    size_t total = 0;
    for (int side = 0; side < 2; ++side) {
        for (const SharedImage& other : std::set{pictured[side], comparison.decoded[side]})
            total += other && other.get() != image(side) ? other->bytes() : 0;
    }
    for (int side = 0; side < 2; ++side)
        total += (image(side) ? image(side)->bytes() : 0) + (sides[side].alpha ? sides[side].alpha->bytes() : 0);
    for (const Channels* channels : {&sides[0].color, &sides[1].color, &signedDifference, &absoluteDifference}) {
        for (const auto& pyramid : *channels)
            total += pyramid ? pyramid->bytes() : 0;
    }
    if (comparison.matte)
        total += 2 * comparison.matte->test().bytes() +
                 comparison.matte->measurements.size() * comparison.test().alpha.bytes();
    for (const auto& [id, metric] : maps) {
        for (const auto& [key, pyramid] : metric.pyramids)
            total += pyramid->bytes() + (isCompact ? 0 : comparison.measurements.at(id)->result.maps.at(key).bytes());
    }
    return total;
}

std::shared_ptr<const Frame> makeFrame(Engine& engine, const FrameOrder& order, const Execution& execution)
{
    Settings settings = order.settings;
    if (!order.complete) {
        settings.metrics = order.metrics;
        settings.thresholds.clear();
    }
    const Frame* cached = order.cached && !order.cached->isCompact && !order.compact ? order.cached.get() : nullptr;
    auto frame = std::make_shared<Frame>();
    frame->ticket = order.ticket;
    frame->isComplete = order.complete;
    frame->isCompact = order.compact;
    frame->mapOnView = order.map;
    frame->hasDifferences = order.differences;
    frame->metrics = settings.metrics;
    frame->comparison = engine.compare(
        order.pair, settings,
        {.detailMaps = order.complete, .readUnpaired = true, .cached = cached ? &cached->comparison : nullptr},
        execution);
    frame->comparison.previousFrame = {};
    try {
        addPicturesAndMaps(*frame, cached, engine.registry(), execution.quiet());
        if (order.complete)
            frame->visibility =
                visibilityOf(frame->comparison, settings.leadMetric(engine.registry()), execution.quiet());
        if (order.compact)
            compact(*frame, execution.quiet());
    } catch (const std::bad_alloc&) {
        *frame = {};
        frame->ticket = order.ticket;
        frame->isComplete = true;
        frame->comparison.result = PairResult::ofCurrentException(order.pair);
    }
    return frame;
}

std::shared_ptr<const Frame> makeFrameWithoutCauses(Engine& engine, const Frame& own, const Explained& explained,
                                                    const Settings& settings, const Execution& execution)
{
    auto frame = std::make_shared<Frame>();
    frame->ticket = own.ticket;
    frame->isComplete = true;
    frame->ignored = explained.movesPixels ? QImage() : own.ignored;
    frame->metrics = settings.metrics;
    frame->comparison =
        engine.compareInstead(own.comparison, explained.without, settings, {.detailMaps = true}, execution);
    Pair& pair = frame->comparison.result.pair;
    for (const Cause& cause : explained.explanation.causes) {
        // The label names the frame that stands in the reference's place.
        if (const qint64 number = pair.frameNumber - cause.fields["frames"].toInt(); number != pair.frameNumber)
            pair.reference = pair.sequence->at(number);
    }
    addPicturesAndMaps(*frame, nullptr, engine.registry(), execution.quiet());
    return frame;
}

std::optional<DataRange> makeViewable(ImagePair& images, const Execution& execution)
{
    const auto isRawData = [](const SharedImage& image) {
        return image && image->content == SourceImage::Content::Data && image->isHdr;
    };
    const auto normalize = [&](ImagePair& pair) {
        const DataScale scale(*pair[0], *pair[1], execution);
        normalizeData(pair, scale, execution);
        return scale.range();
    };
    if (isRawData(images[0]) && isRawData(images[1]) && images[0]->rgb.size() == images[1]->rgb.size())
        return normalize(images);
    std::optional<DataRange> range;
    for (SharedImage& image : images) {
        if (ImagePair twice{image, image}; isRawData(image)) {
            range = normalize(twice);
            image = twice[0];
        }
    }
    return range;
}

QImage thumbnailOf(const Comparison& comparison)
{
    ImagePair images{comparison.images()[comparison.images()[1] ? 1 : 0], {}};
    makeViewable(images, {1});
    const SourceImage* image = images[0].get();
    if (!image)
        return {};
    return toImage(picture(image->rgb, image->rgb.rect(), fittedSize(image->rgb.size(), {84, 48}),
                           image->isHdr ? std::optional(0.0) : std::nullopt));
}

} // namespace flipside::gui
