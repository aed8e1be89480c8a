#pragma once

#include <QString>

class QWidget;

namespace flipside::gui {

/// Asks for a folder that exists. Empty if the user cancels.
QString chooseFolder(QWidget* parent, const QString& title, const QString& start = {});

} // namespace flipside::gui
