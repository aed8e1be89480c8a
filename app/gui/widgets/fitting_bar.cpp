#include "app/gui/widgets/fitting_bar.h"

#include <QEvent>
#include <QLayout>
#include <QToolButton>

namespace flipside::gui {
namespace {

void setShort(const QWidgetList& widgets, bool isShort)
{
    for (QWidget* widget : widgets) {
        if (auto* button = qobject_cast<QToolButton*>(widget))
            button->setToolButtonStyle(isShort || button->text().isEmpty() ? Qt::ToolButtonIconOnly
                                                                           : Qt::ToolButtonTextBesideIcon);
        else
            widget->setHidden(isShort);
    }
}

} // namespace

FittingBar::FittingBar(const QString& id, const QString& title) : QToolBar(title)
{
    setObjectName(id);
    setMovable(false);
}

void FittingBar::mayShorten(const QWidgetList& widgets)
{
    steps_.push_back(widgets);
}

void FittingBar::addSpacer()
{
    auto* spacer = new QWidget;
    spacer->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    addWidget(spacer);
}

bool FittingBar::event(QEvent* event)
{
    if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest)
        fit();
    return QToolBar::event(event);
}

void FittingBar::fit()
{
    const auto needed = [this] {
        layout()->invalidate();
        return sizeHint().width();
    };
    // Fitting asks for a new layout itself, which must not start it again.
    if (fittedFor_ == std::pair(width(), sizeHint().width()))
        return;
    for (const QWidgetList& step : steps_)
        setShort(step, false);
    for (auto step = steps_.begin(); step != steps_.end() && needed() > width(); ++step)
        setShort(*step, true);
    fittedFor_ = {width(), needed()};
}

} // namespace flipside::gui
