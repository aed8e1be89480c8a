#pragma once

#include "app/gui/window/action_registry.h"

#include <QDialog>

class QLineEdit;
class QTreeWidget;

namespace flipside::gui {

/// Finds a command by a few letters of its name, and runs it.
class CommandPalette : public QDialog {
    Q_OBJECT

public:
    CommandPalette(const ActionRegistry& actions, QWidget* parent);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void list();
    void runCurrent();

    const ActionRegistry& actions_;
    QLineEdit* words_;
    QTreeWidget* matches_;
};

} // namespace flipside::gui
