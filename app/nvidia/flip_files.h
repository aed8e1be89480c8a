#pragma once

#include "app/compare/engine.h"
#include "app/io/write/outputs.h"
#include "app/nvidia/flip_options.h"

namespace flipside::nvidia {

/// The exposures as that tool has them, in single precision. Its file names hold them to six decimals.
struct Exposures {
    float start = 0;
    float stop = 0;
    int count = 0; ///< 0 for LDR.

    /// `automatic` is what the metric would pick. The start may come out above the stop.
    static Exposures of(const FlipOptions& options, const ExposureRange& automatic);
    float at(int index) const { return count > 1 ? start + float(index) * ((stop - start) / float(count - 1)) : start; }
};

/// The six statistics, each under the label that the output, the text file and the CSV give it.
std::vector<std::pair<QString, QString>> statisticsOf(const Score& score);

/// The files that NVIDIA's flip writes for one test, under its names. Failures throw Error.
class FlipFiles {
public:
    FlipFiles(const FlipOptions& options, const QString& test, Exposures exposures, const Outputs& outputs,
              const Execution& execution);

    /// The test as the output and the CSV name it. That tool puts the basename in place of its name.
    QString shownTest() const;
    QString errorMapPath() const { return pathOf(named(options_.basename, "flip." + description_) + ".png"); }
    QString exposureMapPath() const;

    void writeStep(const ExposureStep& step) const;
    /// The maps, the text file and the row of the CSV.
    void write(const Comparison& comparison) const;
    /// Of this test's comparison, which comes last, and perhaps of one before it. It needs PdfModule's application.
    void writeHistogram(const std::vector<const Comparison*>& comparisons, const MapInfo& info) const;

private:
    QString named(const QString& withBasename, const QString& without) const;
    QString pathOf(const QString& name) const;
    void writeError(const QString& path, const Plane& error) const;

    const FlipOptions& options_;
    const QString test_;
    const Exposures exposures_;
    const Outputs& outputs_;
    const Execution execution_;
    QString viewer_;      ///< ".67ppd"
    QString conditions_;  ///< That, and ".ldr" or the tone mapper and the exposures.
    QString description_; ///< The reference's name and the test's, and that.
};

} // namespace flipside::nvidia
