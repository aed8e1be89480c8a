#include "app/gui/view/annotations.h"

#include "app/gui/widgets/theme.h"

#include <QPainter>

namespace flipside::gui {
namespace {

constexpr double inset = 6;
const QColor plate(0, 0, 0, 205);

class Annotator {
public:
    Annotator(QPainter& painter, const Scene& scene, double ratio)
        : painter_(painter), scene_(scene), ratio_(ratio), whole_(logical(QRectF(QPointF(), scene.size))),
          metrics_(painter.font())
    {
    }

    void pane(const Pane& pane, const View& view, const Annotations& annotations)
    {
        const QRectF area = logical(pane.clip);
        if (!pane.hasContent())
            centred(area, pane.placeholder);
        painter_.save();
        painter_.setClipRect(area);
        if (pane.hasContent()) {
            if (annotations.ignored.size() == pane.imageSize) {
                const QRect shown =
                    QRectF(pane.toImage(pane.clip.topLeft()), pane.toImage(pane.clip.bottomRight() + QPoint(1, 1)))
                        .toAlignedRect() &
                    annotations.ignored.rect();
                painter_.drawImage(logical(pane.toDevice(shown)), annotations.ignored, shown);
            }
            for (const auto& [pixel, text] : annotations.pins)
                pin(logical(pane.toDevice(QRect(pixel, QSize(1, 1)))).center(), text);
            outline(pane, view.selection, theme::accent);
            outline(pane, view.spot, Qt::white);
            if (annotations.cursor)
                crosshair(pane, *annotations.cursor);
        }
        painter_.restore();
    }

    void label(const Pane& pane, bool atRight, double widest)
    {
        const QRectF area = logical(pane.viewport).adjusted(inset, inset, -inset, 0);
        QFont bold = painter_.font();
        bold.setBold(true);
        const double roleWidth = QFontMetricsF(bold).horizontalAdvance(pane.role) + inset;
        const QString name =
            metrics_.elidedText(pane.name, Qt::ElideLeft, widest * area.width() - roleWidth - 2 * inset);
        QRectF box(area.topLeft(),
                   QSizeF(roleWidth + metrics_.horizontalAdvance(name) + 2 * inset, metrics_.height() + 4));
        if (atRight)
            box.moveRight(area.right());
        drawPlate(box);
        painter_.setPen(theme::dimText.lighter(125));
        painter_.drawText(box.adjusted(inset + roleWidth, 0, 0, 0), Qt::AlignVCenter, name);
        painter_.save();
        painter_.setFont(bold);
        painter_.setPen(Qt::white);
        painter_.drawText(box.adjusted(inset, 0, 0, 0), Qt::AlignVCenter, pane.role);
        painter_.restore();
    }

    void wipeLine()
    {
        const double x = scene_.panes[1].clip.left() / ratio_;
        painter_.setPen(QPen(Qt::white, 1 / ratio_));
        painter_.drawLine(QLineF(x + 0.5 / ratio_, 0, x + 0.5 / ratio_, whole_.bottom()));
        painter_.setBrush(plate);
        painter_.drawEllipse(QPointF(x, whole_.center().y()), 11, 11);
        painter_.setBrush(Qt::white);
        for (const double side : {-1, 1})
            painter_.drawPolygon(
                QPolygonF({{3 * side, -3}, {3 * side, 3}, {7 * side, 0}}).translated(x, whole_.center().y()));
    }

    /// Returns the room that it took.
    double legend(const Legend& legend)
    {
        const QRectF area = logical(scene_.panes.back().clip);
        QRectF box(0, 0, std::min(230.0, area.width() - 2 * inset), metrics_.height() + 19);
        box.moveBottomRight(area.bottomRight() - QPointF(inset, inset));
        drawPlate(box);
        drawLegend(painter_, box.adjusted(8, 7, -8, -3), legend, Qt::white);
        return box.height() + inset;
    }

