#include "app/gui/widgets/rail.h"

#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/theme.h"

#include <QStyleOptionToolButton>
#include <QStylePainter>
#include <QToolButton>

namespace flipside::gui {
namespace {

class RailButton : public QToolButton {
public:
    int lengthWithName() const { return fontMetrics().horizontalAdvance(text()) + 5 * theme::unit; }

    QSize sizeHint() const override
    {
        const int width = fontMetrics().height() + 3 * theme::unit;
        return {width, toolButtonStyle() == Qt::ToolButtonIconOnly ? width : lengthWithName()};
    }
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* event) override
    {
        if (toolButtonStyle() == Qt::ToolButtonIconOnly) {
            QToolButton::paintEvent(event);
            return;
        }
        QStylePainter painter(this);
        QStyleOptionToolButton option;
        initStyleOption(&option);
        option.text.clear();
        option.icon = {};
        painter.drawComplexControl(QStyle::CC_ToolButton, option);
        painter.setPen(isChecked() ? Qt::white : underMouse() ? theme::text : theme::dimText);
        painter.rotate(90);
        painter.drawText(QRect(0, -width(), height(), width()), Qt::AlignCenter, text());
    }
};

} // namespace

Rail::Rail(const QString& title) : QToolBar(title)
{
    setObjectName("rail");
    setMovable(false);
}

QAction* Rail::addButton(QAction& action)
{
    RailButton* button = make<RailButton>({action.objectName() + "Button", action.iconText()});
    button->setDefaultAction(&action);
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::TabFocus);
    button->setIconSize({18, 18});
    return addWidget(button);
}

void Rail::fit()
{
    int needed = 2 * theme::unit;
    for (QAction* slot : actions())
        needed +=
            slot->isVisible() ? static_cast<RailButton*>(widgetForAction(slot))->lengthWithName() + theme::unit : 0;
    for (QAction* slot : actions())
        static_cast<RailButton*>(widgetForAction(slot))
            ->setToolButtonStyle(needed <= height() ? Qt::ToolButtonTextOnly : Qt::ToolButtonIconOnly);
}

void Rail::resizeEvent(QResizeEvent* event)
{
    fit();
    QToolBar::resizeEvent(event);
}

} // namespace flipside::gui
