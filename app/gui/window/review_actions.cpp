#include "app/gui/window/review_actions.h"

#include "app/gui/panels/limits_panel.h"
#include "app/gui/panels/pair_panel.h"
#include "app/gui/view/canvas.h"
#include "app/gui/widgets/folder_chooser.h"
#include "app/gui/window/workbench.h"

#include <QClipboard>
#include <QDesktopServices>
#include <QFileDialog>
#include <QGuiApplication>
#include <QInputDialog>

namespace flipside::gui {
namespace {

class ReviewActions {
    Q_DECLARE_TR_FUNCTIONS(Actions)

public:
    static void addMarks(ActionRegistry& actions, Workspace& workspace, Workbench& workbench)
    {
        Reviewer& reviewer = workspace.reviewer;
        const auto isOpen = [&workspace] { return workspace.session.isOpen(); };
        actions.beginMenu(tr("&Review"));
        actions.add(
            {"review.fine", tr("Mark as fine"), {"Y"}, {}, [&reviewer] { reviewer.mark(Mark::Fine); }, {}, isOpen});
        actions.add({"review.needsWork",
                     tr("Mark as needing work"),
                     {"U"},
                     {},
                     [&reviewer] { reviewer.mark(Mark::NeedsWork); },
                     {},
                     isOpen});
        actions.add({"review.unmark",
                     tr("Clear the mark"),
                     {"Shift+Y"},
                     {},
                     [&reviewer] { reviewer.mark(Mark::None); },
                     {},
                     isOpen});
        actions.add({"review.pin",
                     tr("Pin a note…"),
                     {"P"},
                     {},
                     [&workspace, &workbench] { askForNote(workspace, workbench); },
                     {},
                     isOpen});
        actions.addSeparator();
        actions.add({"review.save",
                     tr("Save the review as…"),
                     {},
                     {},
                     [&reviewer, &workbench] {
                         if (const QString path = chooseFileToSave(&workbench, tr("Save the review as…"), "review.json",
                                                                   {"JSON (*.json)"});
                             !path.isEmpty())
                             reviewer.saveAs(path);
                     },
                     {},
                     isOpen});
        actions.add({"review.open",
                     tr("Open a review…"),
                     {},
                     {},
                     [&reviewer, &workbench] {
                         if (const QString path =
                                 QFileDialog::getOpenFileName(&workbench, tr("Open a review…"), {}, "JSON (*.json)");
                             !path.isEmpty())
                             reviewer.takeIn(path);
                     },
                     {},
                     isOpen});
    }

    static void addFiles(ActionRegistry& actions, Workspace& workspace, Workbench& workbench)
    {
        const Session& session = workspace.session;
        const auto hasFiles = [&session] { return session.isOpen() && !session.isArchive(); };
        const auto path = [&session] {
            const Pair& pair = session.pairing().pairs[session.current()];
            return pair.test.isEmpty() ? pair.reference : pair.test;
        };
        actions.addSeparator();
        actions.add({"review.ignore",
                     tr("Ignore the selected region"),
                     {"I"},
                     {},
                     [&workbench] {
                         workbench.showPanel("limits");
                         workbench.limits().ignoreSelection();
                     },
                     {},
                     hasFiles});
        actions.addSeparator();
        workbench.pairs().setContextActions(
            {actions.add({"review.approve",
                          tr("Approve as the reference"),
                          {},
                          {},
                          [&workspace] { workspace.reviewer.approveSelected(); },
                          {},
                          [&session, hasFiles] {
                              return hasFiles() && !session.pairing().pairs[session.current()].test.isEmpty();
                          }}),
             actions.add({"review.undo",
                          tr("Undo the last approval"),
                          {"Ctrl+Z"},
                          {},
                          [&workspace] { workspace.reviewer.undoApproval(); },
                          {},
                          hasFiles}),
             actions.add({"review.copyPath",
                          tr("Copy the path"),
                          {"Ctrl+Shift+C"},
                          {},
                          [path] { QGuiApplication::clipboard()->setText(path()); },
                          {},
                          hasFiles}),
             actions.add({"review.reveal",
                          tr("Show in folder"),
                          {},
                          {},
                          [path] { QDesktopServices::openUrl(QUrl::fromLocalFile(QFileInfo(path()).path())); },
                          {},
                          hasFiles})});
    }

private:
    static void askForNote(Workspace& workspace, Workbench& workbench)
    {
        const View& view = *workspace.view;
        const QRect region = view.selection.isEmpty() ? view.spot : view.selection;
        const QPoint pixel = workspace.view.cursor().value_or(
            region.isEmpty() ? workbench.canvas().scene().centre.toPoint() : region.center());
        workspace.playback.setPlaying(false);
        auto* dialog = new QInputDialog(workbench.window());
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setWindowTitle(tr("Pin a note…"));
        dialog->setLabelText(tr("Note at x %1, y %2").arg(pixel.x()).arg(pixel.y()));
        dialog->resize(440, 0);
        QObject::connect(dialog, &QInputDialog::textValueSelected, &workspace.reviewer,
                         [&workspace, pixel](const QString& text) {
                             if (!text.trimmed().isEmpty())
                                 workspace.reviewer.pin(pixel, text.trimmed());
                         });
        dialog->open();
    }
};

} // namespace

void addReviewActions(ActionRegistry& actions, Workspace& workspace, Workbench& workbench)
{
    ReviewActions::addMarks(actions, workspace, workbench);
    ReviewActions::addFiles(actions, workspace, workbench);
}

} // namespace flipside::gui
