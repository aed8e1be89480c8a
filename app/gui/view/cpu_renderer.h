#pragma once

#include "app/gui/view/scene.h"

namespace flipside::gui {

/// Draws a scene as shaders/pane.frag does, for machines without OpenGL.
QImage renderOnCpu(const Scene& scene);

} // namespace flipside::gui
