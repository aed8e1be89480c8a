#pragma once

#include "app/compare/causes/sample.h"

namespace flipside::causes {

/// A chain, and how much it leaves unexplained on a sample.
struct Candidate {
    Chain chain;
    /// The mean over the patches of the logarithm of their residual's energy. Rounding alone gives less than 1. By the
    /// logarithm each patch counts against its own noise, and a changed object cannot pull the amounts its way.
    double loss = HUGE_VAL;
    /// The median energy of the patches that differ, plus 1. A bias of one step of rounding gives about 10.
    double usualEnergy = HUGE_VAL;
};

struct FitOptions {
    int rounds = 0;
    bool holdsFilters = false; ///< Their amounts stay, which is much quicker.
    bool startsNear = false;
};

/// Improves the amounts, by Gauss-Newton steps on reweighted squares.
Candidate fit(Sample& sample, Chain chain, const FitOptions& options);

/// Whether the means of the patches are further off than noise would put them. If not, no change of colour can help.
bool hasRoomForColor(Sample& sample, const Chain& chain);

} // namespace flipside::causes
