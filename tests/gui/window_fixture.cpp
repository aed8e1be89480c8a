#include "tests/gui/window_fixture.h"

#include "app/gui/widgets/theme.h"

#include <QMouseEvent>
#include <QSignalSpy>
#include <QtTest/qtestkeyboard.h>

namespace flipside::test {
namespace {

gui::Preferences preferencesIn(const Folder& folder, const MetricRegistry& registry)
{
    gui::theme::apply();
    return gui::Preferences::load(folder / "flipside.ini", registry);
}

} // namespace

void waitUntil(const std::function<bool()>& condition)
{
    if (!QTest::qWaitFor(condition, patience))
        throw Error(Text::verbatim("a condition never held"));
}

Window::Window(const Folder& folder, gui::Renderer renderer, const MetricRegistry& registry)
    : mainWindow(registry, preferencesIn(folder, registry), renderer), workspace(mainWindow.workspace()),
      session(workspace.session), view(workspace.view), canvas(find<gui::Canvas>("canvas"))
{
    mainWindow.resize(1366, 768);
    mainWindow.show();
    mainWindow.activateWindow();
    waitUntil([this] { return mainWindow.isActiveWindow(); });
}

void Window::open(const QStringList& paths)
{
    mainWindow.open(paths);
    settle();
}

void Window::settle()
{
    waitUntil([this] {
        return !session.isOpening() && !session.isLocking() && workspace.frames.isUpToDate() &&
               !workspace.frames.isBusy();
    });
    QCoreApplication::processEvents();
}

void Window::waitForScores()
{
    waitUntil([this] { return session.scoredCount() == int(session.pairing().pairs.size()); });
}

void Window::settleLayout()
{
    for (int depth = 0; depth < 8; ++depth)
        QCoreApplication::processEvents();
}

void Window::press(const QString& keys)
{
    QTest::keySequence(mainWindow.windowHandle(), QKeySequence(keys));
}

QRgb Window::drawnAt(int pane, QPoint pixel) const
{
    const QPointF device = canvas.scene().panes.at(pane).toDevice(pixel + QPointF(0.5, 0.5));
    return canvas.pixels().pixel(int(device.x()), int(device.y()));
}

void Window::point(QEvent::Type type, QPointF device, Qt::MouseButton button, Qt::KeyboardModifiers modifiers) const
{
    const QPointF position = device / canvas.devicePixelRatio();
    QMouseEvent event(type, position, canvas.mapToGlobal(position), button, button, modifiers);
    QCoreApplication::sendEvent(&canvas, &event);
}

void Window::drag(QPointF from, QPointF to, Qt::KeyboardModifiers modifiers) const
{
    point(QEvent::MouseButtonPress, from, Qt::LeftButton, modifiers);
    point(QEvent::MouseMove, to, Qt::NoButton, modifiers);
    point(QEvent::MouseButtonRelease, to, Qt::LeftButton, modifiers);
}

} // namespace flipside::test
