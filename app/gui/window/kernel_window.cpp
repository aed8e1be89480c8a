#include "app/gui/window/kernel_window.h"

#include "app/gui/inspector/kernel_inspector.h"
#include "app/gui/inspector/kernel_source.h"
#include "app/gui/panels/analysis_panel.h"
#include "app/gui/panels/warnings_panel.h"
#include "app/gui/view/canvas.h"
#include "app/gui/widgets/controls.h"
#include "app/gui/window/command_palette.h"
#include "app/gui/window/display_tool_bar.h"
#include "app/gui/window/export_actions.h"
#include "app/gui/window/main_tool_bar.h"
#include "app/gui/window/start_page.h"
#include "app/gui/window/status_bar.h"
#include "app/gui/window/view_actions.h"

#include <QDockWidget>
#include <QDropEvent>
#include <QMenuBar>
#include <QSplitter>
#include <QToolButton>

namespace flipside::gui {

KernelWindow::KernelWindow(const Workspace& users, Preferences& preferences, Renderer renderer, QWidget* parent)
    : QMainWindow(parent), preferences_(preferences), workspace_(users.registry),
      actions_(new ActionRegistry(*menuBar())), inspector_(new KernelInspector(users, workspace_))
{
    setObjectName("kernelWindow");
    setWindowTitle(tr("Kernel inspector") + " – Flipside");
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    workspace_.session.setWatching(false);
    workspace_.setMemoryCap(size_t(preferences.cacheMegabytes) << 20);
    auto* canvas = new Canvas(workspace_.session, workspace_.frames, workspace_.causes, workspace_.view,
                              workspace_.reviewer, renderer);
    auto* halves = new QSplitter;
    halves->setChildrenCollapsible(false);
    halves->addWidget(canvas);
    halves->addWidget(inspector_);
    halves->setStretchFactor(0, 1);
    setCentralWidget(halves);
    setStatusBar(new StatusBar(workspace_, *canvas));

    addCommands(*canvas);
    addWarnings();
    followColorView(users.view);
    addToolBar(Qt::TopToolBarArea, new MainToolBar(workspace_, *actions_));
    auto* display = new DisplayToolBar(workspace_, *actions_, *canvas, preferences.viewConfig);
    addToolBar(Qt::BottomToolBarArea, display);
    connect(display, &DisplayToolBar::failed, &inspector_->source(), &KernelSource::failed);
    connect(&workspace_.view, &ViewState::changed, actions_, &ActionRegistry::refresh);
    connect(&workspace_.session, &Session::selectionChanged, actions_, &ActionRegistry::refresh);
    connect(&workspace_.session, &Session::failed, &inspector_->source(), &KernelSource::failed);
    actions_->refresh();

    if (!restoreGeometry(preferences.inspectorGeometry))
        resizeWithinScreen(*this, {1500, 860});
    const int digit = std::max(8, fontMetrics().horizontalAdvance(u'0'));
    const int side = std::max(100 * digit, inspector_->neededWidth());
    halves->setSizes({std::max(1, width() - side), side});
    canvas->setFocus();
    inspector_->source().restore(preferences.kernel, preferences.kernelPath());
}

void KernelWindow::addCommands(Canvas& canvas)
{
    const auto passOn = [this](const char* id, const QString& text, const QStringList& keys) {
        actions_->add({id, text, keys, {}, [this, id] { Q_EMIT passedOn(id); }});
    };
    actions_->beginMenu(tr("&File"));
    const auto* exports = new ExportActions(*actions_, workspace_, canvas, preferences_.exports, *this);
    connect(exports, &ExportActions::failed, &inspector_->source(), &KernelSource::failed);
    actions_->addSeparator();
    actions_->add({"window.kernel", tr("Close the inspector"), {"Ctrl+K"}, {}, [this] { close(); }});
    passOn("file.quit", tr("Quit"), {"Ctrl+Q"});

    addPictureActions(*actions_, workspace_, canvas);
    addColorViewAction(*actions_, workspace_, preferences_.viewConfig, *this);

    actions_->beginMenu(tr("&Window"));
    QDockWidget* analysis = addAnalysis();
    actions_->add({"window.analysis",
                   analysis->windowTitle(),
                   {"Ctrl+2"},
                   {},
                   [analysis] { analysis->setVisible(analysis->isHidden()); },
                   [analysis] { return !analysis->isHidden(); }});
    connect(analysis, &QDockWidget::visibilityChanged, actions_, &ActionRegistry::refresh);
    actions_->add({"window.fullScreen", tr("Full screen"), {"F11"}, {}, [this] {
                       setWindowState(windowState() ^ Qt::WindowFullScreen);
                   }});

    actions_->beginMenu(tr("&Help"));
    actions_->add({"help.commands", tr("Find a command…"), {"Ctrl+P", "Ctrl+Shift+P"}, {}, [this] {
                       (new CommandPalette(*actions_, this))->open();
                   }});
    passOn("help.shortcuts", tr("Keys and pointer"), {"F1", "?"});
}

QDockWidget* KernelWindow::addAnalysis()
{
    auto* dock = new QDockWidget(tr("Details"), this);
    dock->setObjectName("trialAnalysisDock");
    dock->setWidget(makeAnalysisPanel(workspace_));
    addDockWidget(Qt::LeftDockWidgetArea, dock);
    dock->hide();
    connect(&workspace_.view, &ViewState::changed, dock, [this, dock](const View& before) {
        // Floating, since the pictures must not move under a drag.
        if (before.selection.isEmpty() && !workspace_.view->selection.isEmpty() && dock->isHidden()) {
            dock->setFloating(true);
            dock->setAttribute(Qt::WA_ShowWithoutActivating);
            dock->setGeometry(
                {inspector_->mapToGlobal(QPoint(8, 32)), QSize(340, std::min(560, inspector_->height()))});
            dock->show();
        }
    });
    return dock;
}

void KernelWindow::addWarnings()
{
    auto* warnings = new WarningsPanel(workspace_);
    auto* dock = new QDockWidget(tr("Warnings"), this);
    dock->setWidget(makeScrolling(warnings));
    addDockWidget(Qt::LeftDockWidgetArea, dock);
    dock->hide();
    QToolButton* count = makeWarningCount();
    statusBar()->addWidget(count);
    connect(count, &QToolButton::clicked, dock, [dock] { dock->setVisible(dock->isHidden()); });
    connect(warnings, &WarningsPanel::counted, count, [count](int number) { showWarningCount(*count, number); });
}

void KernelWindow::followColorView(const ViewState& users)
{
    const auto follow = [this, &users](const View& before) {
        workspace_.view.change([&](View& view) {
            view.automaticView = users->automaticView;
            if (users->tone != before.tone || users->chosenView != before.chosenView)
                std::tie(view.tone, view.chosenView) = std::tie(users->tone, users->chosenView);
        });
    };
    follow({});
    connect(&users, &ViewState::changed, this, follow);
}

KernelWindow::~KernelWindow()
{
    // The widgets refer to the workspace, which would otherwise go first.
    delete actions_;
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    qDeleteAll(findChildren<QToolBar*>(Qt::FindDirectChildrenOnly));
    qDeleteAll(findChildren<QDockWidget*>());
    delete statusBar();
    delete centralWidget();
}

void KernelWindow::remember()
{
    preferences_.inspectorGeometry = saveGeometry();
    preferences_.kernel = inspector_->source().remember(preferences_.kernelPath()).value_or(preferences_.kernel);
}

void KernelWindow::closeEvent(QCloseEvent* event)
{
    Q_EMIT closed();
    QMainWindow::closeEvent(event);
}

void KernelWindow::dragEnterEvent(QDragEnterEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(!droppedPaths(*event->mimeData()).isEmpty());
}

void KernelWindow::dropEvent(QDropEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->accept();
    if (const QStringList paths = droppedPaths(*event->mimeData()); !paths.isEmpty())
        inspector_->source().load(paths.front());
}

} // namespace flipside::gui
