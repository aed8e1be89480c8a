// The File menu of MainWindow, and its dialogs.
#include "app/compare/resources.h"
#include "app/gui/view/canvas.h"
#include "app/gui/widgets/folder_chooser.h"
#include "app/gui/window/action_registry.h"
#include "app/gui/window/dialogs.h"
#include "app/gui/window/export_actions.h"
#include "app/gui/window/main_window.h"
#include "app/gui/window/start_page.h"
#include "app/gui/window/workbench.h"

#include <QDialog>
#include <QDir>
#include <QMenu>

namespace flipside::gui {

void MainWindow::addFileActions()
{
    Session& session = workspace_.session;
    const auto isOpen = [&session] { return session.isOpen(); };
    const auto hasFiles = [&session] { return session.isOpen() && !session.isArchive(); };
    const auto hasTests = [&session, hasFiles] { return hasFiles() && !session.isAlone(); };
    ActionRegistry& actions = *actions_;
    QMenu* menu = actions.beginMenu(tr("&File"));
    actions.add({"file.open", tr("Open a comparison…"), {"Ctrl+O"}, "open", [this] { showStartPage(); }});
    actions.add({"file.compareWith",
                 tr("Compare with an image…"),
                 {},
                 {},
                 [this, &session] {
                     const QString folder = QFileInfo(session.pairing().pairs[session.current()].reference).path();
                     if (const QString path = chooseFile(this, tr("Compare with an image…"), folder); !path.isEmpty())
                         takePaths({path});
                 },
                 {},
                 [&session, hasFiles] { return hasFiles() && QFileInfo(session.inputs().reference).isFile(); }});
    actions.add({"file.addVersion",
                 tr("Add a test folder…"),
                 {"Ctrl+Shift+O"},
                 {},
                 [this] {
                     if (const QString path = chooseFolder(this, tr("Add a test folder…"),
                                                           QFileInfo(workspace_.session.inputs().tests.value(
                                                                         0, workspace_.session.inputs().reference))
                                                               .path());
                         !path.isEmpty())
                         takePaths({path});
                 },
                 {},
                 hasFiles});
    actions.add({"file.closeVersion",
                 tr("Close this version"),
                 {"Ctrl+W"},
                 {},
                 [this, &session] {
                     Inputs inputs = session.inputs();
                     inputs.tests.removeAt(session.version());
                     reopen(inputs, std::max(0, session.version() - 1));
                 },
                 {},
                 [&session] { return session.pairing().versions.size() > 1; }});
    actions.add({"file.openResults", tr("Open results…"), {}, {}, [this] {
                     if (const QString path =
                             chooseFile(this, tr("Open results…"), preferences_.exports.paths.back(), "JSON (*.json)");
                         !path.isEmpty())
                         openResults(path);
                 }});
    actions.add({"file.samples", tr("Open the samples"), {}, {}, [this] { open(sampleInputs()); }});
    QMenu* recent = menu->addMenu(tr("Recent"));
    connect(menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        recent->setEnabled(!preferences_.recent.isEmpty());
        for (const Inputs& inputs : std::as_const(preferences_.recent))
            recent->addAction(shortTitle(inputs).replace(u'&', "&&"), this, [this, inputs] { open(inputs); });
    });
    actions.add({"file.swap",
                 tr("Make this version the reference"),
                 {},
                 {},
                 [this, &session] {
                     Inputs inputs = session.inputs();
                     std::swap(inputs.reference, inputs.tests[session.version()]);
                     reopen(inputs, session.version());
                 },
                 {},
                 [&session, hasTests] {
                     return hasTests() && session.inputs().tests.size() == session.pairing().versions.size();
                 }});
    actions.add({"file.frameAsReference",
                 tr("Make this image the reference of all frames"),
                 {},
                 {},
                 [this, &session] {
                     const Pair& pair = session.pairing().pairs[session.current()];
                     open(Inputs{pair.test.isEmpty() ||
                                         (workspace_.view->mode == ViewMode::FlipBook && !workspace_.view->showsTest)
                                     ? pair.reference
                                     : pair.test,
                                 session.isAlone() ? QStringList(session.inputs().reference) : session.inputs().tests});
                 },
                 {},
                 [&session, hasFiles] { return hasFiles() && session.pairing().frames.size() > 1; }});
    actions.add({"file.reload", tr("Reload"), {"F5", "Ctrl+R"}, {}, [this] { reload(); }, {}, isOpen});
    actions.addSeparator();
    auto* exports = new ExportActions(actions, workspace_, workbench_->canvas(), preferences_.exports, *this);
    connect(exports, &ExportActions::choicesChanged, this, &MainWindow::savePreferences);
    connect(exports, &ExportActions::failed, this, &MainWindow::notify);
    actions.addSeparator();
    actions.add({"file.preferences", tr("Preferences…"), {"Ctrl+,"}, {}, [this] { editPreferences(); }});
    actions.add({"file.quit", tr("Quit"), {"Ctrl+Q"}, {}, [this] { close(); }});
}

void MainWindow::editPreferences()
{
    QDialog* dialog = Dialogs::preferences(preferences_, this);
    connect(dialog, &QDialog::accepted, this,
            [this, before = std::pair(preferences_.language, preferences_.usesOpenGl)] {
                applyPreferences();
                savePreferences();
                if (before != std::pair(preferences_.language, preferences_.usesOpenGl))
                    Q_EMIT restartRequested();
            });
    dialog->open();
}

} // namespace flipside::gui
