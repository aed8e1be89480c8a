#pragma once

#include <QKeySequence>
#include <QLineEdit>

namespace flipside::gui {

/// Takes the next key that is pressed, with its modifiers. Qt's own field waits a second for further keys.
class KeyField : public QLineEdit {
    Q_OBJECT

public:
    KeyField();

    /// Empty until one is pressed.
    const QKeySequence& key() const { return key_; }
    void setKey(const QKeySequence& key);

Q_SIGNALS:
    void keyChanged();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QKeySequence key_;
};

} // namespace flipside::gui
