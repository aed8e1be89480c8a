#pragma once

#include "app/batch/review.h"
#include "app/batch/verdict.h"
#include "app/compare/engine.h"
#include "metrics/pooling/statistics.h"

#include <QJsonObject>

namespace flipside {

/// One of a pair's worst regions.
struct Crop {
    QRect region;
    QRect area; ///< The region and its surroundings, as pictured.
    double value = 0;
    std::optional<double> exposure; ///< For HDR, where the error shows.
    bool isOfMatte = false;
    std::optional<QPoint> nonFinite{}; ///< The NaN or infinite pixel for which it was chosen.
};

/// What a report holds of a pair beyond its result.
struct PairAssets {
    QString folder{}; ///< Below the report's `pairs` folder.
    QStringList files{};
    Visibility visibility = Visibility::Unknown;
    std::vector<Crop> crops{};
    std::vector<double> histogram{};
    double exposure = 0; ///< Of the pictures of an HDR pair.
    double pixelAspect = 1;
    PairReview review{}; ///< The crops of its notes are note-N-*.png.
    QString view{};      ///< That its pictures went through, if not the tone curve.

    bool hasPictures() const { return files.contains("test.png"); }
    QJsonObject toJson() const;
    static PairAssets fromJson(const QJsonObject& json);
};

struct AssetChoice {
    bool pictures = true;
    bool crops = true;
    bool extras = true; ///< With the pictures: the exposure slider's data, and the maps of every metric.
    bool exr = true;
    const ColorView* view = nullptr; ///< For the pictures of HDR colour. They then have no exposure slider.
};

using AssetWriter = std::function<void(const QString& name, const std::function<void(QIODevice&)>& fill)>;

/// Makes the thumbnails and whatever else is chosen, or previews of a pair that could not be compared. `write` is
/// called from several threads.
PairAssets makeAssets(const Comparison& comparison, const SettingsStack& settings, AssetChoice choice,
                      const AssetWriter& write, const Execution& execution);

/// Adds the crop around a note, numbered from 1. `comparison` is of the note's layer.
void addNoteAssets(PairAssets& assets, int number, const Comparison& comparison, const MetricInfo& lead,
                   const ColorView* view, const AssetWriter& write);

/// In the order in which they are given room.
enum class AssetKind { Note, Thumbnail, Preview, Crop, Picture, Exr };
AssetKind kindOf(const QString& file);

/// Browsers refuse much larger pictures.
constexpr QSize pictureBounds(8192, 8192);

/// The exposure at which an HDR pair is pictured: 0, or the nearest at which it was judged.
double pictureExposure(const PairResult& result);

/// A pair's worst regions, the worst first.
std::vector<Crop> findCrops(const Comparison& comparison, const MetricInfo& lead, const Execution& execution);

} // namespace flipside
