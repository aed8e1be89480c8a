#include "app/gui/window/review_actions.h"

#include "app/compare/wording.h"
#include "app/gui/panels/limits_panel.h"
#include "app/gui/panels/pair_panel.h"
#include "app/gui/view/canvas.h"
#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/folder_chooser.h"
#include "app/gui/widgets/question.h"
#include "app/gui/window/workbench.h"

#include <QClipboard>
#include <QDesktopServices>
#include <QDir>
#include <QGuiApplication>
#include <QInputDialog>
#include <QStatusBar>

namespace flipside::gui {
namespace {

class ReviewActions {
    Q_DECLARE_TR_FUNCTIONS(Actions)

public:
    static void addHistory(ActionRegistry& actions, Workspace& workspace, Workbench& workbench)
    {
        History& history = workspace.history;
        Reviewer& reviewer = workspace.reviewer;
        actions.beginMenu(tr("&Review"));
        QAction* undo = actions.add({.id = "edit.undo",
                                     .text = tr("Undo"),
                                     .keys = {"Ctrl+Z"},
                                     .run =
                                         [&] {
                                             sayInPassing(workbench, tr("Undone: %1").arg(history.undoText()));
                                             history.undo();
                                         },
                                     .isEnabled = [&] { return history.canUndo() && !reviewer.isApproving(); }});
        QAction* redo = actions.add({.id = "edit.redo",
                                     .text = tr("Redo"),
                                     .keys = {"Ctrl+Shift+Z", "Ctrl+Y"},
                                     .run =
                                         [&] {
                                             sayInPassing(workbench, tr("Done again: %1").arg(history.redoText()));
                                             history.redo();
                                         },
                                     .isEnabled = [&history] { return history.canRedo(); }});
        const auto name = [](QAction* action) {
            return [action, plain = action->text()](QString step) {
                action->setText(step.isEmpty() ? plain : plain + ": " + step.replace(u'&', "&&").simplified());
            };
        };
        QObject::connect(&history, &History::undoTextChanged, undo, name(undo));
        QObject::connect(&history, &History::redoTextChanged, redo, name(redo));
        QObject::connect(&history, &History::indexChanged, &actions, &ActionRegistry::refresh);
        QObject::connect(&reviewer, &Reviewer::changed, &actions, &ActionRegistry::refresh);
        actions.addSeparator();
    }

    static void addMarks(ActionRegistry& actions, Workspace& workspace, Workbench& workbench)
    {
        Reviewer& reviewer = workspace.reviewer;
        const auto isOpen = [&workspace] { return workspace.session.isOpen(); };
        const auto has = [&reviewer, &session = workspace.session](Mark mark) {
            return [&reviewer, &session, mark] {
                return session.isOpen() && reviewer.of(session.current()).mark == mark &&
                       !reviewer.isOutdated(session.current());
            };
        };
        actions.add({"review.fine",
                     tr("Mark as fine"),
                     {"Y"},
                     "fine",
                     [&reviewer] { reviewer.mark(Mark::Fine); },
                     has(Mark::Fine),
                     isOpen});
        actions.add({"review.needsWork",
                     tr("Mark as needing work"),
                     {"U"},
                     "needs-work",
                     [&reviewer] { reviewer.mark(Mark::NeedsWork); },
                     has(Mark::NeedsWork),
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
                     "note",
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
                         if (const QString path = chooseFile(&workbench, tr("Open a review…"), {}, "JSON (*.json)");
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
        actions.add({.id = "review.saveLimits",
                     .text = tr("Save the limits to flipside.toml"),
                     .run =
                         [&workbench] {
                             workbench.showPanel("limits");
                             workbench.limits().save();
                         },
                     .isEnabled = hasFiles});
        actions.addSeparator();
        workbench.pairs().setContextActions(
            {actions.add({"review.approve",
                          tr("Approve as the reference"),
                          {},
                          {},
                          [&workspace, &workbench] { approve(workspace.reviewer, workbench); },
                          {},
                          [&session, hasFiles] {
                              return hasFiles() && !session.pairing().pairs[session.current()].test.isEmpty();
                          }}),
             actions.add({"review.undo",
                          tr("Undo the last approval…"),
                          {},
                          {},
                          [&workspace, &workbench] { undoLastApproval(workspace, workbench); },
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
    static void sayInPassing(const Workbench& workbench, const QString& words)
    {
        workbench.window()->findChild<QStatusBar*>({}, Qt::FindDirectChildrenOnly)->showMessage(words, 4000);
    }

    static void approve(Reviewer& reviewer, Workbench& workbench)
    {
        const auto run = [&reviewer] { reviewer.approveSelected(); };
        if (reviewer.doesSelectedNeedWork())
            ask(workbench.window(), tr("This test is marked as needing work. Make it the reference all the same?"),
                {{"answerApprove", tr("Approve"), run}});
        else
            run();
    }

    /// It may be from another day, or from the command line.
    static void undoLastApproval(Workspace& workspace, Workbench& workbench)
    {
        try {
            QStringList files;
            for (const ApprovalStep& step : undoApproval(workspace.session.inputs().reference, true))
                files << QFileInfo(step.reference).fileName();
            ask(workbench.window(),
                tr("Put these references back as they were before the last approval? %1")
                    .arg(listOf(files, 8).translated()),
                {{"answerUndo", tr("Put them back"), [&workspace] { workspace.reviewer.undoApproval(); }}});
        } catch (const Error& error) {
            Q_EMIT workspace.reviewer.said(error.text().translated());
        }
    }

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
        const QString name = workspace.session.pairing().pairs[workspace.session.current()].label();
        dialog->setLabelText(asPlainTooltip(name + u'\n' + tr("Note at x %1, y %2").arg(pixel.x()).arg(pixel.y())));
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
    ReviewActions::addHistory(actions, workspace, workbench);
    ReviewActions::addMarks(actions, workspace, workbench);
    ReviewActions::addFiles(actions, workspace, workbench);
}

} // namespace flipside::gui
