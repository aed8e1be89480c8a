#pragma once

#include "app/compare/causes/evidence.h"

namespace flipside::causes {

/// By how many whole pixels the test seems to be moved against a placement, up to a third of the picture. It is found
/// by phase correlation: roughly on the outlines, and then on the pixels of a few busy places.
QPoint likeliestShift(const Evidence& evidence, const Placement& placement);

} // namespace flipside::causes
