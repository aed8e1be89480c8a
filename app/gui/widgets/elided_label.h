#pragma once

#include <QLabel>

namespace flipside::gui {

/// Plain text in the room that it is given. What does not fit ends in an ellipsis, and the tooltip has all of it.
class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(int mostLines = 1);

    void say(const QString& text);
    QSize minimumSizeHint() const override { return {1, QLabel::minimumSizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    int mostLines_;
};

} // namespace flipside::gui
