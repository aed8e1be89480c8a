#pragma once

#include "app/gui/session/workspace.h"
#include "app/gui/view/surface.h"
#include "app/gui/window/preferences.h"

#include <QMainWindow>

class QLabel;
class QPushButton;
class QStackedWidget;

namespace flipside::gui {

class ActionRegistry;
class StartPage;
class KernelWindow;
class Workbench;

/// The start page or the workbench, under the menus.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow(const MetricRegistry& registry, Preferences preferences, Renderer renderer);
    ~MainWindow() override;

    Workspace& workspace() { return workspace_; }

    /// A reference and its tests; or results; or one path to look at.
    void open(const QStringList& paths);
    void open(const Inputs& inputs);
    /// Carries on with the comparison and the frame of a window that is about to close.
    void takeOver(const MainWindow& former);
    /// Shows a message until the user dismisses it or opens something.
    void notify(const QString& message);

Q_SIGNALS:
    /// A preference changed that only a new window can follow.
    void restartRequested();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QWidget* makeBanner();
    void addFileActions();
    void addHelpActions();
    /// Opens other versions of what is open, at the same frame and in the same view.
    void reopen(const Inputs& inputs, int version);
    void openResults(const QString& path);
    void reload();
    /// Calls `proceed` at once, or after the user has saved or given up the limits that it would lose.
    void onceLimitsAreSafe(const std::function<void()>& proceed);
    QStringList unsavedFiles() const;
    void takePaths(const QStringList& paths);
    void showKeys();
    void applyKeys();
    void showInspector();
    void offerSequence();
    void onOpened();
    void showStartPage();
    void editPreferences();
    void applyPreferences();
    void savePreferences();

    Preferences preferences_;
    Workspace workspace_;
    ActionRegistry* actions_;
    QStackedWidget* pages_;
    StartPage* startPage_;
    Workbench* workbench_;
    KernelWindow* inspector_ = nullptr; ///< Made when it is first wanted.
    QWidget* banner_ = nullptr;
    QLabel* bannerText_ = nullptr;
    QPushButton* sequenceButton_ = nullptr;
    QMetaObject::Connection reopening_;
    Inputs sequence_; ///< That the banner offers.
    bool bannerEndsOnOpening_ = false;
    bool mayClose_ = false;
};

} // namespace flipside::gui
