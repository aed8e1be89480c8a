#pragma once

#include "app/gui/session/workspace.h"
#include "app/gui/widgets/fitting_bar.h"
#include "app/gui/window/action_registry.h"

class QToolButton;

namespace flipside::gui {

/// What is compared and in which view, and then what to do about it. A command that the window lacks is left out.
class MainToolBar : public FittingBar {
    Q_OBJECT

public:
    MainToolBar(Workspace& workspace, const ActionRegistry& actions);

private:
    void addInputs();
    void fillInputsMenu(QMenu& menu);
    QWidgetList addModes();
    void addMetric();
    void addLayer();
    QWidget* addChangedLayers();
    QToolButton* addCommand(const char* id, const QString& text);
    void showOnlyForPairs(QAction* slot);

    Workspace& workspace_;
    const ActionRegistry& actions_;
};

} // namespace flipside::gui
