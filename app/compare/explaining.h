#pragma once

#include "app/compare/causes/diagnosis.h"
#include "app/compare/engine.h"

// Why a pair differs. Nothing here changes a score or a verdict.
namespace flipside {

/// Whether the causes of a pair are to be looked for. Unless the settings say, they are if it did not pass, or if
/// `isOnShow`: a report pictures it, or it is on view.
bool wantsExplaining(const PairResult& result, const Settings& settings, bool isOnShow);

struct Explained {
    Explanation explanation{};
    /// The pair's images with all of its causes undone. They are null if none can be.
    ImagePair without{};
    bool movesPixels = false; ///< So the ignored areas are elsewhere in those.
};

/// Of a pair that was compared. Throws only Cancelled, and gives nothing if memory ran out or the lead metric failed.
std::optional<Explained> explain(Engine& engine, const Comparison& comparison, const Settings& settings,
                                 const Execution& execution);

/// Gives the result its explanation, if it wants one and has none.
void explainIfWanted(Engine& engine, Comparison& comparison, const Settings& settings, bool isOnShow,
                     const Execution& execution);

} // namespace flipside
