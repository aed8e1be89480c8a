#include "app/gui/widgets/folder_chooser.h"

#include <QFileDialog>
#include <QLineEdit>
#include <QListView>

namespace flipside::gui {

namespace {

QStringList pathsFrom(QFileDialog& dialog)
{
    // Qt's own dialog selects each folder along a path as it is typed, and would answer with that stale selection.
    // The desktop's native dialog has neither of these children.
    auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
    auto* list = dialog.findChild<QListView*>("listView");
    if (name && list)
        QObject::connect(name, &QLineEdit::textChanged, list, [name, list] {
            if (name->hasFocus())
                list->selectionModel()->reset();
        });
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles() : QStringList();
}

} // namespace

QString chooseFolder(QWidget* parent, const QString& title, const QString& start)
{
    QFileDialog dialog(parent, title, start);
    dialog.setFileMode(QFileDialog::Directory);
    dialog.setOption(QFileDialog::ShowDirsOnly);
    return pathsFrom(dialog).value(0);
}

QString chooseFile(QWidget* parent, const QString& title, const QString& start, const QString& filter)
{
    QFileDialog dialog(parent, title, start, filter);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return pathsFrom(dialog).value(0);
}

QStringList chooseFiles(QWidget* parent, const QString& title, const QString& start, const QString& filter)
{
    QFileDialog dialog(parent, title, start, filter);
    dialog.setFileMode(QFileDialog::ExistingFiles);
    return pathsFrom(dialog);
}

QString chooseFileToSave(QWidget* parent, const QString& title, const QString& start, const QStringList& filters)
{
    QFileDialog dialog(parent, title, start, filters.join(";;"));
    const auto follow = [&](const QString& filter) { dialog.setDefaultSuffix(filter.section(u'.', -1).chopped(1)); };
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    follow(filters.front());
    QObject::connect(&dialog, &QFileDialog::filterSelected, follow);
    return pathsFrom(dialog).value(0);
}

} // namespace flipside::gui
