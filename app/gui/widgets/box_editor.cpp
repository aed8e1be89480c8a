#include "app/gui/widgets/box_editor.h"

#include "app/draw/chart.h"

#include <QMouseEvent>
#include <QPainter>

namespace flipside::gui {

BoxEditor::BoxEditor()
{
    setMinimumSize(480, 160);
    setCursor(Qt::CrossCursor);
}

void BoxEditor::setContent(const QImage& picture, QSize size, const std::vector<QRect>& boxes)
{
    std::tie(picture_, size_, boxes_) = std::tie(picture, size, boxes);
    update();
}

QTransform BoxEditor::toWidget() const
{
    const double scale = std::min(double(width()) / size_.width(), double(height()) / size_.height());
    return QTransform::fromTranslate((width() - scale * size_.width()) / 2, (height() - scale * size_.height()) / 2)
        .scale(scale, scale);
}

QRect BoxEditor::dragged() const
{
    const QLineF line = toWidget().inverted().map(drag_.value_or(QLineF()));
    return QRectF(line.p1(), line.p2()).normalized().toRect() & QRect(QPoint(), size_);
}

void BoxEditor::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(toWidget().mapRect(QRectF(QPointF(), size_)), picture_);
    std::vector<QRect> shown = boxes_;
    if (drag_)
        shown.push_back(dragged());
    for (size_t i = 0; i < shown.size(); ++i) {
        painter.setPen(QPen(seriesColor(int(i)), 2));
        painter.drawRect(toWidget().mapRect(QRectF(shown[i])));
    }
}

void BoxEditor::mousePressEvent(QMouseEvent* event)
{
    if (!picture_.isNull())
        drag_ = QLineF(event->position(), event->position());
}

void BoxEditor::mouseMoveEvent(QMouseEvent* event)
{
    if (drag_)
        drag_->setP2(event->position());
    update();
}

void BoxEditor::mouseReleaseEvent(QMouseEvent* event)
{
    if (!drag_)
        return;
    drag_->setP2(event->position());
    const size_t before = boxes_.size();
    if (drag_->length() < 4)
        std::erase_if(boxes_,
                      [&](const QRect& box) { return toWidget().mapRect(QRectF(box)).contains(event->position()); });
    else if (!dragged().isEmpty())
        boxes_.push_back(dragged());
    drag_.reset();
    update();
    if (boxes_.size() != before && !boxes_.empty())
        Q_EMIT edited(boxes_);
}

} // namespace flipside::gui
