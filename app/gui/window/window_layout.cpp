#include "app/gui/window/window_layout.h"

#include <QDockWidget>
#include <QMainWindow>

namespace flipside::gui {

/// Only a main window can read that format, so one is made that is never shown.
std::optional<LayoutOfVersion1> readLayoutOfVersion1(const QByteArray& docks)
{
    QMainWindow window;
    window.setDockOptions(window.dockOptions() | QMainWindow::GroupedDragging);
    QMap<QString, QDockWidget*> byId;
    for (const QString id :
         {"pairs", "timeline", "analysis", "settings", "metadata", "layers", "versions", "limits", "review"}) {
        QDockWidget* dock = byId[id] = new QDockWidget(&window);
        dock->setObjectName(id + "Dock");
        dock->setAttribute(Qt::WA_DontShowOnScreen);
        window.addDockWidget(Qt::LeftDockWidgetArea, dock);
    }
    if (!window.restoreState(docks, 1))
        return {};
    LayoutOfVersion1 layout;
    for (const auto& [id, dock] : byId.asKeyValueRange()) {
        const bool isFixed = id == "pairs" || id == "timeline";
        if (dock->isFloating() && !isFixed)
            layout.floating[id] = dock->geometry();
        if (!dock->isHidden() && (isFixed || dock->isFloating()))
            layout.open << id;
    }
    return layout;
}

} // namespace flipside::gui
