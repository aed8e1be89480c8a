#include "app/gui/window/action_registry.h"

#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/theme.h"

#include <QApplication>
#include <QKeyEvent>
#include <QMenuBar>

namespace flipside::gui {

namespace {

void setKeys(QAction& action, const QList<QKeySequence>& keys)
{
    action.setShortcuts(keys);
    action.setToolTip(keys.isEmpty() ? QString() : action.iconText() + " (" + keysInWords({keys.front()}) + u')');
}

bool actsOnComparison(const QString& id)
{
    static const QStringList anywhere{"display.colorView", "window.kernel", "window.fullScreen"};
    return !id.startsWith("file.") && !id.startsWith("help.") && !anywhere.contains(id);
}

} // namespace

ActionRegistry::ActionRegistry(QMenuBar& bar) : QObject(&bar), bar_(bar)
{
    qApp->installEventFilter(this);
}

QMenu* ActionRegistry::beginMenu(const QString& title)
{
    return menu_ = menus_.emplace_back(bar_.addMenu(title));
}

void ActionRegistry::continueMenu(const QString& id)
{
    menu_ = *std::ranges::find_if(
        menus_, [action = (*this)[id]](const QMenu* menu) { return menu->actions().contains(action); });
}

void ActionRegistry::addSeparator()
{
    menu_->addSeparator();
}

QAction* ActionRegistry::add(const ActionRecord& record)
{
    auto* action = new QAction(record.icon.isEmpty() ? QIcon() : theme::icon(record.icon), record.text, this);
    action->setObjectName(record.id);
    action->setProperty("otherWords", record.otherWords);
    action->setCheckable(bool(record.isChecked));
    setKeys(*action, keysNamed(record.keys));
    connect(action, &QAction::triggered, this, [this, run = record.run] {
        run();
        refresh();
    });
    menu_->addAction(action);
    records_.emplace_back(action, record);
    return action;
}

KeyMap ActionRegistry::keysWith(const KeyChoices& choices) const
{
    KeyMap defaults;
    for (const auto& [action, record] : records_)
        defaults[record.id] = keysNamed(record.keys);
    return choices.appliedTo(defaults);
}

void ActionRegistry::useKeys(const KeyChoices& choices)
{
    const KeyMap keys = keysWith(choices);
    for (const auto& [action, record] : records_)
        setKeys(*action, keys[record.id]);
}

void ActionRegistry::setComparisonHidden(bool isHidden)
{
    isComparisonHidden_ = isHidden;
    refresh();
}

void ActionRegistry::refresh()
{
    for (const auto& [action, record] : records_) {
        action->setEnabled(!(isComparisonHidden_ && actsOnComparison(record.id)) &&
                           (!record.isEnabled || record.isEnabled()));
        if (record.isChecked)
            action->setChecked(record.isChecked());
    }
}

bool ActionRegistry::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::KeyPress) {
        const int pressed = static_cast<QKeyEvent*>(event)->key();
        isTabbing_ = pressed == Qt::Key_Backtab || (isTabbing_ && pressed != Qt::Key_Escape);
    } else if (event->type() == QEvent::MouseButtonPress || event->type() == QEvent::Shortcut) {
        isTabbing_ = false;
    }
    if (event->type() != QEvent::ShortcutOverride)
        return false;
    const auto* press = static_cast<QKeyEvent*>(event);
    const int key = press->key();
    const bool moves = key >= Qt::Key_Home && key <= Qt::Key_PageDown;
    const bool isStepper = watched->inherits("QAbstractSpinBox") || watched->inherits("QSlider") ||
                           watched->inherits("QComboBox") || watched->inherits("QTabBar");
    // A number has no use for letters, so they still drive the view.
    const bool isLetter = (key >= Qt::Key_A && key <= Qt::Key_Z) || key == Qt::Key_Space;
    const bool edits =
        press->modifiers().testFlag(Qt::ControlModifier) && isLetter && QStringView(u"ACVXZ").contains(QChar(key));
    if (watched->inherits("QAbstractSpinBox") && isLetter && !edits)
        return true;
    const bool takesKeys = watched->property("takesKeys").toBool() && !press->modifiers().testFlag(Qt::ControlModifier);
    // Tab is a command only where the user is looking at pictures: on the canvas, or in a list.
    const QWidget* focus = QApplication::focusWidget();
    const bool movesFocus =
        key == Qt::Key_Tab && focus &&
        (isTabbing_ || !(focus->inherits("flipside::gui::Canvas") || focus->inherits("QAbstractItemView")));
    isTabbing_ |= movesFocus;
    if (movesFocus || (moves && isStepper) || takesKeys ||
        (key == Qt::Key_Space && watched->inherits("QAbstractButton"))) {
        event->accept();
        return true;
    }
    return false;
}

} // namespace flipside::gui
