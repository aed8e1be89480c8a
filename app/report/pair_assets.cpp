#include "app/report/pair_assets.h"

#include "app/batch/rating.h"
#include "app/io/write/pictures.h"
#include "app/io/write/png_writer.h"
#include "app/report/hdr_script.h"
#include "app/report/map_files.h"
#include "metrics/pooling/regions.h"

#include <QIODevice>
#include <QJsonArray>

#include <cmath>

namespace flipside {
namespace {

constexpr QSize thumbnailBounds(192, 108);
constexpr QSize previewBounds(640, 480);
constexpr int cropSide = 2 * tileSide;
constexpr int cropCount = 3;

QJsonArray rectToJson(const QRect& rect)
{
    return {rect.x(), rect.y(), rect.width(), rect.height()};
}
QRect rectFromJson(const QJsonValue& json)
{
    return {json[0].toInt(), json[1].toInt(), json[2].toInt(), json[3].toInt()};
}

QRect surroundings(const QRect& region, QSize image)
{
    const QSize size = QSize(cropSide, cropSide).boundedTo(image);
    return {QPoint(std::clamp(region.center().x() + 1 - cropSide / 2, 0, image.width() - size.width()),
                   std::clamp(region.center().y() + 1 - cropSide / 2, 0, image.height() - size.height())),
            size};
}

/// Such a map says what the first metric's cannot, so every report has it.
bool showsSign(const Plane& map, const MapInfo& info)
{
    return info.role == MapInfo::Role::SignedError && std::ranges::any_of(map.values(), std::identity());
}

class AssetMaker {
public:
    AssetMaker(const Comparison& comparison, const MetricInfo& lead, const ColorView* view)
        : view_(comparison.result.hdr ? view : nullptr), comparison_(comparison), result_(comparison.result),
          lead_(lead), errorInfo_(lead.map(MapInfo::Role::Error)), error_(comparison.map(lead.id, errorInfo_)),
          whole_(QPoint(), result_.size)
    {
        assets.pixelAspect = comparison.test().pixelAspect;
        assets.view = view_ ? view_->name() : QString();
        assets.exposure = pictureExposure(result_);
    }

    void analyse(const Execution& execution)
    {
        if (!error_)
            return;
        assets.crops = findCrops(comparison_, lead_, execution);
        assets.visibility = visibilityOf(comparison_, lead_, execution);
        for (const double height : weightedHistogram(*error_, *errorInfo_, whole_))
            assets.histogram.push_back(QString::number(height, 'g', 4).toDouble());
    }

    void addThumbnails()
    {
        const QSize size = fittedSize(result_.size, thumbnailBounds);
        addPicture("thumb-test.png", comparison_.test().rgb, whole_, size, wholeExposure());
        if (error_)
            addMap("thumb-error.png",
                   *subjectOf(assets.crops.empty() ? Crop() : assets.crops[0]).map(lead_.id, errorInfo_), *errorInfo_,
                   whole_, size);
    }

    void addPictures(const MetricRegistry& registry, bool ofEveryMetric)
    {
        const QSize size = fittedSize(result_.size, pictureBounds);
        addPicture("reference.png", comparison_.reference().rgb, whole_, size, wholeExposure());
        addPicture("test.png", comparison_.test().rgb, whole_, size, wholeExposure());
        for (const auto& entry : comparison_.measurements) {
            for (const MapInfo& info : requireMetric(registry, entry.first).info().maps) {
                if (const Plane* map = comparison_.map(entry.first, &info);
                    map && (ofEveryMetric || entry.first == lead_.id || showsSign(*map, info)))
                    addMap(entry.first + u'.' + info.key + ".png", *map, info, whole_, size);
            }
        }
        if (const Plane* matte = comparison_.matte ? comparison_.matte->map(lead_.id, errorInfo_) : nullptr)
            addMap("matte.png", *matte, *errorInfo_, whole_, size);
    }

    void addCrops()
    {
        for (size_t i = 0; i < assets.crops.size(); ++i) {
            const Crop& crop = assets.crops[i];
            const QString base = QStringLiteral("crop-%1-").arg(i + 1);
            const Comparison& subject = subjectOf(crop);
            addPicture(base + "reference.png", subject.reference().rgb, crop.area, crop.area.size(), crop.exposure);
            addPicture(base + "test.png", subject.test().rgb, crop.area, crop.area.size(), crop.exposure);
            addMap(base + "error.png", *subject.map(lead_.id, errorInfo_), *errorInfo_, crop.area, crop.area.size());
            if (crop.exposure && !view_)
                add(base + "radiance.js", [&subject, area = crop.area](QIODevice& file) {
                    file.write(exactHdrScript(subject.reference().rgb, subject.test().rgb, area));
                });
        }
    }

    void add(const QString& name, std::function<void(QIODevice&)> fill)
    {
        assets.files << name;
        fillers.push_back(std::move(fill));
    }

