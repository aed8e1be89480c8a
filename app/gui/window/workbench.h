#pragma once

#include "app/gui/session/workspace.h"
#include "app/gui/view/surface.h"

#include <QMainWindow>
#include <QSet>

namespace flipside::gui {

class ActionRegistry;
class Canvas;
class LimitsPanel;
class PairPanel;

/// The canvas among its docks and toolbars.
class Workbench : public QMainWindow {
    Q_OBJECT

public:
    Workbench(Workspace& workspace, Renderer renderer);

    Canvas& canvas() const { return *canvas_; }
    PairPanel& pairs() const { return *pairs_; }
    LimitsPanel& limits() const { return *limits_; }

    /// Adds the Window menu, and the parts that show actions. `layout` is from saveLayout().
    void finish(ActionRegistry& actions, const QByteArray& layout);
    QByteArray saveLayout();
    void showPanel(const QString& id);

Q_SIGNALS:
    void inspectorWanted();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QDockWidget* addDock(const QString& id, const QString& title, QWidget* content, Qt::DockWidgetArea area);
    void toggle(QDockWidget& dock);
    void togglePanels();
    void resetLayout();
    void fitTimeline();
    /// Shows a panel when it first has something to say.
    void offerPanel(const QString& id, bool hasContent);
    void fitTitles();

    Workspace& workspace_;
    Canvas* canvas_;
    PairPanel* pairs_;
    LimitsPanel* limits_;
    QMap<QString, QDockWidget*> docks_;
    std::optional<QByteArray> pendingLayout_;
    QByteArray defaultLayout_;
    QByteArray layoutBeforeHiding_;
    QSet<QString> offered_;
    bool isTimelineSetAside_ = false;
};

} // namespace flipside::gui
