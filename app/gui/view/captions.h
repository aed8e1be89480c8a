#pragma once

#include "app/gui/view/annotations.h"

namespace flipside::gui {

/// The line above each picture: what it is, the key to its marks, and the scale of its colours.
void drawCaptions(QPainter& painter, const Scene& scene, const Annotations& annotations, double ratio);

} // namespace flipside::gui
