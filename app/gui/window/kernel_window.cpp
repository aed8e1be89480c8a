#include "app/gui/window/kernel_window.h"

#include "app/gui/inspector/kernel_inspector.h"
#include "app/gui/inspector/kernel_source.h"
#include "app/gui/view/canvas.h"
#include "app/gui/window/start_page.h"
#include "app/gui/window/status_bar.h"
#include "app/gui/window/tool_bars.h"
#include "app/gui/window/view_actions.h"
#include "app/gui/window/view_dialog.h"

#include <QDropEvent>
#include <QMenuBar>
#include <QScreen>
#include <QSplitter>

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

    addPictureActions(*actions_, workspace_, *canvas);
    addColorViewAction(*actions_, workspace_, preferences.viewConfig, *this);
    actions_->beginMenu(tr("&Window"));
    actions_->add({"window.kernel", tr("Close the inspector"), {"Ctrl+K"}, {}, [this] { close(); }});
    addToolBar(Qt::TopToolBarArea, new MainToolBar(workspace_, *actions_));
    addToolBar(Qt::BottomToolBarArea, new DisplayToolBar(workspace_, *actions_));
    connect(&workspace_.view, &ViewState::changed, actions_, &ActionRegistry::refresh);
    connect(&workspace_.session, &Session::selectionChanged, actions_, &ActionRegistry::refresh);
    connect(&workspace_.session, &Session::failed, &inspector_->source(), &KernelSource::failed);
    actions_->refresh();

    if (!restoreGeometry(preferences.inspectorGeometry))
        resize((screen()->availableSize() - QSize(16, 64)).boundedTo({1500, 860}));
    const int digit = std::max(8, fontMetrics().horizontalAdvance(u'0'));
    const int side = std::max(100 * digit, inspector_->neededWidth());
    halves->setSizes({std::max(1, width() - side), side});
    canvas->setFocus();
    inspector_->source().restore(preferences.kernel, preferences.kernelPath());
}

KernelWindow::~KernelWindow()
{
    // The widgets refer to the workspace, which would otherwise go first.
    delete actions_;
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    qDeleteAll(findChildren<QToolBar*>(Qt::FindDirectChildrenOnly));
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
