#pragma once

#include "app/compare/causes/kind.h"

// Any filter smooths noise away, and so seems to explain a noisy pair. These tests ask for proof that noise cannot
// give.
namespace flipside::causes {

/// Along x and along y: 1 if the test's edges lie further right or down than expected, -1 for the reverse, and else 0.
QPoint directionOfEdges(const Clues& clues);

/// Whether the edges of `soft` are softer than those of `sharp`.
bool hasSofterEdges(const Tiles& soft, const Tiles& sharp);

} // namespace flipside::causes
