#include "app/gui/widgets/key_field.h"

#include <QKeyEvent>

namespace flipside::gui {

KeyField::KeyField()
{
    setReadOnly(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    setPlaceholderText(tr("Press a key"));
}

void KeyField::setKey(const QKeySequence& key)
{
    key_ = key;
    setText(key.toString(QKeySequence::NativeText));
    Q_EMIT keyChanged();
}

void KeyField::keyPressEvent(QKeyEvent* event)
{
    const auto key = Qt::Key(event->key());
    const bool isModifier = (key >= Qt::Key_Shift && key <= Qt::Key_ScrollLock) || key == Qt::Key_AltGr ||
                            key == Qt::Key_Super_L || key == Qt::Key_Super_R;
    if (isModifier || key == 0 || key == Qt::Key_unknown)
        return;
    Qt::KeyboardModifiers modifiers = event->modifiers() & ~(Qt::KeypadModifier | Qt::GroupSwitchModifier);
    // For a sign such as ?, Shift only says where it is on this keyboard.
    if (key > Qt::Key_Space && key < Qt::Key_Escape && !QChar::isLetter(char32_t(key)))
        modifiers &= ~Qt::ShiftModifier;
    setKey(QKeyCombination(modifiers, key));
}

} // namespace flipside::gui
