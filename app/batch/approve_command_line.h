#pragma once

#include "app/batch/run.h"

namespace flipside {

/// The shell command that accepts a run's failures, but none that its review marks as needing work. Empty if there are
/// none that approving mends.
QString approveCommand(const Run& run);

} // namespace flipside
