#pragma once

#include "app/compare/pairing/pairing.h"
#include "app/compare/treatment.h"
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

    bool operator==(const Threshold&) const = default;
};

/// A long option of the command line with all of its values, or the same as a key of a rules file.
struct Option {
    QString name{};
    QStringList values{};

    bool operator==(const Option&) const = default;
};

using Options = std::vector<Option>;

/// Options for the pairs whose name fits a glob.
struct Rule {
    QString match{};
    Options options{};

    bool operator==(const Rule&) const = default;
};

/// The content of a flipside.toml, with its paths made whole.
struct RulesFile {
    QString path{};
    Options options{};
    std::vector<Rule> rules{};

    bool operator==(const RulesFile&) const = default;
};

enum class Mode { Auto, Ldr, Hdr };

/// Everything that decides a pair's result, apart from its files.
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
    std::vector<Rule> rules{};
    RulesFile file{};          ///< As it was read. Its options are among the above, unless others overrode them.
    QStringList maskDigests{}; ///< Of masks(), when the run began.
    ViewChoice view{};         ///< If it names a view, the scores are taken through that.
    bool resize = false;       ///< A test of the reference's shape is brought to its size.

    /// Null if the scores go through no view. Throws Error.
    std::shared_ptr<const ColorView> scoringView() const;

    /// The numbers of the rules that apply to a pair, from 0.
    std::vector<int> rulesFor(const Pair& pair) const;
    QStringList matchesOf(const std::vector<int>& numbers) const;
    /// These settings once those rules are applied. They have no rules left.
    Settings withRules(const std::vector<int>& numbers, const MetricRegistry& registry) const;
    /// Whether any limit holds once those rules are applied.
    bool hasLimit(const std::vector<int>& numbers) const;
    /// Those of the top level, and then those of each rule.
    std::vector<Threshold> allThresholds(const MetricRegistry& registry) const;
    QStringList masks() const;
    /// Whether one of the metrics needs the frame before.
    bool looksBack(const MetricRegistry& registry) const;
    /// Adds the metrics that are off by default and have a limit.
    void runLimitedMetrics(const MetricRegistry& registry);

    PairingOptions pairing() const { return {alignStart, allLayers, masks()}; }
    bool normalizesData() const { return normalizeData || allLayers; }
    bool normalizes(const SourceImage& image) const
    {
        return image.content == SourceImage::Content::Data && normalizesData();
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
    /// Throws Error for a colour space that is unknown here. Returns what identifies the OpenColorIO config, if the
    /// names need one.
    QString checkColorSpaces() const;

    /// On the limits that can never fail, or that point the wrong way.
    std::vector<Warning> doubtfulLimits(const MetricRegistry& registry) const;

    bool operator==(const Settings&) const = default;
};

/// The names of Backend's and Mode's values, in their order.
inline const QStringList backendNames{"auto", "gl", "cpu"};
inline const QStringList modeNames{"auto", "ldr", "hdr"};

/// The ids of the metrics that are on by default.
QStringList defaultMetrics(const MetricRegistry& registry);

/// Throws an Error that lists the loaded metrics.
const Metric& requireMetric(const MetricRegistry& registry, const QString& id);

} // namespace flipside
