#include "app/gui/window/export_actions.h"

#include "app/gui/view/canvas.h"
#include "app/gui/widgets/folder_chooser.h"
#include "app/gui/window/export_dialog.h"
#include "app/gui/window/figure_dialog.h"
#include "app/io/write/outputs.h"

#include <QClipboard>
#include <QGuiApplication>

namespace flipside::gui {

ExportActions::ExportActions(ActionRegistry& actions, Workspace& workspace, const Canvas& canvas,
                             ExportChoices& choices, QWidget& window)
    : QObject(&window), workspace_(workspace), canvas_(canvas), choices_(choices), window_(window)
{
    const Session& session = workspace.session;
    const auto isOpen = [&session] { return session.isOpen(); };
    const auto hasTests = [&session] { return session.isOpen() && !session.isArchive() && !session.isAlone(); };
    const auto copyView = [&canvas] { QGuiApplication::clipboard()->setImage(canvas.snapshot()); };
    actions.add({"file.export", tr("Export report…"), {"Ctrl+E"}, "export", [this] { exportReport(); }, {}, hasTests});
    actions.add({"file.figure", tr("Export figure…"), {"Ctrl+Shift+E"}, {}, [this] { exportFigure(); }, {}, hasTests});
    actions.add({"file.saveView", tr("Save the view…"), {"Ctrl+S"}, "save", [this] { saveView(); }, {}, isOpen});
    actions.add({"file.copyView", tr("Copy the view"), {"Ctrl+C"}, {}, copyView, {}, isOpen});
}

void ExportActions::exportReport()
{
    auto* dialog = new ExportDialog(workspace_, choices_, &window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &ExportDialog::exported, this, [this](const ExportChoices& choices) {
        choices_ = choices;
        Q_EMIT choicesChanged();
    });
    dialog->open();
}

void ExportActions::exportFigure()
{
    auto* dialog = new FigureDialog(workspace_.session, workspace_.pictureView(), &window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

void ExportActions::saveView()
{
    const Session& session = workspace_.session;
    const QImage image = canvas_.snapshot();
    const QString name = session.pairing().pairs[session.current()].fileStem().section(u'/', -1) + ".view.png";
    const QString path = chooseFileToSave(&window_, tr("Save the view…"), name, {"PNG (*.png)"});
    try {
        if (!path.isEmpty())
            Outputs(session.pairing().files()).write(path, [&](QIODevice& file) { image.save(&file, "png", 80); });
    } catch (const Error& error) {
        Q_EMIT failed(error.text().translated());
    }
}

} // namespace flipside::gui
