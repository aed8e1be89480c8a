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
#include "app/gui/widgets/rail.h"
#include "app/gui/widgets/theme.h"
#include "app/gui/window/display_tool_bar.h"
#include "app/gui/window/main_tool_bar.h"

#include <QDockWidget>
#include <QEvent>
#include <QScrollArea>

namespace flipside::gui {

Workbench::Workbench(Workspace& workspace, Renderer renderer)
    : workspace_(workspace), canvas_(new Canvas(workspace.session, workspace.frames, workspace.causes, workspace.view,
                                                workspace.reviewer, renderer)),
      verdict_(new VerdictBar(workspace)), pairs_(new PairPanel(workspace)), limits_(new LimitsPanel(workspace)),
      rail_(new Rail(tr("Panels")))
{
    setWindowFlags(Qt::Widget);
    setContextMenuPolicy(Qt::NoContextMenu);
    setDockOptions({});
    setCentralWidget(canvas_);
    // As a dock, it can reach over the panels beside it.
    verdictDock_ = new QDockWidget(this);
    verdictDock_->setObjectName("verdictStrip");
    verdictDock_->setFeatures({});
    verdictDock_->setTitleBarWidget(new QWidget);
    verdictDock_->setWidget(verdict_);
    addDockWidget(Qt::TopDockWidgetArea, verdictDock_);
}

void Workbench::makePanels(ActionRegistry& actions)
{
    const Session& session = workspace_.session;
    const auto isPair = [&session] { return !session.isAlone(); };
    const auto hasFrames = [&session] { return session.pairing().frames.size() > 1; };
    const auto isSequence = [&session] {
        const std::vector<Pair>& pairs = session.pairing().pairs;
        return std::ranges::any_of(pairs, [](const Pair& pair) { return pair.sequence && pair.sequence->size() > 1; });
    };
    auto* timeline = new Timeline(workspace_, [&actions](const char* id) -> QAction& { return *actions[id]; });
    auto* warnings = new WarningsPanel(workspace_);
    connect(warnings, &WarningsPanel::counted, verdict_, &VerdictBar::showWarningCount);
    panels_ = {{"pairs", tr("Pairs"), "Ctrl+1", {}, pairs_, hasFrames},
               {"timeline",
                tr("Timeline"),
                "Ctrl+4",
                {},
                timeline,
                [=, this] {
                    return hasFrames() && (isSequence() || wasTimelineAskedFor_ || workspace_.playback.isPlaying());
                }},
               {"analysis", tr("Details"), "Ctrl+2", "details", makeAnalysisPanel(workspace_)},
               {"layers", tr("Layers"), "Ctrl+7", "layers", new LayerPanel(workspace_),
                [this] { return !workspace_.layers.layers().empty(); }},
               {"versions", tr("Versions"), "Ctrl+9", "grid", makeScrolling(new VersionPanel(workspace_)),
                [&session] { return session.pairing().versions.size() > 1; }},
               {"metadata", tr("Metadata"), "Ctrl+8", "metadata", new MetadataPanel(workspace_)},
               {"limits", tr("Limits"), "Ctrl+5", "limits", makeScrolling(limits_), isPair},
               {"review", tr("Review"), "Ctrl+6", "note", new ReviewPanel(workspace_)},
               {"settings", tr("Settings"), "Ctrl+3", "settings", makeScrolling(new SettingsPanel(workspace_))},
               {"warnings", tr("Warnings"), {}, {}, makeScrolling(warnings)}};
    for (Panel& one : panels_) {
        one.dock = new QDockWidget(one.title, this);
        one.dock->setObjectName(one.id + "Dock");
        one.dock->setWidget(one.content);
        one.dock->installEventFilter(this);
        if (one.isFixed())
            one.dock->setTitleBarWidget(new QWidget);
        else
            one.dock->setAllowedAreas(Qt::LeftDockWidgetArea | Qt::RightDockWidgetArea);
        addDockWidget(one.id == "pairs" ? Qt::LeftDockWidgetArea
                      : one.isFixed()   ? Qt::BottomDockWidgetArea
                                        : Qt::RightDockWidgetArea,
                      one.dock);
        one.dock->hide();
    }
}

void Workbench::addWindowMenu(ActionRegistry& actions)
{
    actions.beginMenu(tr("&Window"));
    for (Panel& one : panels_) {
        QAction* action = actions.add({.id = "window." + one.id,
                                       .text = one.title,
                                       .keys = {one.key},
                                       .icon = one.icon,
                                       .run = [this, &one] { toggle(one.id); },
                                       .isChecked = [&one] { return !one.dock->isHidden(); },
                                       .isEnabled = one.isFixed() ? panel("pairs").applies : one.applies,
                                       .otherWords = one.id == "settings" ? "parameters" : ""});
        action->setIconVisibleInMenu(false);
        if (!one.icon.isEmpty())
            one.onRail = rail_->addButton(*action);
    }
    actions.add({"window.kernel", tr("Kernel inspector"), {"Ctrl+K"}, "kernel", [this] { Q_EMIT inspectorWanted(); }});
    actions.addSeparator();
    actions.add({.id = "window.panels",
                 .text = tr("Only the pictures"),
                 .keys = {"Tab", "Ctrl+B"},
                 .run = [this] { setBare(!isBare_); },
                 .isChecked = [this] { return isBare_; },
                 .isEnabled = [this] { return isVisible(); },
                 .otherWords = "hide"});
    actions.add({"window.fullScreen", tr("Full screen"), {"F11"}, {}, [this] {
                     window()->setWindowState(window()->windowState() ^ Qt::WindowFullScreen);
                 }});
    actions.add({"window.reset", tr("Reset the layout"), {}, {}, [this] { restoreLayout({}); }});
}

void Workbench::finish(ActionRegistry& actions, const WindowLayout& layout, QString& viewConfig)
{
    actions_ = &actions;
    makePanels(actions);
    addWindowMenu(actions);
    auto* display = new DisplayToolBar(workspace_, actions, *canvas_, viewConfig);
    addToolBar(Qt::TopToolBarArea, new MainToolBar(workspace_, actions));
    addToolBar(Qt::BottomToolBarArea, display);
    addToolBar(Qt::RightToolBarArea, rail_);
    defaultDocks_ = saveState(WindowLayout::version);
    pendingLayout_ = layout;

    connect(display, &DisplayToolBar::failed, this, &Workbench::failed);
    connect(verdict_, &VerdictBar::warningsWanted, this, [this] { toggle("warnings"); });
    connect(verdict_, &VerdictBar::guideWanted, this, &Workbench::guideWanted);
    connect(verdict_, &VerdictBar::partnerWanted, actions["file.open"], &QAction::trigger);
    connect(actions["go.filter"], &QAction::triggered, this, [this] { showPanel("pairs"); });
    connect(pairs_, &PairPanel::neededWidthChanged, this, [this] { fitSize(panel("pairs")); });
    connect(&workspace_.session, &Session::opened, this, [this] {
        wasTimelineAskedFor_ = false;
        fitPanels();
    });
    connect(&workspace_.session, &Session::pairsChanged, this, &Workbench::fitPanels);
    connect(&workspace_.playback, &Playback::playingChanged, this, &Workbench::fitPanels);
    connect(&workspace_.layers, &LayerSurvey::changed, this, &Workbench::fitPanels);
    // A region is for measuring, unless the user is at work in another panel.
    connect(canvas_, &Canvas::regionSelected, this, [this] {
        if (!isBare_ &&
            std::ranges::none_of(panels_, [](const Panel& one) { return !one.isFixed() && one.dock->isVisible(); }))
            showPanel("analysis");
    });
}

Workbench::Panel& Workbench::panel(const QString& id)
{
    return *std::ranges::find(panels_, id, &Panel::id);
}

void Workbench::showEvent(QShowEvent* event)
{
    QMainWindow::showEvent(event);
    // Docks can be sized only once there is room to share out.
    if (const std::optional<WindowLayout> layout = std::exchange(pendingLayout_, {}))
        restoreLayout(*layout);
    fitPanels();
}

void Workbench::hideEvent(QHideEvent* event)
{
    QMainWindow::hideEvent(event);
    if (window()->isVisible())
        fitPanels();
}

void Workbench::resizeEvent(QResizeEvent* event)
{
    QMainWindow::resizeEvent(event);
    fitCorners();
}

/// A panel never takes room from the verdict. In a narrow window, that and the timeline have its whole width.
void Workbench::fitCorners()
{
    const bool isNarrow = width() < 160 * fontMetrics().horizontalAdvance(u'0');
    setCorner(Qt::TopLeftCorner, isNarrow ? Qt::TopDockWidgetArea : Qt::LeftDockWidgetArea);
    setCorner(Qt::TopRightCorner, Qt::TopDockWidgetArea);
    setCorner(Qt::BottomLeftCorner, isNarrow ? Qt::BottomDockWidgetArea : Qt::LeftDockWidgetArea);
    setCorner(Qt::BottomRightCorner, isNarrow ? Qt::BottomDockWidgetArea : Qt::RightDockWidgetArea);
}

bool Workbench::eventFilter(QObject* watched, QEvent* event)
{
    const auto found = std::ranges::find(panels_, watched, &Panel::dock);
    if (event->type() == QEvent::Close && found != panels_.end()) {
        open_.removeAll(found->id);
        actions_->refresh();
    }
    return QMainWindow::eventFilter(watched, event);
}

void Workbench::restoreLayout(const WindowLayout& layout)
{
    open_ = layout.open;
    pairs_->setExtraColumns(layout.columns);
    const bool isRestored = restoreState(layout.docks, WindowLayout::version);
    if (!isRestored)
        restoreState(defaultDocks_, WindowLayout::version);
    if (const std::optional<LayoutOfVersion1> first =
            isRestored || layout.docks.isEmpty() ? std::nullopt : readLayoutOfVersion1(layout.docks)) {
        open_ = first->open;
        for (auto entry = first->floating.begin(); entry != first->floating.end(); ++entry) {
            panel(entry.key()).dock->setFloating(true);
            panel(entry.key()).dock->setGeometry(entry.value());
        }
    }
    // Qt turns painting off while it changes pages, and not on again for what has become a window meanwhile.
    for (const Panel& one : panels_) {
        if (one.dock->isFloating())
            one.dock->setUpdatesEnabled(true);
    }
    fitCorners();
    setBare(false);
}

WindowLayout Workbench::saveLayout() const
{
    return pendingLayout_.value_or(WindowLayout{saveState(WindowLayout::version), open_, pairs_->extraColumns()});
}

void Workbench::fitPanels()
{
    if (pendingLayout_)
        return;
    for (const Panel& one : panels_) {
        const bool applies = !one.applies || one.applies();
        const bool isShown = applies && open_.contains(one.id) && isVisible() && !isBare_;
        if (one.onRail)
            one.onRail->setVisible(applies);
        if (isShown == one.dock->isHidden()) {
            one.dock->setVisible(isShown);
            fitSize(one);
        }
    }
    rail_->fit();
    actions_->refresh();
}

void Workbench::fitSize(const Panel& panel)
{
    if (panel.dock->isHidden() || panel.dock->isFloating())
        return;
    const auto* scrolling = qobject_cast<QScrollArea*>(panel.content);
    const QSize content = (scrolling ? scrolling->widget() : panel.content)->sizeHint();
    const int digit = fontMetrics().horizontalAdvance(u'0');
    const int width = panel.id == "pairs" ? pairs_->neededWidth()
                                          : std::clamp(content.width() + 3 * theme::unit, 38 * digit, 56 * digit);
    if (panel.id == "timeline")
        resizeDocks({panel.dock}, {content.height()}, Qt::Vertical);
    else
        resizeDocks({panel.dock}, {std::min(width, window()->width() / 3)}, Qt::Horizontal);
}

void Workbench::toggle(const QString& id)
{
    if (panel(id).dock->isHidden()) {
        showPanel(id);
    } else {
        open_.removeAll(id);
        fitPanels();
    }
}

void Workbench::showPanel(const QString& id)
{
    const Panel& wanted = panel(id);
    for (const Panel& other : panels_) {
        if (&other == &wanted ||
            (!other.isFixed() && !wanted.isFixed() && !other.dock->isFloating() && !wanted.dock->isFloating() &&
             dockWidgetArea(other.dock) == dockWidgetArea(wanted.dock)))
            open_.removeAll(other.id);
    }
    open_ << id;
    wasTimelineAskedFor_ |= id == "timeline";
    setBare(false);
}

void Workbench::setBare(bool isBare)
{
    isBare_ = isBare;
    verdictDock_->setHidden(isBare);
    for (QToolBar* bar : findChildren<QToolBar*>(Qt::FindDirectChildrenOnly))
        bar->setHidden(isBare);
    if (isBare)
        canvas_->setFocus();
    fitPanels();
    Q_EMIT bareChanged();
}

} // namespace flipside::gui
