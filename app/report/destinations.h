#pragma once

#include "app/report/map_files.h"
#include "app/report/output_failures.h"
#include "app/report/sizes.h"

namespace flipside {

/// Which pairs a report keeps full pictures of. Every pair keeps its thumbnails.
struct PicturePolicy {
    enum class Kind { All, Failing, Worst };

    Kind kind = Kind::All;
    int count = 0; ///< For Worst.
    bool exr = true;
    int room = std::numeric_limits<int>::max(); ///< For how many pairs a size limit leaves room.
    bool cropsOfAll = false;
    bool winnerFirst = false;

    /// How many pairs can be selected.
    int most() const { return kind == Kind::Worst ? std::min(count, room) : room; }
    /// A flag for each of the run's pairs.
    std::vector<bool> select(const Run& run, const MetricInfo& lead) const;
    /// Takes the files that are not kept off a pair's list.
    void trim(PairAssets& assets, bool isSelected) const;
};

/// Where each of writers() goes, and how. An empty path is left out.
struct Destinations {
    QString report{};
    PicturePolicy pictures{};
    QString pdf{};
    int pdfPairs = 10;
    QString json{};
    QString csv{};
    QString junit{};
    QString html{};
    std::optional<qint64> maxSize{}; ///< Of the single file, and of the folder.
    Heading heading{};
    QString markdown{};
    QString figure{};
    QString maps{};
    QString heatmaps{};
    QString exposureImages{};
    bool hasDetailMaps = false;
    std::function<void(const QByteArray&)> print{}; ///< Takes the output whose path is "-".

    MapFolders mapFolders() const { return {maps, heatmaps, exposureImages, hasDetailMaps}; }
    qint64 htmlSize() const { return maxSize.value_or(20 * megabyte); }
    bool hasPictures() const { return !report.isEmpty() || !pdf.isEmpty() || !html.isEmpty(); }

    /// Where the pairs' assets go: the report, a temporary folder for a PDF or a single file, or null.
    std::unique_ptr<ReportFolder> assetFolder(const Outputs& outputs) const;
    /// `pictures` for a report, or else just those that the PDF and the single file can show, if a pair's pictures take
    /// `pairBytes` in that.
    PicturePolicy neededPictures(qint64 pairBytes) const;
};

} // namespace flipside
