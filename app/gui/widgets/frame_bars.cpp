#include "app/gui/widgets/frame_bars.h"

#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace flipside::gui {
namespace {

constexpr int memoryLineHeight = 2;

double heightIn(const QRectF& plot, double score, double top)
{
    return plot.height() * std::clamp(score / top, 0.0, 1.0);
}

} // namespace

void FrameBars::setContent(Content content)
{
    content_ = std::move(content);
    update();
}

void FrameBars::setCurrent(int frame)
{
    content_.current = frame;
    update();
}

double FrameBars::top() const
{
    double top = content_.limit.value_or(0);
    for (const Bar& bar : content_.bars)
        top = std::isfinite(bar.score) ? std::max(top, bar.score) : top;
    return top > 0 ? top : 1;
}

QRectF FrameBars::plot() const
{
    const int scaleWidth = fontMetrics().horizontalAdvance("0.0000") + theme::unit;
    return QRectF(rect()).adjusted(scaleWidth, theme::unit, -1, -theme::unit);
}

QRectF FrameBars::columnOf(int frame) const
{
    return columnIn(plot(), frame);
}

QRectF FrameBars::columnIn(const QRectF& area, int frame) const
{
    const double step = area.width() / double(std::max<size_t>(1, content_.bars.size()));
    const double left = std::round(area.left() + frame * step);
    const double right = std::round(area.left() + (frame + 1) * step) - (step >= theme::unit);
    return {left, area.top(), std::max(1.0, right - left), area.height()};
}

int FrameBars::frameAt(double x) const
{
    const int count = int(content_.bars.size());
    return std::clamp(int((x - plot().left()) / plot().width() * count), 0, std::max(0, count - 1));
}

/// Where frames share a pixel, the one that needs attention is painted last.
void FrameBars::paintBars(QPainter& painter, double top) const
{
    const QRectF area = plot();
    for (const bool needsAttention : {false, true}) {
        QRectF painted;
        for (int frame = 0; frame < int(content_.bars.size()); ++frame) {
            const Bar& bar = content_.bars[frame];
            if (needsAttention != (bar.hasFailed || bar.isMissing || bar.followsGap))
                continue;
            const QRectF column = columnIn(area, frame);
            if (bar.isInMemory)
                painter.fillRect(
                    QRectF(column.bottomLeft() + QPointF(0, 1), QSizeF(column.width() + 1, memoryLineHeight)),
                    theme::accent.darker(140));
            if (std::isfinite(bar.score)) {
                const double height = std::max(bar.hasFailed ? 3.0 : 1.0, std::round(heightIn(column, bar.score, top)));
                if (const QRectF filled = column.adjusted(0, column.height() - height, 0, 0); !painted.contains(filled))
                    painter.fillRect(painted = filled, bar.hasFailed ? theme::error : theme::quiet);
            } else if (bar.hasFailed || bar.isMissing) {
                painter.fillRect(column, QBrush(bar.hasFailed ? theme::error : theme::warning,
                                                column.width() >= theme::unit ? Qt::BDiagPattern : Qt::SolidPattern));
            }
            if (bar.followsGap) {
                painter.setPen(QPen(theme::warning, 3, Qt::DotLine, Qt::FlatCap));
                painter.drawLine(QLineF(column.left() - 1, 0, column.left() - 1, height()));
            }
        }
    }
}

void FrameBars::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    const QRectF area = plot();
    const double most = top();
    painter.fillRect(area, palette().base());
    paintBars(painter, most);
    for (const Line& line : content_.lines) {
        painter.setPen(QPen(line.color, 1.5));
        for (int frame = 0; frame < int(line.scores.size()); ++frame) {
            if (const QRectF column = columnIn(area, frame); std::isfinite(line.scores[frame])) {
                const double y = area.bottom() - heightIn(area, line.scores[frame], most);
                painter.drawLine(QLineF(column.left(), y, column.right(), y));
            }
        }
    }
    if (content_.limit) {
        const double y = std::round(area.bottom() - heightIn(area, *content_.limit, most));
        painter.setPen(QPen(QColor(255, 255, 255, 110), 1, Qt::DotLine));
        painter.drawLine(QLineF(area.left(), y, area.right(), y));
    }
    const QColor shade(0, 0, 0, 170);
    painter.fillRect(QRectF(area.topLeft(), columnOf(content_.played.first).bottomLeft()), shade);
    painter.fillRect(QRectF(columnOf(content_.played.second).topRight(), area.bottomRight()), shade);
    painter.setPen(Qt::white);
    painter.drawRect(columnOf(content_.current).adjusted(-1, -1, 0, 0));

    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.85);
    painter.setFont(small);
    painter.setPen(theme::dimText);
    const QRectF scale(0, 0, area.left() - theme::unit, height());
    painter.drawText(scale, Qt::AlignRight | Qt::AlignTop, QString::number(most, 'g', 2));
    painter.drawText(scale, Qt::AlignRight | Qt::AlignBottom, "0");
}

bool FrameBars::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip || !content_.describe)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const bool isOnBar = help->x() >= plot().left();
    QToolTip::showText(help->globalPos(), isOnBar ? asPlainTooltip(content_.describe(frameAt(help->x()))) : toolTip(),
                       this);
    return true;
}

void FrameBars::mouseMoveEvent(QMouseEvent* event)
{
    Q_EMIT scrubbed(frameAt(event->position().x()));
}

} // namespace flipside::gui
