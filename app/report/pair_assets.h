#pragma once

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
};

/// Unseen is a difference in what the metric does not look at, such as negative values.
enum class Visibility { Unknown, None, Subtle, Visible, Unseen };

/// What a report holds of a pair beyond its result.
struct PairAssets {
    QString folder{}; ///< Below the report's `pairs` folder.
    QStringList files{};
    Visibility visibility = Visibility::Unknown;
    std::vector<Crop> crops{};
    std::vector<double> histogram{};
    double exposure = 0; ///< Of the pictures of an HDR pair.
    double pixelAspect = 1;

    bool hasPictures() const { return files.contains("test.png"); }
    QJsonObject toJson() const;
    static PairAssets fromJson(const QJsonObject& json);
};

struct AssetChoice {
    bool pictures = true;
    bool exposureSlider = true;
    bool exr = true;
};

using AssetWriter = std::function<void(const QString& name, const std::function<void(QIODevice&)>& fill)>;

/// Makes the thumbnails, and whatever else is chosen, of a pair that was compared. `write` is called from several
/// threads.
PairAssets makeAssets(const Comparison& comparison, const Settings& settings, const MetricRegistry& registry,
                      AssetChoice choice, const AssetWriter& write, const Execution& execution);

inline bool isThumbnail(const QString& file)
{
    return file.startsWith("thumb-");
}

} // namespace flipside
