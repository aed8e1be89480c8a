#pragma once

#include "app/compare/pairing/pairing.h"
#include "app/compare/treatment.h"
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

    PairingOptions pairing() const { return {alignStart, allLayers}; }
    bool normalizesData() const { return normalizeData || allLayers; }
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

/// Throws an Error that lists the loaded metrics.
const Metric& requireMetric(const MetricRegistry& registry, const QString& id);

} // namespace flipside
