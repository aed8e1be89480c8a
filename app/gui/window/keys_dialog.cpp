#include "app/gui/window/keys_dialog.h"

#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/key_field.h"

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QMenu>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace flipside::gui {

KeysDialog::KeysDialog(const ActionRegistry& actions, KeyChoices& choices, QWidget* parent)
    : QDialog(parent), actions_(actions), choices_(choices),
      list_(make<QTreeWidget>({"shortcutList", tr("Keys and pointer")})),
      key_(make<KeyField>({"newKey", tr("New key"), tr("Click here, and press the key that you want.")})),
      assign_(makeButton({"assignKey", tr("Add")})), clear_(makeButton({"clearKeys", tr("No key")})),
      restore_(makeButton({"restoreKeys", tr("Restore"), tr("Give this command the preset's keys again")})),
      restoreAll_(makeButton({"restoreAllKeys", tr("Restore all"), tr("Give every command the preset's keys again")})),
      note_(makeLabel({}, "dim", true))
{
    setObjectName("shortcuts");
    setWindowTitle(list_->accessibleName());
    setAttribute(Qt::WA_DeleteOnClose);
    note_->setObjectName("keyNote");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    for (QWidget* widget : QWidgetList{makePresetRow(), list_, makeEditor(), note_, buttons})
        layout->addWidget(widget);
    for (QPushButton* button : {assign_, clear_, restore_, restoreAll_})
        button->setAutoDefault(false);
    listCommands();
    refresh();
    list_->setFocus();
    resizeWithinScreen(*this, {600, 640});
}

QWidget* KeysDialog::makePresetRow()
{
    QComboBox* preset = makeCombo({"keyPreset", tr("Keys as in"),
                                   tr("As in RV and Nuke, the arrows step frames, and R, G, B and A show a channel.")},
                                  {"Flipside", tr("RV and Nuke")});
    preset->setCurrentIndex(int(choices_.preset));
    connect(preset, &QComboBox::currentIndexChanged, this,
            [this](int index) { change([&] { choices_.preset = KeyChoices::Preset(index); }); });
    connect(restoreAll_, &QPushButton::clicked, this, [this] { change([this] { choices_.own.clear(); }); });
    return makeRow({makeLabel(preset->accessibleName()), preset, restoreAll_}, 1);
}

QWidget* KeysDialog::makeEditor()
{
    connect(key_, &KeyField::keyChanged, this, &KeysDialog::refresh);
    connect(assign_, &QPushButton::clicked, this, [this] {
        change([this] { choices_.assign(selected()->objectName(), selected()->shortcuts() << key_->key()); });
    });
    connect(clear_, &QPushButton::clicked, this,
            [this] { change([this] { choices_.assign(selected()->objectName(), {}); }); });
    connect(restore_, &QPushButton::clicked, this, [this] {
        change([this] {
            const QString id = selected()->objectName();
            choices_.assign(id, actions_.keysWith({choices_.preset}).value(id));
            choices_.own.remove(id);
        });
    });
    return makeRow({makeLabel(key_->accessibleName()), key_, assign_, clear_, restore_}, 1);
}

void KeysDialog::listCommands()
{
    list_->setToolTip({});
    list_->setColumnCount(2);
    list_->setHeaderHidden(true);
    QFont bold = list_->font();
    bold.setBold(true);
    const auto addGroup = [&](const QString& title) {
        auto* group = new QTreeWidgetItem(list_, {title});
        group->setFont(0, bold);
        return group;
    };
    QTreeWidgetItem* pointer = addGroup(tr("Pointer"));
    for (const QStringList& row : {QStringList{tr("Pan"), tr("Drag")},
                                   {tr("Zoom"), tr("Wheel or double-click")},
                                   {tr("Measure a region"), tr("Shift-drag or right-drag")}})
        new QTreeWidgetItem(pointer, row);
    for (const QMenu* menu : actions_.menus()) {
        QTreeWidgetItem* group = addGroup(menu->menuAction()->iconText());
        for (const QAction* action : menu->actions()) {
            if (!action->objectName().isEmpty())
                (new QTreeWidgetItem(group, {action->iconText()}))->setData(0, Qt::UserRole, action->objectName());
        }
    }
    list_->expandAll();
    list_->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    connect(list_, &QTreeWidget::currentItemChanged, this, [this] { key_->setKey({}); });
    connect(list_, &QTreeWidget::itemActivated, key_, qOverload<>(&QWidget::setFocus));
}

const QAction* KeysDialog::selected() const
{
    const QString id = list_->currentItem() ? list_->currentItem()->data(0, Qt::UserRole).toString() : QString();
    return id.isEmpty() ? nullptr : actions_[id];
}

const QAction* KeysDialog::ownerOf(const QKeySequence& key) const
{
    for (const QMenu* menu : actions_.menus()) {
        if (!key.isEmpty() && QKeySequence::mnemonic(menu->title()) == key)
            return menu->menuAction();
    }
    for (const QAction* action : actions_.findChildren<QAction*>()) {
        if (action->shortcuts().contains(key))
            return action;
    }
    return nullptr;
}

QString KeysDialog::describeKeys(const QAction& action, const QList<QKeySequence>& ofPreset) const
{
    QStringList parts{keysInWords(action.shortcuts())};
    for (const QKeySequence& key : ofPreset) {
        if (const QAction* owner = ownerOf(key); owner && owner != &action)
            parts << tr("(%1 went to \"%2\")").arg(keysInWords({key}), owner->iconText());
    }
    return parts.join("   ").trimmed();
}

void KeysDialog::change(const std::function<void()>& edit)
{
    edit();
    Q_EMIT changed();
    key_->setKey({});
}

void KeysDialog::refresh()
{
    const KeyMap ofPreset = actions_.keysWith({choices_.preset});
    for (QTreeWidgetItemIterator item(list_); *item; ++item) {
        if (const QString id = (*item)->data(0, Qt::UserRole).toString(); !id.isEmpty()) {
            QFont font = list_->font();
            font.setBold(actions_[id]->shortcuts() != ofPreset[id]);
            (*item)->setFont(1, font);
            (*item)->setText(1, describeKeys(*actions_[id], ofPreset[id]));
        }
    }
    const QAction* action = selected();
    const QKeySequence key = key_->key();
    const QAction* other = ownerOf(key) == action ? nullptr : ownerOf(key);
    const bool opensMenu = other && other->menu();
    key_->setEnabled(action != nullptr);
    assign_->setEnabled(action && !key.isEmpty() && !action->shortcuts().contains(key) && !opensMenu);
    assign_->setText(other ? tr("Take it over") : tr("Add"));
    clear_->setEnabled(action && !action->shortcuts().isEmpty());
    restore_->setEnabled(action && action->shortcuts() != ofPreset[action->objectName()]);
    restoreAll_->setEnabled(!choices_.own.isEmpty());
    note_->setText(opensMenu ? tr("%1 opens a menu, so it cannot be used.").arg(keysInWords({key}))
                   : other
                       ? tr("%1 is the key of \"%2\", which would lose it.").arg(keysInWords({key}), other->iconText())
                   : action ? tr("Changes hold at once. What differs from the preset is in bold.")
                            : tr("Choose a command to change its keys."));
    restyle(*note_, "tone", other ? "warning" : "dim");
}

} // namespace flipside::gui
