#pragma once

#include "app/compare/pairing/pairing.h"

// Which numbered files are the frames of a sequence.
namespace flipside {

/// A path, split at its frame number.
struct FrameName {
    /// How clearly the name alone says that the number is a frame's.
    enum class Certainty {
        Doubtful, ///< As in `take2_left` or `seed_16`.
        Likely,   ///< As in `smoke_16`.
        Clear,    ///< As in `smoke.0016`.
    };

    QString before;
    qint64 number;
    QString after;
    Certainty certainty;
    bool isPadded; ///< With zeros, or to four digits.

    /// Unset if there is no number, or if the last one is a shot's, a version's or an amount, as in `sh0410`, `v003`
    /// and `16spp`.
    static std::optional<FrameName> of(const QString& path);
};

/// For a chart's axis: the frame number, or else the word that the last number is in, such as `sh0410`.
QString axisLabelOf(const QString& name);

/// Sets Pair::sequence, and Pair::previous where the frame before, by the sequence's own step, is there and complete.
void linkFrames(std::vector<Pair>& pairs);

} // namespace flipside
