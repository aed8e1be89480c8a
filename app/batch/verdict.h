#pragma once

#include "app/batch/run.h"

// The verdict on a run. The exit status, every output, Python and the window show this one. judge() gives a pair's.
namespace flipside {

enum class Tone { Good, Caution, Bad };

/// How a pair's difference looks. Unseen is a difference in what the metric does not look at, such as negative values.
enum class Visibility { Unknown, None, Subtle, Visible, Unseen };

/// Something about the run as a whole, and what it counts as.
struct Finding {
    QString code;
    Text message;
    Outcome outcome = Outcome::Pass;

    /// The message, and that it fails the run if it does.
    Text withOutcome() const;
};

struct Verdict {
    Outcome outcome = Outcome::Pass;
    Tone tone = Tone::Good; ///< Bad exactly if the outcome is no pass.
    Text headline{};
    std::vector<Finding> findings{}; ///< The run's notes, the gravest first.
};

/// `looks` has an entry for each pair, or none. It changes only the words for a run that passes without limits.
Verdict verdictOf(const Run& run, const std::vector<Visibility>& looks = {});

/// The gravest of the pairs', the skipped files' and the notes'.
Outcome outcomeOf(const Run& run);
Outcome outcomeOfSkipped(const Run& run);
/// Of one of them, by the rules of its folder.
Outcome outcomeOfSkipped(const Run& run, const QString& path);
/// Of one of Run::changedUnread.
Outcome outcomeOfUnread(const SettingsStack& settings, const Pair& changed);
/// One for each outcome that those have.
std::vector<Finding> findingsOnUnread(const Run& run);
/// Those, and the notes.
std::vector<Finding> findingsOf(const Run& run);

} // namespace flipside
