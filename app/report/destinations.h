#pragma once

#include "app/report/output_failures.h"
#include "app/report/report_folder.h"

namespace flipside {

/// Which pairs a report keeps full pictures of. Every pair keeps its thumbnails.
struct PicturePolicy {
    enum class Kind { All, Failing, Worst };

    Kind kind = Kind::All;
    int count = 0; ///< For Worst.
    bool exr = true;

    /// A flag for each of the run's pairs.
    std::vector<bool> select(const Run& run, const MetricInfo& lead) const;
    /// Takes the files that are not kept off a pair's list.
    void trim(PairAssets& assets, bool isSelected) const;
};

/// The files that sum a run up. An empty path is left out, and "-" is for the caller to print.
struct Destinations {
    QString report{};
    PicturePolicy pictures{};
    QString pdf{};
    int pdfPairs = 10;
    QString json{};
    QString csv{};
    QString junit{};

    /// Where the pairs' assets go: the report, a temporary folder for a PDF alone, or null.
    std::unique_ptr<ReportFolder> assetFolder(const Outputs& outputs) const;
    /// `pictures` for a report, or just those that a PDF alone shows.
    PicturePolicy neededPictures() const;

    /// Throws Error now for a file that could not be written later. A full disk is left for then.
    void check(const Outputs& outputs) const;
    /// Writes every file that it can. `folder` holds the assets if there is a report or a PDF.
    void write(Run& run, const std::vector<PairAssets>& assets, const ReportFolder* folder,
               const MetricRegistry& registry, const Outputs& outputs, OutputFailures& failures) const;
};

} // namespace flipside
