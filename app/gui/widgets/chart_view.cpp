#include "app/gui/widgets/chart_view.h"

#include "app/gui/widgets/theme.h"

#include <QPainter>

namespace flipside::gui {

void ChartView::setChart(Chart chart)
{
    chart_ = std::move(chart);
    update();
}

void ChartView::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    if (chart_.series.empty())
        return;
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.88);
    painter.setFont(small);
    drawChart(painter, QRectF(rect()).adjusted(5, 3, 0, -2), chart_, theme::text);
}

} // namespace flipside::gui
