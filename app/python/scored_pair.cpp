#include "app/python/scored_pair.h"

#include "app/io/write/png_writer.h"

#include <cmath>
#include <cstring>

namespace flipside::python {
namespace {

constexpr QSize previewBounds(480, 480);
constexpr int previewGap = 4;

void outline(Picture& picture, const QRect& box)
{
    const QRect area = box & QRect(QPoint(), picture.size);
    for (int y = area.top(); y <= area.bottom(); ++y) {
        const bool isEdge = y == area.top() || y == area.bottom();
        for (int x = area.left(); x <= area.right(); x += isEdge ? 1 : std::max(1, area.width() - 1))
            std::copy_n(std::array<uint8_t, 3>{0, 230, 255}.data(), 3, picture.row(y) + ptrdiff_t(3) * x);
    }
}

} // namespace

ScoredPair::ScoredPair(const Comparison& comparison, const MetricRegistry& registry) : result_(comparison.result)
{
    addMaps(comparison, {}, registry);
    if (comparison.matte)
        addMaps(*comparison.matte, "matte.", registry);
}

void ScoredPair::addMaps(const Comparison& comparison, const QString& prefix, const MetricRegistry& registry)
{
    for (const auto& [id, measurement] : comparison.measurements) {
        const MetricInfo& metric = requireMetric(registry, id).info();
        for (const MapInfo& info : metric.maps) {
            const bool isMain = &info == metric.map(MapInfo::Role::Error);
            if (const Plane* plane = comparison.map(id, &info))
                maps_.push_back({prefix + id + (isMain ? QString() : u'.' + info.key), {measurement, plane}, &info});
        }
    }
}

const ScoredPair::Map& ScoredPair::map(const QString& name) const
{
    const auto found = std::ranges::find(maps_, name, &Map::name);
    if (found == maps_.end())
        throw Error(Text::verbatim("there is no map '%1'").arg(name));
    return *found;
}

void ScoredPair::illustrate(const Comparison& comparison, const MetricInfo& lead, const Execution& execution)
{
    regions_ = findCrops(comparison, lead, execution);
    const QRect whole(QPoint(), result_.size);
    const QSize size = fittedSize(result_.size, previewBounds);
    const bool isOfMatte = !regions_.empty() && regions_.front().isOfMatte;
    const Comparison& subject = isOfMatte ? *comparison.matte : comparison;
    const std::optional<double> exposure = subject.result.hdr ? std::optional(pictureExposure(result_)) : std::nullopt;
    const MapInfo* info = lead.map(MapInfo::Role::Error);
    const Plane* error = subject.map(lead.id, info);
    const int count = error ? 3 : 2;
    Picture& strip =
        strip_.emplace(QSize(count * (size.width() + previewGap) - previewGap, size.height()), std::nullopt);
    std::memset(strip.row(0), 128, strip.data.size());
    parallelFor(count, execution, [&](int i) {
        Picture panel = i == 2 ? inFullColor(heatMap(shrunk(*error, whole, size), *info), palette(ColorMap::Magma))
                               : picture(subject.prepared.scored[i]->rgb, whole, size, exposure);
        const double scale = double(size.width()) / whole.width();
        for (size_t n = 0; i == 2 && n < regions_.size(); ++n) {
            const QRectF box = regions_[n].region;
            outline(panel, QRectF(scale * box.topLeft(), scale * box.size()).toAlignedRect());
        }
        for (int y = 0; y < size.height(); ++y)
            std::copy_n(panel.row(y), panel.rowBytes(), strip.row(y) + ptrdiff_t(3) * i * (size.width() + previewGap));
    });
}

QByteArray ScoredPair::preview() const
{
    return strip_ ? encodePng(*strip_) : QByteArray();
}

Buffer inMagma(const Plane& error, const Execution& execution)
{
    // A fourth float lets each colour be copied in one move; the next pixel overwrites it.
    std::array<std::array<float, 4>, 256> colors{};
    for (size_t i = 0; i < exactMagma().size(); ++i)
        colors[i / 3][i % 3] = float(exactMagma()[i]);
    const Picture indices = heatMap(error, {}, execution);
    Buffer result(3 * error.bytes());
    parallelRows(error.height(), 64, execution, [&](int first, int end) {
        float* out = result.as<float>() + ptrdiff_t(3) * first * error.width();
        const uint8_t* last = indices.row(end) - 1;
        for (const uint8_t* index = indices.row(first); index != last; ++index, out += 3)
            std::memcpy(out, colors[*index].data(), sizeof(colors[0]));
        std::copy_n(colors[*last].data(), 3, out);
    });
    return result;
}

Buffer interleaved(const SourceImage& image, const Execution& execution)
{
    const ptrdiff_t channels = image.alpha.isEmpty() ? 3 : 4;
    const ptrdiff_t width = image.rgb.width();
    Buffer result(channels * image.rgb[0].bytes());
    parallelRows(image.rgb.height(), 64, execution, [&](int first, int end) {
        for (int y = first; y < end; ++y) {
            for (int c = 0; c < channels; ++c) {
                const float* in = (c < 3 ? image.rgb[c] : image.alpha).row(y);
                float* out = result.as<float>() + y * width * channels + c;
                for (ptrdiff_t x = 0; x < width; ++x)
                    out[x * channels] = in[x];
                for (ptrdiff_t x = 0; image.nonFinite.pixelCount() > 0 && x < width; ++x) {
                    const std::array byKind{in[x], HUGE_VALF, -HUGE_VALF, NAN};
                    out[x * channels] = byKind[size_t(image.nonFinite.at(y * width + x, c))];
                }
            }
        }
    });
    return result;
}

} // namespace flipside::python
