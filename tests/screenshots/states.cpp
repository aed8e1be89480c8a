#include "app/compare/resources.h"
#include "tests/screenshots/camera.h"
#include "tests/screenshots/screenshots.h"

#include <QApplication>
#include <QDialog>

namespace flipside::test {

void takeEveryState(const Shot& shot, QSize size, const QString& prefix)
{
    Camera camera(size);
    Window& window = camera.window;
    const auto take = [&](const char* name, const char* keys = "") {
        window.press(keys);
        save(camera.take(), prefix + name + ".png");
    };
    const auto takeDialog = [&](const char* command) {
        window.find<QAction>(command).trigger();
        auto* dialog = window.mainWindow.findChildren<QDialog*>().back();
        save(camera.take(dialog), prefix + command + ".png");
        delete dialog;
        window.mainWindow.activateWindow();
        waitUntil([&] { return window.mainWindow.isActiveWindow(); });
    };
    take("start");
    window.open({sampleInputs().reference + "/materials.exr"});
    take("alone");
    window.open({sampleInputs().tests[0] + "/materials.exr"});
    take("changed-layer", "Ctrl+7");
    window.open({shot["ref"], shot["v003"]});
    window.view.setCursor(QPoint(240, 100));
    take("failed", "Ctrl+7, Down, Down, Down");
    take("without-causes", "Z, Ctrl+2");
    take("limits", "Z, O, Ctrl+5");
    take("settings", "W, Ctrl+3");
    take("metadata", "X, Ctrl+8");
    take("review", "Shift+D, U, Ctrl+6");
    window.find<QAction>("window.warnings").trigger();
    take("missing", "T, Down, Down, Down");
    take("bare", "Home, Ctrl+B");
    window.press("Ctrl+B");
    window.open(shot.all());
    take("versions", "Shift+Q, Ctrl+9");
    for (const char* command : {"help.guide", "help.shortcuts", "help.commands", "help.about", "file.export",
                                "file.figure", "file.preferences", "display.colorView"})
        takeDialog(command);
    save(camera.take(&camera.inspector()), prefix + "inspector.png");
}

} // namespace flipside::test
