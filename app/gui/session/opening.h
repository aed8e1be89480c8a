#pragma once

#include "app/compare/settings/fingerprint.h"
#include "app/io/file_stamp.h"

// Reading what a session needs from the disk. All of it is slow, and throws Error.
namespace flipside::gui {

/// The pairs as they are on disk at one moment.
struct Snapshot {
    Pairing pairing{};
    std::vector<std::array<FileStamp, 2>> stamps{}; ///< For each pair.
    Fingerprints fingerprints{};
    QMap<QString, FileStamp>
        rulesStamps{};  ///< Of the rules files that are followed, and of any new one among the references.
    double seconds = 0; ///< That it took.
};

Snapshot takeSnapshot(const Inputs& inputs, const SettingsStack& settings, const Execution& execution);

struct Opened {
    Inputs inputs;
    SettingsStack settings;
    Snapshot snapshot;
    std::vector<PairResult> stored{}; ///< A stored run's results, if its images are gone.
};

/// With the reference's rules, unless `settings` have some.
Opened openInputs(const Inputs& inputs, const SettingsStack& settings, const Execution& execution);

/// With the rules as they are on disk now. A file that has unsaved edits stays as it is.
Opened openAgain(const Inputs& inputs, const SettingsStack& settings, const Execution& execution);

/// The inputs of a results.json with its settings or, if they are gone, its results.
Opened openStoredRun(const QString& path, const MetricRegistry& registry, const Execution& execution);

} // namespace flipside::gui
