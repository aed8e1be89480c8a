#include "app/gui/widgets/theme.h"
#include "app/gui/window/main_window.h"
#include "tests/benchmark/benchmark.h"

#include <QApplication>
#include <QDoubleSpinBox>
#include <QHeaderView>
#include <QScrollBar>
#include <QTableView>

namespace flipside::bench {
namespace {

void runUntil(const std::function<bool()>& condition)
{
    while (!condition())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

/// The longest that a 2 ms timer waits until the condition holds.
double longestStall(
    const std::function<bool()>& condition, const std::function<void()>& onTick = [] {})
{
    double longest = 0;
    Stopwatch sinceTick;
    QTimer timer;
    timer.setTimerType(Qt::PreciseTimer);
    QObject::connect(&timer, &QTimer::timeout, [&] {
        longest = std::max(longest, std::exchange(sinceTick, {}).seconds());
        onTick();
    });
    timer.start(2);
    runUntil(condition);
    return longest;
}

void measure(const Setup& setup, gui::Renderer renderer)
{
    const QString folder = setup.scratch + "/window" + QString::number(int(renderer));
    gui::MainWindow window(setup.registry, gui::Preferences::load(folder + "/flipside.ini", setup.registry), renderer);
    gui::Workspace& workspace = window.workspace();
    const gui::Session& session = workspace.session;
    const auto isOnView = [&] {
        return !session.isOpening() && workspace.frames.isUpToDate() && !workspace.frames.isBusy();
    };
    const auto open = [&](const QString& name, int count) {
        window.open(linkSequences(setup.pairs.front(), folder + name, count));
        runUntil(isOnView);
        QCoreApplication::processEvents();
    };
    window.resize(1920, 1080);
    window.show();

    heading(renderer == gui::Renderer::Cpu ? "The window at 1920×1080, painting on the CPU"
                                           : "The window at 1920×1080, painting with OpenGL");
    open("/short", 60);
    row("longest stall while 60 pairs are scored",
        {milliseconds(longestStall([&] { return session.scoredCount() == 60; }))});

    auto* distance = window.findChild<QDoubleSpinBox*>("flip.viewing_conditions.distance");
    std::vector<double> computed;
    const double painted = medianOf(15, [&] {
        const Stopwatch rest;
        longestStall([&] { return rest.seconds() > 0.2; });
        const Stopwatch stopwatch;
        distance->setValue(distance->value() < 0.7 ? 0.75 : 0.65);
        runUntil(isOnView);
        computed.push_back(stopwatch.seconds());
        QCoreApplication::sendPostedEvents(nullptr, QEvent::UpdateRequest);
        return stopwatch.seconds();
    });
    row("a new viewing distance: map ready; painted", {milliseconds(median(computed)), milliseconds(painted)});

    window.open(linkSequences(setup.pairs.back(), folder + "/played", 24));
    runUntil([&] { return isOnView() && session.scoredCount() == 24; });
    for (const auto& [label, mode] :
         {std::pair("one picture", gui::ViewMode::FlipBook), {"three-up", gui::ViewMode::ThreeUp}}) {
        workspace.view.set(&gui::View::mode, mode);
        workspace.view.set(&gui::View::framesPerSecond, 120);
        workspace.playback.setPlaying(true);
        runUntil([&] {
            return std::ranges::all_of(session.pairing().pairs,
                                       [&](const Pair& pair) { return bool(workspace.frames.ready(pair.index)); });
        });
        const Stopwatch playing;
        runUntil([&] { return playing.seconds() > 3; });
        row(QString("cached frames and their size, ") + label,
            {QString::asprintf("%.0f fps", workspace.playback.realRate()),
             QString::asprintf("%.1f MB", double(workspace.frames.ready(12)->bytes()) / 1e6)});
    }
    workspace.playback.setPlaying(false);

    open("/long", 5000);
    auto* table = window.findChild<QTableView*>("pairs");
    table->sortByColumn(1, Qt::DescendingOrder);
    const auto scroll = [bar = table->verticalScrollBar()] { bar->setValue((bar->value() + 7) % bar->maximum()); };
    row("longest stall while scrolling 5,000 sorted pairs",
        {milliseconds(longestStall([&] { return session.scoredCount() >= 40; }, scroll))});
}

} // namespace

void benchWindow(const Setup& setup)
{
    gui::theme::apply();
    measure(setup, gui::Renderer::Cpu);
    measure(setup, gui::Renderer::OpenGl);
}

} // namespace flipside::bench
