#pragma once

#include "plugins/flip/job.h"

namespace flipside::flip {

/// A strip this wide keeps its intermediates in the second-level cache.
constexpr int stripWidth = 192;

/// Fills the maps over `strip`, which is at most stripWidth wide, for every exposure.
void computeStrip(const Job& job, const QRect& strip, Maps& maps, const Execution& execution);

} // namespace flipside::flip
