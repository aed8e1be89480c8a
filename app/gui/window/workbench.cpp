#include "app/gui/window/workbench.h"

#include "app/gui/panels/analysis_panel.h"
#include "app/gui/panels/layer_panel.h"
#include "app/gui/panels/limits_panel.h"
#include "app/gui/panels/metadata_panel.h"
#include "app/gui/panels/pair_panel.h"
#include "app/gui/panels/review_panel.h"
#include "app/gui/panels/settings_panel.h"
#include "app/gui/panels/timeline.h"
#include "app/gui/panels/verdict_bar.h"
#include "app/gui/panels/version_panel.h"
#include "app/gui/panels/warnings_panel.h"
#include "app/gui/view/canvas.h"
#include "app/gui/widgets/controls.h"
#include "app/gui/window/tool_bars.h"
#include "app/gui/window/view_actions.h"

#include <QDockWidget>
#include <QVBoxLayout>

namespace flipside::gui {
namespace {

constexpr int layoutVersion = 1;

bool isOnView(const QDockWidget& dock)
{
    // Qt keeps the docks of the other tabs visible, and moves them out of sight.
    return dock.isVisible() && (dock.isFloating() || dock.geometry().right() >= 0);
}

} // namespace

Workbench::Workbench(Workspace& workspace, Renderer renderer)
    : workspace_(workspace), canvas_(new Canvas(workspace.session, workspace.frames, workspace.causes, workspace.view,
                                                workspace.reviewer, renderer)),
      pairs_(new PairPanel(workspace)), limits_(new LimitsPanel(workspace))
{
    setWindowFlags(Qt::Widget);
    setContextMenuPolicy(Qt::NoContextMenu);
    setDockOptions(dockOptions() | GroupedDragging); // So that a dock without a title can be dragged by its tab.
    setCentralWidget(new QWidget);
    auto* middle = new QVBoxLayout(centralWidget());
    middle->setContentsMargins({});
    middle->setSpacing(0);
    middle->addWidget(new VerdictBar(workspace));
    middle->addWidget(canvas_, 1);
    setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
}

QDockWidget* Workbench::addDock(const QString& id, const QString& title, QWidget* content, Qt::DockWidgetArea area)
{
    auto* dock = new QDockWidget(title, this);
    dock->setObjectName(id + "Dock");
    dock->setWidget(content);
    addDockWidget(area, dock);
    docks_[id] = dock;
    return dock;
}

void Workbench::finish(ActionRegistry& actions, const QByteArray& layout)
{
    auto* warnings = new WarningsPanel(workspace_);
    addDock("warnings", tr("Warnings"), makeScrolling(warnings), Qt::RightDockWidgetArea)->hide();
    connect(warnings, &WarningsPanel::counted, findChild<VerdictBar*>(), &VerdictBar::showWarningCount);
    connect(findChild<VerdictBar*>(), &VerdictBar::warningsWanted, this, [this] { toggle(*docks_["warnings"]); });
    addDock("pairs", tr("Pairs"), pairs_, Qt::LeftDockWidgetArea);
    addDock("layers", tr("Layers"), new LayerPanel(workspace_), Qt::LeftDockWidgetArea);
    tabifyDockWidget(docks_["layers"], addDock("versions", tr("Versions"), makeScrolling(new VersionPanel(workspace_)),
                                               Qt::LeftDockWidgetArea));
    addDock("timeline", tr("Timeline"),
            new Timeline(workspace_, [&](const char* id) -> QAction& { return *actions[id]; }),
            Qt::BottomDockWidgetArea);
    QDockWidget* first = addDock("analysis", tr("Analysis"), makeAnalysisPanel(workspace_), Qt::RightDockWidgetArea);
    tabifyDockWidget(first, addDock("settings", tr("Parameters"), makeScrolling(new SettingsPanel(workspace_)),
                                    Qt::RightDockWidgetArea));
    tabifyDockWidget(first,
                     addDock("metadata", tr("Metadata"), new MetadataPanel(workspace_), Qt::RightDockWidgetArea));
    tabifyDockWidget(docks_["layers"], addDock("limits", tr("Limits"), makeScrolling(limits_), Qt::LeftDockWidgetArea));
    tabifyDockWidget(docks_["layers"],
                     addDock("review", tr("Review"),
                             new ReviewPanel(workspace_, {actions["review.fine"], actions["review.needsWork"],
                                                          actions["review.pin"]}),
                             Qt::LeftDockWidgetArea));
    for (const char* id : {"layers", "versions", "limits", "review"})
        docks_[id]->hide();
    first->raise();

    actions.beginMenu(tr("&Window"));
    for (const auto& [id, key] : {std::pair("pairs", "Ctrl+1"),
                                  {"analysis", "Ctrl+2"},
                                  {"settings", "Ctrl+3"},
                                  {"timeline", "Ctrl+4"},
                                  {"limits", "Ctrl+5"},
                                  {"review", "Ctrl+6"},
                                  {"layers", "Ctrl+7"},
                                  {"metadata", "Ctrl+8"},
                                  {"versions", "Ctrl+9"}}) {
        QDockWidget* dock = docks_[id];
        actions.add({QString("window.") + id,
                     dock->windowTitle(),
                     {key},
                     {},
                     [this, dock] { toggle(*dock); },
                     [dock] { return !dock->isHidden(); }});
        connect(dock, &QDockWidget::visibilityChanged, &actions, &ActionRegistry::refresh);
        connect(dock, &QDockWidget::visibilityChanged, this, &Workbench::fitTitles, Qt::QueuedConnection);
    }
    actions.add({"window.kernel", tr("Kernel inspector"), {"Ctrl+K"}, "kernel", [this] { Q_EMIT inspectorWanted(); }});
    actions.addSeparator();
    actions.add({"window.panels", tr("Hide or show all panels"), {"Ctrl+B"}, {}, [this] { togglePanels(); }});
    actions.add({"window.fullScreen", tr("Full screen"), {"F11"}, {}, [this] {
                     window()->setWindowState(window()->windowState() ^ Qt::WindowFullScreen);
                 }});
    actions.add({"window.reset", tr("Reset the layout"), {}, {}, [this] { resetLayout(); }});
    connect(actions["go.filter"], &QAction::triggered, docks_["pairs"], &QWidget::show);

    connect(&workspace_.session, &Session::pairsChanged, this, &Workbench::fitTimeline);
    connect(
        &workspace_.session, &Session::opened, this,
        [this] {
            const bool hasVersions = workspace_.session.pairing().versions.size() > 1;
            offerPanel("versions", hasVersions);
            if (!hasVersions)
                docks_["versions"]->hide();
        },
        Qt::QueuedConnection);
    connect(&workspace_.layers, &LayerSurvey::changed, this, [this] {
        offerPanel("layers", !workspace_.layers.layers().empty());
        if (workspace_.layers.layers().empty())
            docks_["layers"]->hide();
    });
    connect(&workspace_.session, &Session::settingsChanged, this,
            [this] { offerPanel("limits", !workspace_.session.stack().allThresholds().empty()); });
    connect(&workspace_.reviewer, &Reviewer::changed, this,
            [this] { offerPanel("review", !workspace_.reviewer.review().isEmpty()); });

    addToolBar(Qt::TopToolBarArea, new MainToolBar(workspace_, actions));
    addToolBar(Qt::BottomToolBarArea, new DisplayToolBar(workspace_, actions));
    defaultLayout_ = saveState(layoutVersion);
    pendingLayout_ = layout;
}

void Workbench::showEvent(QShowEvent* event)
{
    // Docks can be sized only once there is room to share out.
    if (const std::optional<QByteArray> layout = std::exchange(pendingLayout_, {});
        layout && !restoreState(*layout, layoutVersion))
        resetLayout();
    fitTimeline();
    QMainWindow::showEvent(event);
}

void Workbench::offerPanel(const QString& id, bool hasContent)
{
    if (!hasContent) {
        offered_.remove(id);
    } else if (!offered_.contains(id) && layoutBeforeHiding_.isEmpty()) {
        offered_ << id;
        showPanel(id);
        const int share = id == "layers" ? (workspace_.session.pairing().frames.size() > 1 ? 1000 : 560) : 1200;
        resizeDocks({docks_["pairs"], docks_[id]},
                    {height() * share / (share + 1000), height() * 1000 / (share + 1000)}, Qt::Vertical);
    }
}

/// A tab names its dock already.
void Workbench::fitTitles()
{
    for (QDockWidget* dock : std::as_const(docks_)) {
        const bool hasTab =
            !dock->isFloating() &&
            std::ranges::any_of(tabifiedDockWidgets(dock), [](const QDockWidget* other) { return !other->isHidden(); });
        if (const QWidget* blank = dock->titleBarWidget(); hasTab != bool(blank)) {
            dock->setTitleBarWidget(hasTab ? new QWidget : nullptr);
            delete blank;
        }
    }
}

/// A single frame has no use for a timeline.
void Workbench::fitTimeline()
{
    QDockWidget* dock = docks_["timeline"];
    if (pendingLayout_)
        return;
    if (workspace_.session.pairing().frames.size() < 2) {
        isTimelineSetAside_ |= !dock->isHidden();
        dock->hide();
    } else if (std::exchange(isTimelineSetAside_, false) && layoutBeforeHiding_.isEmpty()) {
        dock->show();
    }
}

void Workbench::resetLayout()
{
    layoutBeforeHiding_.clear();
    restoreState(defaultLayout_, layoutVersion);
    const int digit = std::max(8, fontMetrics().horizontalAdvance(u'0'));
    resizeDocks({docks_["pairs"], docks_["analysis"]}, {66 + 36 * digit, 38 * digit}, Qt::Horizontal);
    resizeDocks({docks_["timeline"]}, {132}, Qt::Vertical);
    docks_["analysis"]->raise();
}

QByteArray Workbench::saveLayout()
{
    if (pendingLayout_ || !layoutBeforeHiding_.isEmpty())
        return pendingLayout_.value_or(layoutBeforeHiding_);
    QDockWidget* timeline = docks_["timeline"];
    const bool wasHidden = timeline->isHidden();
    timeline->setHidden(wasHidden && !isTimelineSetAside_);
    QByteArray layout = saveState(layoutVersion);
    timeline->setHidden(wasHidden);
    return layout;
}

void Workbench::toggle(QDockWidget& dock)
{
    layoutBeforeHiding_.clear();
    if (isOnView(dock)) {
        dock.hide();
    } else {
        dock.show();
        dock.raise();
    }
}

void Workbench::showPanel(const QString& id)
{
    docks_[id]->show();
    docks_[id]->raise();
}

void Workbench::togglePanels()
{
    if (!layoutBeforeHiding_.isEmpty()) {
        restoreState(std::exchange(layoutBeforeHiding_, {}), layoutVersion);
        fitTimeline();
        return;
    }
    layoutBeforeHiding_ = saveLayout();
    for (QDockWidget* dock : std::as_const(docks_))
        dock->hide();
}

} // namespace flipside::gui
