#pragma once

#include "app/report/destinations.h"

// The list of outputs. The flags, Python's keywords, the checks and the writing all come from it.
namespace flipside {

/// What an output is made from.
struct WriterInput {
    const ReportContent& content;
    const Destinations& destinations;
    const ReportFolder* assets; ///< Null if no output has pictures, or their folder could not be made.
    const Execution& execution;
};

struct Writer {
    enum class Kind {
        Text,     ///< A file, or "-" for standard output.
        Document, ///< A file with pictures.
        Folder,
    };

    QString name; ///< Its option, without the dashes.
    QString group;
    QString help;
    Kind kind;
    QString Destinations::*path;
    /// Null for those that are written pair by pair, or that read the images again.
    std::function<QByteArray(const WriterInput&)> content{};
    /// A variable in which a CI system names a file that all of a step's commands add to. Such a file is added to,
    /// and the path may be empty, as the variable is outside CI.
    const char* sharedFileVariable = nullptr;

    /// Stored results are enough for it, so `merge` has it too.
    bool needsNoImages() const { return content || path == &Destinations::report; }
};

/// In the order in which they are written.
const std::vector<Writer>& writers();

/// Throws Error if an output has a path that it cannot take, or one that another has too.
void checkPaths(const Destinations& destinations);

/// Throws Error now for a file that could not be written later. A full disk is left for then.
void checkWritable(const Destinations& destinations, const Outputs& outputs);

/// Writes every output that sums the run up, and keeps the failures. `folder` holds the assets if there are any.
void writeSummaries(const Destinations& destinations, Run& run, std::vector<PairAssets> assets,
                    const ReportFolder* folder, const Outputs& outputs, OutputFailures& failures,
                    const Execution& execution);

/// Has each output that sums a run up say that this one failed, so that an earlier run's pass is not published again.
/// It never writes over an image or one of `spared`, and leaves out what it cannot write.
void writeFailure(const Destinations& destinations, const Inputs& inputs, Shard shard, const Text& cause,
                  const MetricRegistry& registry, const QStringList& spared = {});

} // namespace flipside
