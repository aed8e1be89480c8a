#include "app/report/map_files.h"

#include "app/batch/results_json.h"
#include "app/io/write/exr_writer.h"
#include "app/io/write/pictures.h"
#include "app/io/write/png_writer.h"

#include <QJsonDocument>

#include "app/batch/settings_json.h"
#include <list>

namespace flipside {
namespace {

QString mapPath(const QString& folder, const Pair& pair, const MetricInfo& metric, const MapInfo& map,
                const char* extension)
{
    const bool isMain = &map == metric.map(MapInfo::Role::Error);
    return folder + u'/' + pair.fileStem() + u'.' + metric.id + (isMain ? QString() : u'.' + map.key) + extension;
}

template <typename Function>
Plane transformed(const Plane& plane, Function function)
{
    Plane result(plane.size());
    std::ranges::transform(plane.values(), result.values().begin(), function);
    return result;
}

QString compact(const QJsonObject& json)
{
    return QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact));
}

} // namespace

QStringList MapFolders::all() const
{
    QStringList folders{raw, heat, exposures};
    folders.removeAll(QString());
    return folders;
}

void writeMapFiles(const Comparison& comparison, const MapFolders& folders, const MetricRegistry& registry,
                   const Outputs& outputs, const Execution& execution)
{
    if (comparison.matte)
        writeMapFiles(*comparison.matte, folders, registry, outputs, execution);
    Pair pair = comparison.result.pair;
    if (comparison.isMatte)
        pair = {.name = pair.fileStem() + ".matte"};
    std::vector<std::function<void()>> writers;
    for (const auto& entry : comparison.measurements) {
        const MetricInfo& metric = requireMetric(registry, entry.first).info();
        for (const MapInfo& info : metric.maps) {
            const Plane* map = comparison.map(metric.id, &info);
            if (map && !folders.raw.isEmpty() && (info.isMain() || folders.details)) {
                writers.emplace_back([&, map] {
                    const ExrContent content{.channels = {{"Y", map}}, .pixelAspect = comparison.test().pixelAspect};
                    outputs.write(mapPath(folders.raw, pair, metric, info, ".exr"),
                                  [&](QIODevice& file) { writeExr(file, content, execution); });
                });
            }
            if (map && !folders.heat.isEmpty())
                writers.emplace_back([&, map] {
                    outputs.write(mapPath(folders.heat, pair, metric, info, ".png"),
                                  encodePng(heatMap(*map, info, execution), execution));
                });
        }
    }
    parallelFor(int(writers.size()), execution, [&](int i) { writers[i](); });
}

bool hasMapFiles(const PairResult& result, const MapFolders& folders, const MetricRegistry& registry)
{
    const qint64 inputs =
        std::max(FileStamp::of(result.pair.reference).statusChanged, FileStamp::of(result.pair.test).statusChanged);
    for (const auto& entry : result.metrics) {
        const MetricInfo& metric = requireMetric(registry, entry.first).info();
        const MapInfo* map = metric.map(MapInfo::Role::Error);
        for (const auto& [folder, extension] : {std::pair(folders.raw, ".exr"), {folders.heat, ".png"}}) {
            if (!map || folder.isEmpty())
                continue;
            if (const FileStamp stamp = FileStamp::of(mapPath(folder, result.pair, metric, *map, extension));
                stamp.size < 0 || stamp.modified < inputs)
                return false;
        }
    }
    return true;
}

void writeExposureStep(const Pair& pair, const MetricInfo& metric, const ExposureStep& step, const QString& folder,
                       const Outputs& outputs)
{
    const QString base =
        folder + u'/' + pair.fileStem() + u'.' + metric.id + QString::asprintf(".%03d.%+.2f.", step.index, step.stops);
    for (const auto& [image, name] : {std::pair(&step.reference, "reference.png"), {&step.test, "test.png"}})
        outputs.write(base + name, encodePng(picture(*image, image->rect(), image->size(), {})));
    if (const MapInfo* info = metric.map(MapInfo::Role::Error))
        outputs.write(base + "error.png", encodePng(heatMap(step.error, *info)));
}

void writeLayeredExr(QIODevice& device, const Comparison& comparison, const SettingsStack& settings,
                     const Execution& execution)
{
    const SourceImage& reference = comparison.reference();
    const SourceImage& test = comparison.test();
    ExrContent content{.origin = test.origin, .pixelAspect = test.pixelAspect};
    content.dataWindow = test.dataWindow | reference.dataWindow.translated(test.origin - reference.origin);
    content.attributes = {
        {"flipside/version", FLIPSIDE_VERSION},
        {"flipside/settings", compact(toJson(settings.forResult(comparison.result), settings.table()))},
        {"flipside/result", compact(toJson(comparison.result, {}))}};

    std::list<Plane> made;
    for (int c = 0; c < 3; ++c) {
        const QChar channel = QLatin1Char("RGB"[c]);
        Plane& difference = made.emplace_back(test.rgb.size());
        std::ranges::transform(test.rgb[c].values(), reference.rgb[c].values(), difference.values().begin(),
                               std::minus());
        content.channels.emplace_back(QString("reference.") + channel, &reference.rgb[c]);
        content.channels.emplace_back(QString("test.") + channel, &test.rgb[c]);
        content.channels.emplace_back(QString("difference.") + channel, &difference);
    }
    for (const auto& [image, name] : {std::pair(&reference, "reference.A"), {&test, "test.A"}}) {
        if (!image->alpha.isEmpty())
            content.channels.emplace_back(name, &image->alpha);
    }
    for (const auto& [id, score] : comparison.result.metrics) {
        const ExposureRange range = score.exposures;
        for (const MapInfo& info : requireMetric(settings.registry(), id).info().maps) {
            const Plane* map = comparison.map(id, &info);
            if (map && info.role == MapInfo::Role::Exposure)
                map = &made.emplace_back(transformed(*map, [&](float fraction) { return float(range.at(fraction)); }));
            if (map)
                content.channels.emplace_back(id + u'.' + info.key, map);
        }
    }
    for (const auto& [name, plane] : content.channels) {
        const bool isImage = name.startsWith("reference.") || name.startsWith("test.");
        if (isImage ? isExactInHalf(*plane) : isInHalfRange(*plane))
            content.halfChannels << name;
    }
    writeExr(device, content, execution);
}

} // namespace flipside
