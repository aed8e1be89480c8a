#pragma once

#include "app/gui/session/workspace.h"
#include "app/gui/widgets/fitting_bar.h"
#include "app/gui/window/action_registry.h"

namespace flipside::gui {

class Canvas;

/// How the pictures are brought to the screen: exposure, gamma, view, look, channel, the controls of the mode, and
/// zoom.
class DisplayToolBar : public FittingBar {
    Q_OBJECT

public:
    /// `viewConfig` is the OpenColorIO config that the user chose last.
    DisplayToolBar(Workspace& workspace, const ActionRegistry& actions, const Canvas& canvas, QString& viewConfig);

Q_SIGNALS:
    void failed(const QString& message);

private:
    void addExposure();
    void addChannel();
    void addModeControls(const ActionRegistry& actions);
    void addZoom(const ActionRegistry& actions, const Canvas& canvas);
    QAction* addLabelled(const QWidgetList& controls);
    /// Calls `show` now and whenever the view changes.
    void follow(const std::function<void()>& show);

    Workspace& workspace_;
    QWidgetList labels_;
};

} // namespace flipside::gui