    PairAssets assets;
    std::vector<std::function<void(QIODevice&)>> fillers;

private:
    const Comparison& subjectOf(const Crop& crop) const { return crop.isOfMatte ? *comparison_.matte : comparison_; }
    std::optional<double> wholeExposure() const { return result_.hdr ? std::optional(assets.exposure) : std::nullopt; }

    void addPicture(const QString& name, const Image& image, QRect area, QSize size, std::optional<double> exposure)
    {
        const IgnoredArea* ignored = kindOf(name) == AssetKind::Crop ? nullptr : comparison_.prepared.ignored.get();
        add(name, [&image, area, size, exposure, ignored, view = exposure ? view_ : nullptr](QIODevice& file) {
            Picture shown = picture(image, area, size, exposure, view);
            if (ignored)
                ignored->hatch(shown);
            file.write(encodePng(shown));
        });
    }

    void addMap(const QString& name, const Plane& map, const MapInfo& info, QRect area, QSize size)
    {
        add(name, [&map, &info, area, size](QIODevice& file) {
            file.write(encodePng(heatMap(shrunk(map, area, size), info)));
        });
    }

    const ColorView* view_;
    const Comparison& comparison_;
    const PairResult& result_;
    const MetricInfo& lead_;
    const MapInfo* errorInfo_;
    const Plane* error_;
    QRect whole_;
};

PairAssets makePreviews(const Comparison& comparison, const ColorView* view, const AssetWriter& write)
{
    PairAssets assets;
    for (const auto& [image, name] :
         {std::pair(comparison.decoded[0].get(), "reference.png"), {comparison.decoded[1].get(), "test.png"}}) {
        if (!image)
            continue;
        const Image& rgb = image->rgb;
        const std::optional<double> exposure = image->isHdr ? std::optional(0.0) : std::nullopt;
        for (const auto& [prefix, bounds] : {std::pair("thumb-", thumbnailBounds), {"preview-", previewBounds}}) {
            const QByteArray png = encodePng(
                picture(rgb, rgb.rect(), fittedSize(rgb.size(), bounds), exposure, exposure ? view : nullptr));
            assets.files << QString(prefix) + name;
            write(assets.files.back(), [&](QIODevice& file) { file.write(png); });
        }
    }
    return assets;
}

} // namespace

AssetKind kindOf(const QString& file)
{
    return file.startsWith("note-")      ? AssetKind::Note
           : file.startsWith("thumb-")   ? AssetKind::Thumbnail
           : file.startsWith("preview-") ? AssetKind::Preview
           : file.startsWith("crop-")    ? AssetKind::Crop
           : file == "layers.exr"        ? AssetKind::Exr
                                         : AssetKind::Picture;
}

double pictureExposure(const PairResult& result)
{
    for (const auto& entry : result.metrics) {
        if (const ExposureRange& range = entry.second.exposures; range.count > 0)
            return std::clamp(0.0, range.start, std::max(range.start, range.stop));
    }
    return 0;
}

std::vector<Crop> findCrops(const Comparison& comparison, const MetricInfo& lead, const Execution& execution)
{
    const PairResult& result = comparison.result;
    const MapInfo* info = lead.map(MapInfo::Role::Error);
    const Plane* error = comparison.map(lead.id, info);
    if (!error)
        return {};
    const std::optional<double> usual = result.hdr ? std::optional(pictureExposure(result)) : std::nullopt;
    const Plane* exposures = comparison.map(lead.id, lead.map(MapInfo::Role::Exposure));
    std::vector<Crop> crops;
    for (const Region& region : worstRegions(*error, *info, cropCount, execution)) {
        crops.push_back({region.rect, surroundings(region.rect, result.size), region.value, usual});
        if (exposures)
            crops.back().exposure =
                result.metrics.at(lead.id).exposures.at(dominantExposure(*error, *info, *exposures, region.rect));
    }
    if (const Plane* matte = comparison.matte ? comparison.matte->map(lead.id, info) : nullptr) {
        for (const Region& region : worstRegions(*matte, *info, cropCount, execution))
            crops.push_back({region.rect, surroundings(region.rect, result.size), region.value, {}, true});
        std::ranges::stable_sort(crops, std::greater(),
                                 [&](const Crop& crop) { return info->severity(float(crop.value)); });
    }
    if (const std::optional<QPoint> pixel = result.newNonFinite) {
        const QRect region = QRect(*pixel - QPoint(tileSide, tileSide) / 2, QSize(tileSide, tileSide)) & error->rect();
        std::erase_if(crops, [&](const Crop& crop) { return !crop.isOfMatte && crop.region.contains(*pixel); });
        crops.insert(crops.begin(), {region, surroundings(region, result.size),
                                     summarize(*error, region, execution).mean, usual, false, pixel});
    }
    crops.resize(std::min<size_t>(crops.size(), cropCount));
    return crops;
}

PairAssets makeAssets(const Comparison& comparison, const SettingsStack& settings, AssetChoice choice,
                      const AssetWriter& write, const Execution& execution)
{
    if (!comparison.result.isCompared())
        return makePreviews(comparison, choice.view, write);
    choice.view = comparison.viewForPictures(choice.view);
    AssetMaker maker(comparison, settings.leadMetric(), choice.view);
    maker.analyse(execution);
    if (choice.pictures && choice.exr)
        maker.add("layers.exr", [&](QIODevice& file) { writeLayeredExr(file, comparison, settings, execution); });
    if (choice.pictures && choice.extras && comparison.result.hdr && !choice.view) {
        maker.add("reference.js", [&](QIODevice& file) { file.write(hdrScript(comparison.reference().rgb)); });
        maker.add("test.js", [&](QIODevice& file) { file.write(hdrScript(comparison.test().rgb)); });
    }
    if (choice.pictures)
        maker.addPictures(settings.registry(), choice.extras);
    if (choice.pictures || choice.crops)
        maker.addCrops();
    maker.addThumbnails();
    parallelFor(int(maker.fillers.size()), execution,
                [&](int i) { write(maker.assets.files.at(i), maker.fillers[i]); });
    return maker.assets;
}

void addNoteAssets(PairAssets& assets, int number, const Comparison& comparison, const MetricInfo& lead,
                   const ColorView* view, const AssetWriter& write)
{
    const ReviewNote& note = assets.review.notes.at(number - 1);
    const auto add = [&](const char* part, const Picture& shown) {
        assets.files << QStringLiteral("note-%1-%2.png").arg(number).arg(part);
        write(assets.files.back(), [&](QIODevice& file) { file.write(encodePng(shown)); });
    };
    const auto areaIn = [&](QSize size) { return surroundings(QRect(note.pixel, QSize(1, 1)), size); };
    for (const auto& [image, part] :
         {std::pair(comparison.images()[0].get(), "reference"), {comparison.images()[1].get(), "test"}}) {
        if (const QRect area = image ? areaIn(image->rgb.size()) : QRect(); image)
            add(part, picture(image->rgb, area, area.size(), image->isHdr ? std::optional(note.exposure) : std::nullopt,
                              image->isHdr ? comparison.viewForPictures(view) : nullptr));
    }
    const MapInfo* info = lead.map(MapInfo::Role::Error);
    if (const Plane* error = comparison.map(lead.id, info))
        add("error", heatMap(shrunk(*error, areaIn(error->size()), areaIn(error->size()).size()), *info));
}

QJsonObject PairAssets::toJson() const
{
    QStringList sortedFiles = files;
    sortedFiles.sort();
    QJsonArray cropList;
    for (const Crop& crop : crops)
        cropList << QJsonObject{
            {"region", rectToJson(crop.region)},
            {"area", rectToJson(crop.area)},
            {"value", crop.value},
            {"matte", crop.isOfMatte},
            {"non_finite", crop.nonFinite ? QJsonArray{crop.nonFinite->x(), crop.nonFinite->y()} : QJsonValue()},
            {"exposure", crop.exposure ? QJsonValue(*crop.exposure) : QJsonValue()}};
    QJsonArray bins;
    for (const double height : histogram)
        bins << height;
    return {{"folder", folder},
            {"files", QJsonArray::fromStringList(sortedFiles)},
            {"visibility", int(visibility)},
            {"crops", cropList},
            {"histogram", bins},
            {"exposure", exposure},
            {"pixel_aspect", pixelAspect},
            {"review", review.toJson()},
            {"view", view}};
}

PairAssets PairAssets::fromJson(const QJsonObject& json)
{
    PairAssets assets{.folder = json["folder"].toString(),
                      .files = json["files"].toVariant().toStringList(),
                      .visibility = Visibility(std::clamp(json["visibility"].toInt(), 0, int(Visibility::Unseen))),
                      .exposure = json["exposure"].toDouble(),
                      .pixelAspect = json["pixel_aspect"].toDouble(1),
                      .review = PairReview::fromJson(json["review"].toObject()),
                      .view = json["view"].toString()};
    // These names are copied and deleted, so none may lead out of the pair's folder.
    assets.files.removeIf(
        [](const QString& name) { return name.contains(u'/') || name.contains(u'\\') || name.startsWith(u'.'); });
    for (const QJsonValue crop : json["crops"].toArray())
        assets.crops.push_back({rectFromJson(crop["region"]), rectFromJson(crop["area"]), crop["value"].toDouble(),
                                crop["exposure"].isDouble() ? std::optional(crop["exposure"].toDouble()) : std::nullopt,
                                crop["matte"].toBool(),
                                crop["non_finite"].isArray() ? std::optional(QPoint(crop["non_finite"][0].toInt(),
                                                                                    crop["non_finite"][1].toInt()))
                                                             : std::nullopt});
    for (const QJsonValue height : json["histogram"].toArray())
        assets.histogram.push_back(height.toDouble());
    return assets;
}

} // namespace flipside
