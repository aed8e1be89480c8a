#pragma once

#include "app/batch/rating.h"
#include "app/gui/session/workspace.h"

// What the window has to say about what is open, in the user's language and with short paths.
namespace flipside::gui {

struct PairAnswer {
    std::optional<PairResult> result{}; ///< Unset until the pair is scored.
    Settings settings{};                ///< Its own. A layer that is only looked at has no limits.
    Rating rating{};                    ///< Of `result`.
    std::optional<Rating> ofPair{};     ///< Of the layer that is scored, whichever is on view.
    QStringList problems{};             ///< The missed limits first.
    QStringList remarks{};
    QStringList warnings{};
};

/// Of the pair on view.
PairAnswer answerForPair(const Workspace& workspace);

/// How the files were paired, and what no score covers.
QStringList warningsOnRun(const Session& session);

/// The reports' verdict on all pairs. Unset until all are scored.
std::optional<Verdict> verdictOnRun(const Session& session);

} // namespace flipside::gui