    void notices(const std::vector<Annotations::Notice>& notices, double taken)
    {
        double bottom = whole_.bottom() - inset - taken;
        for (const Annotations::Notice& notice : std::vector(notices.rbegin(), notices.rend())) {
            QRectF text = metrics_.boundingRect(QRectF(0, 0, std::min(900.0, whole_.width() - 5 * inset), 0),
                                                Qt::TextWordWrap, notice.text);
            text.moveBottomLeft({3 * inset, bottom - 3});
            const QRectF box = text.adjusted(-2 * inset, -3, inset, 3);
            painter_.fillRect(box, QColor(0, 0, 0, 215));
            painter_.fillRect(QRectF(box.topLeft(), QSizeF(3, box.height())),
                              notice.isError ? theme::error : theme::warning);
            painter_.setPen(Qt::white);
            painter_.drawText(text.adjusted(0, 0, 1, 0), Qt::TextWordWrap, notice.text);
            bottom = box.top() - 3;
        }
    }

    void status(const QString& text) { centred(whole_, text); }

private:
    QRectF logical(const QRectF& device) const { return {device.topLeft() / ratio_, device.size() / ratio_}; }

    void drawPlate(const QRectF& box)
    {
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(plate);
        painter_.drawRoundedRect(box, 3, 3);
    }

    void centred(const QRectF& area, const QString& text)
    {
        painter_.setPen(theme::dimText);
        painter_.drawText(area, int(Qt::AlignCenter) | Qt::TextWordWrap, text);
    }

    void outline(const Pane& pane, const QRect& pixels, QColor color)
    {
        if (pixels.isEmpty())
            return;
        const QRectF box = logical(pane.toDevice(pixels));
        painter_.setBrush(Qt::NoBrush);
        painter_.setPen(plate);
        painter_.drawRect(box.adjusted(-1.5, -1.5, 1.5, 1.5));
        painter_.setPen(color);
        painter_.drawRect(box.adjusted(-0.5, -0.5, 0.5, 0.5));
    }

    void pin(QPointF at, const QString& text)
    {
        const QString shown = metrics_.elidedText(text.simplified(), Qt::ElideRight, 220);
        const QRectF box(at + QPointF(12, -metrics_.height() - 10),
                         QSizeF(metrics_.horizontalAdvance(shown) + 2 * inset, metrics_.height() + 4));
        drawPlate(box);
        painter_.setBrush(Qt::NoBrush);
        painter_.setPen(QPen(theme::warning, 2));
        painter_.drawEllipse(at, 9, 9);
        painter_.drawText(box, Qt::AlignCenter, shown);
    }

    /// Four ticks that point at a pixel and leave it clear.
    void crosshair(const Pane& pane, QPoint pixel)
    {
        const QRectF box = logical(pane.toDevice(QRect(pixel, QSize(1, 1))));
        if (box.height() >= 6) {
            outline(pane, {pixel, QSize(1, 1)}, Qt::white);
            return;
        }
        for (const QPen& pen : {QPen(plate, 3), QPen(Qt::white, 1)}) {
            painter_.setPen(pen);
            for (const QPointF direction : {QPointF(1, 0), {-1, 0}, {0, 1}, {0, -1}})
                painter_.drawLine(box.center() + 5 * direction, box.center() + 10 * direction);
        }
    }

    QPainter& painter_;
    const Scene& scene_;
    double ratio_;
    QRectF whole_;
    QFontMetricsF metrics_;
};

} // namespace

void drawAnnotations(QPainter& painter, const Scene& scene, const View& view, const Annotations& annotations,
                     double ratio)
{
    painter.setRenderHint(QPainter::Antialiasing);
    Annotator annotator(painter, scene, ratio);
    const bool isWipe = view.mode == ViewMode::Wipe && !scene.panes.empty();
    for (const Pane& pane : scene.panes)
        annotator.pane(pane, view, annotations);
    if (isWipe)
        annotator.wipeLine();
    for (const Pane& pane : scene.panes)
        annotator.label(pane, isWipe && &pane == &scene.panes.back(), isWipe ? 0.49 : 1);
    if (scene.panes.empty())
        annotator.status(annotations.status);
    annotator.notices(annotations.notices, annotations.legend ? annotator.legend(*annotations.legend) : 0);
}

} // namespace flipside::gui
