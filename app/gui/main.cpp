#include "app/compare/resources.h"
#include "app/gui/widgets/theme.h"
#include "app/gui/window/main_window.h"

#include <QApplication>
#include <QFontDatabase>
#include <QProcess>
#include <QStandardPaths>
#include <QSurfaceFormat>

#include <cstdio>
#include <span>

namespace flipside::gui {
namespace {

constexpr std::string_view probeOption = "--probe-opengl";

/// Asks a child process, since Qt aborts on some broken drivers.
bool hasOpenGl()
{
    QProcess probe;
    probe.start(QCoreApplication::applicationFilePath(),
                {probeOption.data(), "-platform", QGuiApplication::platformName()});
    return probe.waitForFinished(20'000) && probe.exitStatus() == QProcess::NormalExit && probe.exitCode() == 0;
}

/// Keeps one window up, and replaces it when the language or the renderer changes.
class Application : public QObject {
public:
    MainWindow& start()
    {
        const Preferences preferences = Preferences::load(
            QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) + "/flipside/flipside.ini",
            registry_);
        installTranslations(preferences.language);
        const bool usesOpenGl = preferences.usesOpenGl && hasOpenGl();
        const std::unique_ptr<MainWindow> former =
            std::exchange(window_, std::make_unique<MainWindow>(registry_, preferences,
                                                                usesOpenGl ? Renderer::OpenGl : Renderer::Cpu));
        if (preferences.usesOpenGl && !usesOpenGl)
            window_->notify(
                Text("Window",
                     "OpenGL 3.3 is not available, so the CPU paints the images. Everything else works as usual.")
                    .translated());
        connect(
            window_.get(), &MainWindow::restartRequested, this, [this] { start(); }, Qt::QueuedConnection);
        window_->show();
        if (former)
            window_->takeOver(*former);
        return *window_;
    }

private:
    const MetricRegistry registry_;
    std::unique_ptr<MainWindow> window_;
};

/// Answers what needs no window. Returns the exit status if that was all.
std::optional<int> answerAtOnce(std::span<char*> arguments)
{
    bool namesPlatform = qEnvironmentVariableIsSet("QT_QPA_PLATFORM");
    for (const std::string_view argument : arguments) {
        namesPlatform |= argument == "-platform" || argument == "--platform";
        if (argument == "--version")
            return std::puts("Flipside " FLIPSIDE_VERSION) < 0;
        if (argument == "--help" || argument == "-h")
            return std::puts("Usage: flipside [REFERENCE [TEST...]]   files, folders or patterns\n       flipside "
                             "RESULTS.json\n\nflipside-cli does the same work without a display.") < 0;
    }
    if (namesPlatform || !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY"))
        return {};
    std::fputs("flipside: there is no display. 'flipside-cli compare REFERENCE TEST' needs none.\n", stderr);
    return 2;
}

} // namespace
} // namespace flipside::gui

int main(int argc, char** argv)
{
    using namespace flipside::gui;
    if (const auto status = answerAtOnce({argv + 1, argv + argc}))
        return *status;
    flipside::useBundledFiles();
    QSurfaceFormat::setDefaultFormat(canvasFormat());
    if (argc > 1 && argv[1] == probeOption) {
        const QGuiApplication probe(argc, argv);
        return canMakeGlContext() ? 0 : 1;
    }
    const QApplication qt(argc, argv);
    QApplication::setApplicationName("Flipside");
    QApplication::setDesktopFileName("org.flipside.Flipside");
    for (const QString& font : flipside::bundledFonts())
        QFontDatabase::addApplicationFont(font);
    theme::apply();
    Application application;
    application.start().open(QApplication::arguments().mid(1));
    return QApplication::exec();
}
