// What MainWindow asks before limits that were not saved would be lost.
#include "app/gui/widgets/question.h"
#include "app/gui/window/kernel_window.h"
#include "app/gui/window/main_window.h"

#include <QCloseEvent>

namespace flipside::gui {

QStringList MainWindow::unsavedFiles() const
{
    return editedFiles(workspace_.session.stack());
}

void MainWindow::onceLimitsAreSafe(const std::function<void()>& proceed)
{
    if (unsavedFiles().isEmpty()) {
        proceed();
        return;
    }
    const auto save = [this, proceed] {
        try {
            workspace_.limits.save();
        } catch (const Error& error) {
            notify(error.text().translated());
            return;
        }
        proceed();
    };
    ask(this, tr("Your changes to the limits are not saved in %1.").arg(unsavedFiles().join(", ")),
        {{"answerSave", tr("Save"), save}, {"answerDiscard", tr("Discard them"), proceed}});
}

void MainWindow::reload()
{
    Session& session = workspace_.session;
    const QStringList changed = editedOnBothSides(session.stack());
    if (changed.isEmpty()) {
        session.reload();
        return;
    }
    const auto discard = [this, &session, changed] {
        workspace_.limits.discard(changed);
        session.reload();
    };
    ask(this,
        tr("%1 has changed on disk, and you have changes to its limits that are not saved.").arg(changed.join(", ")),
        {{"answerDiscard", tr("Discard mine and reload"), discard}});
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    if (!mayClose_ && !unsavedFiles().isEmpty()) {
        event->ignore();
        onceLimitsAreSafe([this] {
            mayClose_ = true;
            close();
        });
        return;
    }
    if (inspector_)
        inspector_->hide();
    savePreferences();
    QMainWindow::closeEvent(event);
}

} // namespace flipside::gui
