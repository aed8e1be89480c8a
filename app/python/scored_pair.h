#pragma once

#include "app/compare/engine.h"
#include "app/io/write/pictures.h"
#include "app/report/pair_assets.h"

namespace flipside::python {

/// What is kept of a comparison for Python: its maps, but not its images, which are several times as large.
class ScoredPair {
public:
    struct Map {
        QString name; ///< "flip", "flip.exposure" or "matte.flip".
        std::shared_ptr<const Plane> plane;
        const MapInfo* info;
    };

    ScoredPair(const Comparison& comparison, const MetricRegistry& registry);

    /// Finds the worst regions, and pictures the pair.
    void illustrate(const Comparison& comparison, const MetricInfo& lead, const Execution& execution);

    const PairResult& result() const { return result_; }
    const std::vector<Map>& maps() const { return maps_; }
    const std::vector<Crop>& regions() const { return regions_; }
    /// Throws Error.
    const Map& map(const QString& name) const;
    /// A PNG of the reference, the test and the lead metric's map in a row, with the regions boxed. Empty unless
    /// illustrated.
    QByteArray preview() const;

private:
    void addMaps(const Comparison& comparison, const QString& prefix, const MetricRegistry& registry);

    PairResult result_;
    std::vector<Map> maps_;
    std::vector<Crop> regions_;
    std::optional<Picture> strip_;
};

/// Floats, three to a pixel, from the unrounded table.
Buffer inMagma(const Plane& error, const Execution& execution);

/// Floats: RGB, and alpha after each if the image has it. NaN and infinity are back in their places.
Buffer interleaved(const SourceImage& image, const Execution& execution);

} // namespace flipside::python
