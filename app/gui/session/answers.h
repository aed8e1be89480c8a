#pragma once

#include "app/batch/rating.h"
#include "app/gui/session/workspace.h"

// What the window has to say about what is open, in the user's language and with short paths.
namespace flipside::gui {

struct PairFindings {
    std::optional<PairResult> result{}; ///< Unset until the pair is scored.
    Settings settings{};                ///< Its own. A layer that is only looked at has no limits.
    Rating rating{};
    QStringList problems{}; ///< The missed limits first.
    QStringList remarks{};
    QStringList warnings{};
};

/// Of the pair on view.
PairFindings findingsOnPair(const Workspace& workspace);

/// How the files were paired, and what no score covers.
QStringList findingsOnRun(const Session& session);

/// The reports' verdict on all pairs. Unset until all are scored. It is not green while a layer that it leaves out may
/// hide a change.
std::optional<Verdict> verdictOnRun(const Workspace& workspace);

} // namespace flipside::gui
