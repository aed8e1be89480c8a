#pragma once

#include "app/gui/session/workspace.h"
#include "app/gui/window/action_registry.h"

#include <QToolBar>

namespace flipside::gui {

/// The views, the metric and its map, and the controls of the current view.
class MainToolBar : public QToolBar {
    Q_OBJECT

public:
    MainToolBar(Workspace& workspace, const ActionRegistry& actions);

private:
    void addPickers();
    void addViewControls(const ActionRegistry& actions);

    Workspace& workspace_;
};

/// Layer, channel, exposure, gamma and tone mapper.
class DisplayToolBar : public QToolBar {
    Q_OBJECT

public:
    DisplayToolBar(Workspace& workspace, const ActionRegistry& actions);

private:
    void addLayerPicker();

    Workspace& workspace_;
};

} // namespace flipside::gui
