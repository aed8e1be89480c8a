#pragma once

#include <QStringList>

class QWidget;

namespace flipside::gui {

/// Asks for a folder that exists. Empty if the user cancels.
QString chooseFolder(QWidget* parent, const QString& title, const QString& start = {});
/// Likewise for one file, or several.
QString chooseFile(QWidget* parent, const QString& title, const QString& start = {}, const QString& filter = {});
QStringList chooseFiles(QWidget* parent, const QString& title, const QString& start, const QString& filter);

/// Asks where to save. Each filter is like "PDF (*.pdf)", and a name with no extension gets the chosen one's.
QString chooseFileToSave(QWidget* parent, const QString& title, const QString& start, const QStringList& filters);

} // namespace flipside::gui
