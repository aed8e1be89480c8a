#pragma once

#include "app/gui/window/action_registry.h"

#include <QDialog>

class QLabel;
class QPushButton;
class QTreeWidget;

namespace flipside::gui {

class KeyField;

/// Lists every command with its keys, and changes them. It deletes itself when it closes.
class KeysDialog : public QDialog {
    Q_OBJECT

public:
    /// Whoever hears of changed() has to give `choices` to the registry at once.
    KeysDialog(const ActionRegistry& actions, KeyChoices& choices, QWidget* parent);

Q_SIGNALS:
    void changed();

private:
    QWidget* makePresetRow();
    QWidget* makeEditor();
    void listCommands();
    /// Null while no command is selected.
    const QAction* selected() const;
    /// The command or the menu that has a key, or null.
    const QAction* ownerOf(const QKeySequence& key) const;
    /// A command's keys, and where those of the preset have gone.
    QString describeKeys(const QAction& action, const QList<QKeySequence>& ofPreset) const;
    void change(const std::function<void()>& edit);
    void refresh();

    const ActionRegistry& actions_;
    KeyChoices& choices_;
    QTreeWidget* list_;
    KeyField* key_;
    QPushButton* assign_;
    QPushButton* clear_;
    QPushButton* restore_;
    QPushButton* restoreAll_;
    QLabel* note_;
};

} // namespace flipside::gui
