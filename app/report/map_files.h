#pragma once

#include "app/compare/engine.h"
#include "app/io/write/outputs.h"

namespace flipside {

/// Folders for files named after each pair. An empty one is left out.
struct MapFolders {
    QString raw{};        ///< NAME.METRIC.exr
    QString heat{};       ///< NAME.METRIC.png and NAME.METRIC.exposure.png
    QString exposures{};  ///< NAME.METRIC.INDEX.STOPS.{reference,test,error}.png
    bool details = false; ///< Adds NAME.METRIC.MAP.* for every other map.

    QStringList all() const;
};

void writeMapFiles(const Comparison& comparison, const MapFolders& folders, const MetricRegistry& registry,
                   const Outputs& outputs, const Execution& execution);

/// Whether the main files of an earlier result are there, and newer than its inputs.
bool hasMapFiles(const PairResult& result, const MapFolders& folders, const MetricRegistry& registry);

void writeExposureStep(const Pair& pair, const MetricInfo& metric, const ExposureStep& step, const QString& folder,
                       const Outputs& outputs);

/// Both images, their signed difference and every map as layers, with the windows of the test and the pair's settings
/// in the header.
void writeLayeredExr(QIODevice& device, const Comparison& comparison, const SettingsStack& settings,
                     const Execution& execution);

} // namespace flipside
