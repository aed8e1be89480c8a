#pragma once

#include "app/compare/pairing/pairing.h"
#include "app/compare/settings/treatment.h"
#include "app/io/color/color_config.h"
#include "app/io/source_image.h"
#include "metrics/api/registry.h"

namespace flipside {

/// A limit on one value of one metric.
struct Threshold {
    enum class Side { Above, Below };

    QString metric{};
    QString value{};
    Side failsWhen = Side::Above;
    double limit = 0;

    /// Reads "flip.mean=0.05". Throws an Error that names the valid choices.
    static Threshold parse(const QString& text, Side failsWhen, const MetricRegistry& registry);
    QString toString() const;
    /// Whether it is on the same value and side.
    bool replaces(const Threshold& other) const
    {
        return metric == other.metric && value == other.value && failsWhen == other.failsWhen;
    }

    bool operator==(const Threshold&) const = default;
};

enum class Mode { Auto, Ldr, Hdr };

/// Further folders of references. Each is laid out like the folder of the rules file that names it, or else like the
/// reference folder.
struct OtherReferences {
    QStringList folders{};
    QString toReferences{}; ///< These two are that RulesFile's.
    QString subfolder{};

    bool operator==(const OtherReferences&) const = default;
};

/// Everything that decides one pair's result, apart from its files. A SettingsStack makes it.
struct Settings {
    QStringList metrics{};
    QMap<QString, Parameters> parameters{}; ///< By metric, as the user gave them.
    Backend backend = Backend::Auto;
    Mode mode = Mode::Auto;
    ReadOptions read{};
    bool alignStart = false;
    bool lockExposures = false;
    QMap<QString, Parameters> locked{}; ///< What locking made of `parameters`. It applies to HDR pairs.
    std::vector<Threshold> thresholds{};
    bool allLayers = false;
    bool normalizeData = false;
    std::array<QString, 2> forcedSpaces{}; ///< The colour spaces of the reference and the test, whatever they say.
    Treatments treatments{};
    std::vector<QRect> ignoredRegions{};
    QString ignoredMask{};
    ViewChoice view{};        ///< If it names a view, the scores are taken through that.
    bool resize = false;      ///< A test of the reference's shape is brought to its size.
    std::vector<int> rules{}; ///< The numbers of the rules that went into it.
    OtherReferences otherReferences{};
    /// Whether the causes of a difference are looked for. Unset, they are where a person will read them.
    std::optional<bool> explain{};

    /// Null if the scores go through no view. Throws Error.
    std::shared_ptr<const ColorView> scoringView() const;

    /// What a finding on a pair counts as. Under any limit, `unscored` fails unless it is treated by that name.
    Outcome outcomeOf(const QString& code) const;

    /// Whether one of the metrics needs the frame before.
    bool looksBack(const MetricRegistry& registry) const;

    bool normalizesData() const { return normalizeData || allLayers; }
    bool normalizes(const SourceImage& image) const
    {
        return image.content == SourceImage::Content::Data ? normalizesData()
                                                           : normalizeData && image.colorSpace.isData;
    }
    bool picturesAsIds(const SourceImage& image) const
    {
        return !image.ids.empty() && (image.content == SourceImage::Content::Data || normalizesData());
    }
    /// How to read the reference (0) or the test (1) of a pair.
    ReadOptions readOptions(const Pair& pair, int side) const;

    Parameters parametersFor(const QString& metric, bool hdr) const;

    /// The first metric, which ranks the pairs and is pictured in reports.
    const MetricInfo& leadMetric(const MetricRegistry& registry) const;

    /// Throws Error for a metric that is not loaded, a bad parameter, or a threshold on a metric that does not run.
    void check(const MetricRegistry& registry) const;
    /// Throws Error for a colour space or a view that is unknown here.
    void checkColorSpaces() const;

    /// Of the mask's content. Empty if there is no mask.
    QString maskDigest() const;
    /// Of the OpenColorIO config, and of the files that it loads for this pair. Empty if the scores need no config.
    QString colorDigest(const Pair& pair) const;

    bool operator==(const Settings&) const = default;
};

/// On the limits that can never fail, or that point the wrong way.
std::vector<Warning> doubtfulLimits(const std::vector<Threshold>& limits, const MetricRegistry& registry);

/// The ids of the metrics that are on by default.
QStringList defaultMetrics(const MetricRegistry& registry);

/// Throws an Error that lists the loaded metrics.
const Metric& requireMetric(const MetricRegistry& registry, const QString& id);

} // namespace flipside
