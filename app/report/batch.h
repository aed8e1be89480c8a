#pragma once

#include "app/report/map_files.h"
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

/// Outputs that could not be written. One that fails must not cost the user the others. Thread-safe.
class OutputFailures {
public:
    enum class Kind { Maps, Report, Other };

    /// Calls `write` and keeps its Error, unless the maps or the report that it is for have failed already.
    void attempt(Kind kind, const std::function<void()>& write);
    /// The same, but any Error other than a full disk is thrown.
    void prepare(Kind kind, const std::function<void()>& make);
    /// Adds the failures that the run does not have yet to its notes.
    void noteIn(Run& run) const;
    /// Throws an Error with all of them, if there are any.
    void raise() const;

private:
    void add(Kind kind, const Error& error);

    mutable std::mutex mutex_;
    std::vector<std::pair<Kind, Text>> failures_;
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

struct Batch {
    Inputs inputs{};
    Settings settings{};
    Shard shard{};
    bool resume = false;
    MapFolders maps{};
    Destinations destinations{};
};

/// Hears of a batch as it runs, from any thread but from one at a time.
struct BatchObserver {
    /// A step of the work begins; progress then goes from 0 to 1.
    std::function<void(const Text& step, int count)> onStep = [](const Text&, int) {};
    /// The run has its pairs and its notes, and no result yet.
    std::function<void(const Run&)> onPlanned = [](const Run&) {};
    /// In the order of the pairs.
    std::function<void(const PairResult&, bool resumed)> onResult = [](const PairResult&, bool) {};
    /// The results are complete, and their files are about to be written.
    std::function<void(const Run&)> onCompared = [](const Run&) {};
};

/// Pairs, compares and writes. A bad pair is in the results. Throws Cancelled, or Error if there is nothing to compare
/// or an output cannot be written; by then the other outputs have been.
Run runBatch(Engine& engine, const Batch& batch, const BatchObserver& observer = {}, const Execution& execution = {});

} // namespace flipside
