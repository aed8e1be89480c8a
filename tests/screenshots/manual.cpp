#include "app/compare/resources.h"
#include "app/kernel/trial_images.h"
#include "tests/report/browser.h"
#include "tests/screenshots/camera.h"
#include "tests/screenshots/screenshots.h"

#include <QtWidgets>

namespace flipside::test {
namespace {

/// Pictures of one size in rows, each with its caption below if it has one.
QImage sheetOf(const std::vector<QImage>& pictures, int columns, const QStringList& captions = {})
{
    const QSize cell = pictures.front().size() + QSize(4, captions.isEmpty() ? 4 : 28);
    QImage sheet(columns * cell.width(), int(pictures.size()) / columns * cell.height(), QImage::Format_RGB32);
    sheet.fill(gui::canvasColor);
    QPainter painter(&sheet);
    painter.setPen(Qt::white);
    for (int i = 0; i < int(pictures.size()); ++i) {
        const QRect place(QPoint(i % columns * cell.width(), i / columns * cell.height()), cell);
        painter.drawImage(place.topLeft() + QPoint(2, 2), pictures[i]);
        painter.drawText(place.adjusted(0, 0, 0, -4), Qt::AlignHCenter | Qt::AlignBottom, captions.value(i));
    }
    return sheet;
}

void takeSamples(const QString& folder)
{
    Camera camera;
    Window& window = camera.window;
    window.open(QStringList(sampleInputs().reference) + sampleInputs().tests);
    window.press("Z");
    save(camera.take(), folder + "causes.jpg");
    window.press("Z, Down, Ctrl+7");
    save(camera.take(), folder + "layers.jpg");
    window.press("Down, Down, Down, Ctrl+2");
    camera.take();
    window.press("N");
    window.view.setCursor(window.view->spot.center());
    save(camera.take(), folder + "worst-region.jpg");
    window.workspace.reviewer.pin(window.view->spot.center(), "This light is on for one frame");
    window.press("F, R, U");
    window.press("Up, Y, Ctrl+6");
    window.session.selectFrame(4);
    window.view.setCursor({});
    save(camera.take(), folder + "review.jpg");

    window.press("Home, Tab");
    Window::settleLayout();
    window.mainWindow.resize(640, 404);
    std::vector<QImage> views;
    for (const char* keys : {"X", "W", "Shift+D", "O"}) {
        window.press(keys);
        views.push_back(camera.take(&window.canvas));
    }
    save(sheetOf(views, 2), folder + "views.jpg");
    window.press("Shift+F1");
    save(camera.take(&window.find<QDialog>("guide")), folder + "guide.jpg");
}

void takeShot(const Shot& shot, const QString& folder)
{
    Camera camera;
    Window& window = camera.window;
    window.open({shot["ref"], shot["v003"]});
    camera.take();
    window.press("Y, Y, Y");
    save(camera.take(), folder + "window.jpg");
    window.open(shot.all());
    window.press("2, Q, Ctrl+9");
    save(camera.take(), folder + "versions.jpg");
}

QPoint brightestInTheSky()
{
    const Image image = nightLights();
    const std::span sky = image[0].values().first(size_t(120) * image.width());
    const auto place = int(std::ranges::max_element(sky) - sky.begin());
    return {place % image.width(), place / image.width()};
}

void takeInspector(const QString& folder)
{
    Camera camera({1500, 860});
    gui::KernelWindow& inspector = camera.inspector();
    gui::Workspace& trial = inspector.workspace();
    const auto& canvas = *inspector.findChild<gui::Canvas*>();
    const auto closeUp = [&](int side) {
        const gui::View before = *trial.view;
        trial.view.change([side](gui::View& view) {
            std::tie(view.mode, view.alternates, view.showsTest) =
                std::tuple(gui::ViewMode::FlipBook, false, side == 1);
            std::tie(view.zoom, view.centre) = std::tuple(6, brightestInTheSky());
        });
        QRect part(0, 0, 420, 320);
        part.moveCenter(canvas.scene().panes[0].viewport.center());
        QImage pixels = canvas.pixels().copy(part);
        trial.view.change([&](gui::View& view) { view = before; });
        return pixels;
    };
    std::vector pictures{closeUp(0), closeUp(1)}; // It starts with the disc, and four terms of its SVD.
    const gui::Ticket ofSvd = trial.frames.shown()->ticket;
    camera.window.find<QPushButton>("findCheapest").click();
    waitUntil([&] {
        return camera.window.find<QRadioButton>("method.non-negative").isChecked() && trial.frames.isUpToDate() &&
               trial.frames.shown()->ticket != ofSvd && !camera.window.find<QProgressBar>("trialProgress").isVisible();
    });
    pictures.push_back(closeUp(1));
    save(sheetOf(pictures, 3, {"The full filter", "SVD, 4 terms", "Non-negative, 4 terms"}), folder + "ringing.png");
    save(camera.take(&inspector), folder + "kernel-inspector.jpg");
}

void takeReports(const Shot& shot, const QString& folder)
{
    const QString page = shot.folder / "report.html";
    const QString figure = shot.folder / "figure.png";
    runCli(QStringList("compare") + shot.all() +
           QStringList{"--html", page, "--title", "sq010 lighting", "--comment", "Which sample count do we ship?",
                       "--figure", figure, "--figure-frame", "1001"});
    save(QImage(figure).scaledToWidth(1400, Qt::SmoothTransformation), folder + "figure.jpg");
    Browser browser;
    browser.open(page);
    browser.evaluate("Object.assign(document.body.style, {height: '100vh', overflow: 'hidden'}), 0");
    save(browser.screenshot("body"), folder + "report.jpg");
}

} // namespace

void takeManualPictures(const Shot& shot, const QString& folder)
{
    takeSamples(folder);
    takeShot(shot, folder);
    takeInspector(folder);
    takeReports(shot, folder);
}

} // namespace flipside::test
