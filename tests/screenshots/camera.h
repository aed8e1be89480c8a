#pragma once

#include "app/gui/window/kernel_window.h"
#include "tests/gui/window_fixture.h"

namespace flipside::test {

/// A window with new preferences, and pictures of it once it is still.
class Camera {
public:
    explicit Camera(QSize size = {1366, 768});

    /// Waits for all work in the background. With no widget, it is of the main window.
    QImage take(QWidget* widget = nullptr);
    /// Opens the inspector, and returns it once it has pictures.
    gui::KernelWindow& inspector();

    Folder preferences;
    Window window;
};

/// Throws Error.
void save(const QImage& image, const QString& path);

} // namespace flipside::test
