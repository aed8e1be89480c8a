#pragma once

#include "app/gui/window/key_choices.h"

#include <QAction>

#include <functional>

class QMenu;
class QMenuBar;

namespace flipside::gui {

struct ActionRecord {
    QString id{};
    QString text{};
    QStringList keys{}; ///< Unless the user chooses others.
    QString icon{};
    std::function<void()> run{};
    std::function<bool()> isChecked{}; ///< Null for an action that has no such state.
    std::function<bool()> isEnabled{};
    QString otherWords{}; ///< By which the palette finds it too, in any language.
};

/// Every command, once. The menus, the toolbar, the keys and the shortcut sheet all come from here.
class ActionRegistry : public QObject {
    Q_OBJECT

public:
    explicit ActionRegistry(QMenuBar& bar);

    /// The actions that follow go into a new menu.
    QMenu* beginMenu(const QString& title);
    /// They go into the menu that has this action.
    void continueMenu(const QString& id);
    void addSeparator();
    QAction* add(const ActionRecord& record);

    /// Null if there is none of that id.
    QAction* operator[](const QString& id) const { return findChild<QAction*>(id); }
    const QList<QMenu*>& menus() const { return menus_; }

    /// What those choices would give each action.
    KeyMap keysWith(const KeyChoices& choices) const;
    /// For the actions that are here by now.
    void useKeys(const KeyChoices& choices);

    /// While the comparison is out of sight, the commands that would change it unseen are off.
    void setComparisonHidden(bool isHidden);

    /// Brings every action's state up to date.
    void refresh();

protected:
    /// Leaves the arrow keys, Space and Tab to a focused control that has its own use for them.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QMenuBar& bar_;
    QList<QMenu*> menus_;
    QMenu* menu_ = nullptr;
    bool isComparisonHidden_ = false;
    bool isTabbing_ = false; ///< The focus came by Tab or Shift+Tab, so the next Tab moves it on.
    std::vector<std::pair<QAction*, ActionRecord>> records_;
};

} // namespace flipside::gui
