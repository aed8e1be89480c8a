#pragma once

#include "app/gui/view/canvas.h"
#include "app/gui/window/main_window.h"
#include "tests/support/fixtures.h"

namespace flipside::test {

/// In milliseconds. Under a sanitizer, the kernel fits are some seventy times as slow.
#ifdef FLIPSIDE_SANITIZED
constexpr int patience = 300'000;
#else
constexpr int patience = 60'000;
#endif

/// Waits for a condition, and throws Error once patience has run out.
void waitUntil(const std::function<bool()>& condition);

/// The real window, shown and active, with preferences in `folder`.
class Window {
public:
    explicit Window(const Folder& folder, gui::Renderer renderer = gui::Renderer::OpenGl,
                    const MetricRegistry& registry = plugins());

    /// Each returns once the selected pair is on view.
    void open(const QStringList& paths);
    void settle();
    void waitForScores();
    /// Each layout that changes asks for another around it.
    static void settleLayout();

    void press(const QString& keys);
    /// Throws Error if the window has no such object.
    template <typename T>
    T& find(const QString& name) const
    {
        T* found = mainWindow.findChild<T*>(name);
        if (!found)
            throw Error(Text::verbatim("no object is named " + name));
        return *found;
    }

    /// The colour drawn in the middle of an image pixel.
    QRgb drawnAt(int pane, QPoint pixel) const;
    /// Sends the canvas a pointer event at a device pixel. Qt's test functions take only whole logical ones.
    void point(QEvent::Type type, QPointF device, Qt::MouseButton button = Qt::NoButton,
               Qt::KeyboardModifiers modifiers = {}) const;
    void drag(QPointF from, QPointF to, Qt::KeyboardModifiers modifiers = {}) const;

    gui::MainWindow mainWindow;
    gui::Workspace& workspace;
    gui::Session& session;
    gui::ViewState& view;
    gui::Canvas& canvas;
};

} // namespace flipside::test
