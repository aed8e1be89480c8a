#pragma once

#include "app/gui/session/workspace.h"
#include "app/gui/window/action_registry.h"
#include "app/gui/window/preferences.h"

namespace flipside::gui {

class Canvas;

/// Adds the commands that take a comparison out of a window: as a report, as a figure, or as the view. The window owns
/// it.
class ExportActions : public QObject {
    Q_OBJECT

public:
    ExportActions(ActionRegistry& actions, Workspace& workspace, const Canvas& canvas, ExportChoices& choices,
                  QWidget& window);

Q_SIGNALS:
    void choicesChanged();
    void failed(const QString& message);

private:
    void exportReport();
    void exportFigure();
    void saveView();

    Workspace& workspace_;
    const Canvas& canvas_;
    ExportChoices& choices_;
    QWidget& window_;
};

} // namespace flipside::gui
