#pragma once

#include "app/gui/view/scene.h"

class QWidget;
class QSurfaceFormat;

namespace flipside::gui {

enum class Renderer { OpenGl, Cpu };

/// A widget that shows a scene.
class Surface {
public:
    virtual ~Surface() = default;

    virtual QWidget& widget() = 0;
    virtual void show(const Scene& scene) = 0;
    /// The pixels as drawn.
    virtual QImage pixels() = 0;
};

/// `onFailure` hears why OpenGL stopped working.
std::unique_ptr<Surface> makeSurface(Renderer renderer, const std::function<void(const QString&)>& onFailure);

QSurfaceFormat canvasFormat();

/// Whether a window can have OpenGL 3.3. A broken driver may end the process that asks.
bool canMakeGlContext();

} // namespace flipside::gui
