#pragma once

#include "app/batch/run.h"

namespace flipside {

/// A sentence for each of the commonest causes that several pairs of a version share, such as "All 48 frames are 0.50
/// stops brighter."
std::vector<Text> sharedCausesOf(const Run& run);

} // namespace flipside
