#include "tests/screenshots/camera.h"

#include "app/io/write/outputs.h"

namespace flipside::test {

Camera::Camera(QSize size) : window(preferences, gui::Renderer::Cpu)
{
    window.mainWindow.resize(size);
}

QImage Camera::take(QWidget* widget)
{
    const auto isBusy = [this] {
        const gui::Workspace& workspace = window.workspace;
        return workspace.session.isOpening() || workspace.frames.isBusy() || workspace.causes.isBusy() ||
               workspace.layers.isBusy() ||
               workspace.session.scoredCount() < int(workspace.session.pairing().pairs.size());
    };
    for (int round = 0; round < 2; ++round) {
        waitUntil([&] { return !isBusy(); });
        QTest::qWait(300); // For the panels, which follow a little later.
    }
    return (widget ? widget : &window.mainWindow)->grab().toImage();
}

gui::KernelWindow& Camera::inspector()
{
    window.find<QAction>("window.kernel").trigger();
    auto& inspector = window.find<gui::KernelWindow>("kernelWindow");
    inspector.resize(window.mainWindow.size());
    waitUntil([&] { return inspector.workspace().frames.isUpToDate(); });
    return inspector;
}

void save(const QImage& image, const QString& path)
{
    Outputs().write(path, [&](QIODevice& file) {
        if (!image.save(&file, path.endsWith(".jpg") ? "jpg" : "png", path.endsWith(".jpg") ? 85 : -1))
            throw Error(Text::verbatim(path + " could not be encoded"));
    });
}

} // namespace flipside::test
