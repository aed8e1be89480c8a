#pragma once

#include "app/batch/run.h"

namespace flipside {

/// The shell command that accepts a run's failures. Empty if there are none that approving mends.
QString approveCommand(const Run& run);

} // namespace flipside
