#include "app/gui/view/annotations.h"

#include "app/gui/view/captions.h"
#include "app/gui/widgets/theme.h"

#include <QPainter>

#include <cmath>

namespace flipside::gui {
namespace {

constexpr double inset = 6;
const QColor plate(0, 0, 0, 205);

/// As the file stores them, or else those of the map or the difference.
QStringList valuesAt(const Pane& pane, QPoint pixel)
{
    std::vector<double> values =
        pane.source && !pane.heat.map ? pane.source->storedPixel(pixel.x(), pixel.y()) : std::vector<double>();
    for (int c = 2; c > 0 && size_t(c) < values.size(); --c) {
        if (const auto& names = pane.source->channels; names[c].isEmpty() || names[c] == names[0])
            values.erase(values.begin() + c);
    }
    const bool areIntegers = !values.empty() && pane.source->storesIntegers();
    for (const auto& pyramid : !values.empty() ? Channels() : pane.heat.map ? Channels{pane.heat.map} : pane.picture) {
        if (float value = 0; pyramid) {
            pyramid->read(0, pixel.x(), pixel.y(), 1, &value);
            values.push_back(value);
        }
    }
    QStringList lines;
    for (const double value : values)
        lines << (std::isnan(value) ? "NaN" : QString::number(value, 'g', areIntegers ? 6 : 4));
    return lines;
}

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
            centred(area & logical(pane.stage), pane.placeholder);
        painter_.save();
        painter_.setClipRect(area);
        if (pane.hasContent()) {
            stripes(pane, annotations.ignored);
            values(pane);
            for (const auto& [pixel, text] : annotations.pins)
                pin(logical(pane.toDevice(QRect(pixel, QSize(1, 1)))).center(),
                    &pane == &scene_.panes[std::min<size_t>(1, scene_.panes.size() - 1)] ? text : QString());
            outline(pane, view.selection, theme::accent);
            outline(pane, view.spot, Qt::white);
            if (annotations.cursor)
                crosshair(pane, *annotations.cursor);
        }
        painter_.restore();
    }

    /// Each inset, and a box with its number on the map.
    void insets(const std::vector<Inset>& insets, const QImage& ignored)
    {
        for (const Inset& one : insets) {
            painter_.drawImage(logical(one.box), one.pixels);
            painter_.save();
            painter_.setClipRect(logical(one.box));
            painter_.translate(logical(one.box).topLeft());
            stripes(one.scene.panes.front(), ignored);
            painter_.restore();
        }
        for (size_t i = 0; i < insets.size(); i += 2) {
            const Pane& map = scene_.panes.back();
            const QRectF box = logical(map.toDevice(insets[i].region));
            const QString number = QString::number(insets[i].spot + 1);
            QRectF tag(box.topRight() + QPointF(2, -1), QSizeF(metrics_.height(), metrics_.height()));
            if (tag.right() > logical(map.covered()).right())
                tag.moveRight(box.left() - 2);
            painter_.save();
            painter_.setClipRect(logical(map.covered()));
            outline(map, insets[i].region, Qt::white);
            painter_.setPen(Qt::black);
            painter_.drawText(tag.translated(1, 1), Qt::AlignCenter, number);
            painter_.setPen(Qt::white);
            painter_.drawText(tag, Qt::AlignCenter, number);
            painter_.restore();
        }
    }

    void wipeLine()
    {
        const double x = scene_.panes[1].clip.left() / ratio_;
        painter_.setPen(QPen(Qt::white, 1 / ratio_));
        const QRectF stage = logical(scene_.panes[1].stage);
        painter_.drawLine(QLineF(x + 0.5 / ratio_, stage.top(), x + 0.5 / ratio_, stage.bottom()));
        painter_.setBrush(plate);
        painter_.drawEllipse(QPointF(x, whole_.center().y()), 11, 11);
        painter_.setBrush(Qt::white);
        for (const double side : {-1, 1})
            painter_.drawPolygon(
                QPolygonF({{3 * side, -3}, {3 * side, 3}, {7 * side, 0}}).translated(x, whole_.center().y()));
    }

    void amberFrame()
    {
        painter_.setPen(QPen(theme::warning, 3, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter_.setBrush(Qt::NoBrush);
        painter_.drawRect(whole_.adjusted(1.5, 1.5, -1.5, -1.5));
    }

    void status(const QString& text) { centred(whole_, text); }

private:
    QRectF logical(const QRectF& device) const { return {device.topLeft() / ratio_, device.size() / ratio_}; }

    void stripes(const Pane& pane, const QImage& ignored)
    {
        const QRect shown =
            QRectF(pane.toImage(pane.clip.topLeft()), pane.toImage(pane.clip.bottomRight() + QPoint(1, 1)))
                .toAlignedRect() &
            ignored.rect();
        if (ignored.size() == pane.imageSize)
            painter_.drawImage(logical(pane.toDevice(shown)), ignored, shown);
    }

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

    /// Once a pixel has room for its numbers.
    void values(const Pane& pane)
    {
        const QSizeF cell = logical(pane.toDevice(QRect(0, 0, 1, 1))).size();
        if (std::min(cell.width(), cell.height()) < 48 || pane.covered().isEmpty())
            return;
        painter_.save();
        QFont font = painter_.font();
        font.setPixelSize(int(std::min({16.0, cell.height() / 5, cell.width() / 5.2})));
        painter_.setFont(font);
        const QRect shown =
            QRectF(pane.toImage(pane.clip.topLeft()), pane.toImage(pane.clip.bottomRight())).toAlignedRect() &
            QRect(QPoint(), pane.imageSize);
        for (int y = shown.top(); y <= shown.bottom(); ++y) {
            for (int x = shown.left(); x <= shown.right(); ++x) {
                const QString text = valuesAt(pane, {x, y}).join(u'\n');
                const QRectF box = logical(pane.toDevice(QRect(x, y, 1, 1)));
                painter_.fillRect(painter_.boundingRect(box, Qt::AlignCenter, text).adjusted(-2, 0, 2, 0),
                                  QColor(0, 0, 0, 120));
                painter_.setPen(Qt::white);
                painter_.drawText(box, Qt::AlignCenter, text);
            }
        }
        painter_.restore();
    }

    void pin(QPointF at, const QString& text)
    {
        const QString shown = metrics_.elidedText(text.simplified(), Qt::ElideRight, 220);
        QRectF box(at + QPointF(12, -metrics_.height() - 10),
                   QSizeF(metrics_.horizontalAdvance(shown) + 2 * inset, metrics_.height() + 4));
        box.moveLeft(std::min(box.left(), painter_.clipBoundingRect().right() - box.width()));
        box.moveTop(std::max(box.top(), painter_.clipBoundingRect().top()));
        if (!text.isEmpty())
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
    const bool isWipe = view.mode == ViewMode::Wipe && scene.panes.size() == 2;
    for (const Pane& pane : scene.panes)
        annotator.pane(pane, view, annotations);
    if (isWipe)
        annotator.wipeLine();
    annotator.insets(annotations.insets, annotations.ignored);
    drawCaptions(painter, scene, annotations, ratio);
    if (scene.panes.empty())
        annotator.status(annotations.status);
    if (annotations.isAltered)
        annotator.amberFrame();
}

} // namespace flipside::gui
