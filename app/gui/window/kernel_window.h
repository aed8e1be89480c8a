#pragma once

#include "app/gui/session/workspace.h"
#include "app/gui/view/surface.h"
#include "app/gui/window/preferences.h"

#include <QMainWindow>

namespace flipside::gui {

class ActionRegistry;
class Canvas;
class KernelInspector;

/// The kernel inspector beside the pictures of its trial. The user's comparison stays as it is, in the main window.
class KernelWindow : public QMainWindow {
    Q_OBJECT

public:
    KernelWindow(const Workspace& users, Preferences& preferences, Renderer renderer, QWidget* parent);
    ~KernelWindow() override;

    Workspace& workspace() { return workspace_; }
    ActionRegistry& actionRegistry() const { return *actions_; }
    /// Puts its kernel and its place into the preferences. Throws Error.
    void remember();

Q_SIGNALS:
    void closed();
    /// A command that the main window has to carry out, by its id.
    void passedOn(const QString& command);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addCommands(Canvas& canvas);
    QDockWidget* addAnalysis();
    void addWarnings();
    /// Shows HDR through the same OpenColorIO view as the main window.
    void followColorView(const ViewState& users);

    Preferences& preferences_;
    Workspace workspace_;
    ActionRegistry* actions_;
    KernelInspector* inspector_;
};

} // namespace flipside::gui
