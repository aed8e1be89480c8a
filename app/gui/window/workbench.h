#pragma once

#include "app/gui/session/workspace.h"
#include "app/gui/view/surface.h"
#include "app/gui/window/window_layout.h"

#include <QMainWindow>

namespace flipside::gui {

class ActionRegistry;
class Canvas;
class LimitsPanel;
class PairPanel;
class Rail;
class VerdictBar;

/// The canvas among its bars and panels. A panel is on view if the user has it open and it has something to show.
class Workbench : public QMainWindow {
    Q_OBJECT

public:
    Workbench(Workspace& workspace, Renderer renderer);

    Canvas& canvas() const { return *canvas_; }
    PairPanel& pairs() const { return *pairs_; }
    LimitsPanel& limits() const { return *limits_; }

    /// Adds the Window menu, and the parts that show actions. `viewConfig` is the user's OpenColorIO config.
    void finish(ActionRegistry& actions, const WindowLayout& layout, QString& viewConfig);
    WindowLayout saveLayout() const;
    /// It closes the others on its side.
    void showPanel(const QString& id);
    /// Only the pictures are on view.
    bool isBare() const { return isBare_; }

Q_SIGNALS:
    void inspectorWanted();
    void guideWanted();
    void failed(const QString& message);
    void bareChanged();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Panel {
        QString id;
        QString title;
        QString key;
        QString icon; ///< Only a panel with one is on the rail.
        QWidget* content = nullptr;
        std::function<bool()> applies{};
        QDockWidget* dock = nullptr;
        QAction* onRail = nullptr;

        /// The list and the timeline have a place of their own.
        bool isFixed() const { return id == "pairs" || id == "timeline"; }
    };

    void makePanels(ActionRegistry& actions);
    void addWindowMenu(ActionRegistry& actions);
    Panel& panel(const QString& id);
    void toggle(const QString& id);
    void setBare(bool isBare);
    void restoreLayout(const WindowLayout& layout);
    void fitCorners();
    void fitPanels();
    void fitSize(const Panel& panel);

    Workspace& workspace_;
    Canvas* canvas_;
    VerdictBar* verdict_;
    QDockWidget* verdictDock_;
    PairPanel* pairs_;
    LimitsPanel* limits_;
    Rail* rail_;
    ActionRegistry* actions_ = nullptr;
    std::vector<Panel> panels_;
    QStringList open_;
    std::optional<WindowLayout> pendingLayout_;
    QByteArray defaultDocks_;
    bool isBare_ = false;
    bool wasTimelineAskedFor_ = false; ///< Stills have none otherwise.
};

} // namespace flipside::gui
