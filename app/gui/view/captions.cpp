#include "app/gui/view/captions.h"

#include "app/draw/images.h"
#include "app/gui/widgets/theme.h"

#include <QPainter>

namespace flipside::gui {
namespace {

/// A line that is filled from both ends.
class CaptionLine {
public:
    CaptionLine(QPainter& painter, const QRect& device, double ratio)
        : painter_(painter), room_(QPointF(device.topLeft()) / ratio, QSizeF(device.size()) / ratio)
    {
        room_.adjust(room_.left() < theme::unit ? theme::unit : 0, 0, -theme::unit, 0);
    }

    double width() const { return room_.width(); }

    void write(const QString& text, Qt::Alignment end, QColor color, double most,
               Qt::TextElideMode cut = Qt::ElideRight)
    {
        const QFontMetricsF metrics(painter_.font());
        const QString shown = metrics.elidedText(text, cut, std::min(most, room_.width()));
        painter_.setPen(color);
        if (!shown.isEmpty())
            painter_.drawText(take(metrics.horizontalAdvance(shown), end), Qt::AlignVCenter | Qt::TextDontClip, shown);
    }

    void title(const QString& role, const QString& name, Qt::Alignment end, double most)
    {
        const double before = room_.width();
        const QFont plain = painter_.font();
        QFont bold = plain;
        bold.setBold(true);
        painter_.setFont(bold);
        write(role, end, theme::text, most);
        painter_.setFont(plain);
        write(name, end, theme::dimText, most - (before - room_.width()), Qt::ElideLeft);
    }

    void legend(const Legend& legend)
    {
        const QList<QRgb> table = colorTable(legend.colors);
        const QImage ramp(reinterpret_cast<const uchar*>(table.constData()), int(table.size()), 1,
                          QImage::Format_RGB32);
        write(legend.labels.value(2), Qt::AlignRight, theme::dimText, width() / 3);
        const QRectF bar = take(std::min(96.0, width() / 4), Qt::AlignRight);
        painter_.drawImage(QRectF(bar.left(), bar.center().y() - theme::unit, bar.width(), 2 * theme::unit),
                           ramp.copy());
        write(legend.labels.value(0), Qt::AlignRight, theme::dimText, width() / 2);
    }

private:
    QRectF take(double width, Qt::Alignment end)
    {
        const QRectF part(end == Qt::AlignLeft ? room_.left() : room_.right() - width, room_.top(), width,
                          room_.height());
        if (end == Qt::AlignLeft)
            room_.setLeft(part.right() + theme::unit);
        else
            room_.setRight(part.left() - theme::unit);
        return part;
    }

    QPainter& painter_;
    QRectF room_;
};

} // namespace

void drawCaptions(QPainter& painter, const Scene& scene, const Annotations& annotations, double ratio)
{
    const std::vector<Pane>& panes = scene.panes;
    const bool isWipe = panes.size() == 2 && panes[0].caption == panes[1].caption;
    for (size_t i = 0; i < panes.size() - isWipe; ++i) {
        CaptionLine line(painter, panes[i].caption, ratio);
        if (annotations.legend && i + isWipe + 1 == panes.size())
            line.legend(*annotations.legend);
        if (isWipe)
            line.title(panes[1].role, panes[1].name, Qt::AlignRight, 0.4 * line.width());
        // The key belongs to the test, where that is on view.
        if (i == std::min<size_t>(1, panes.size() - isWipe - 1))
            line.write(annotations.key, Qt::AlignRight, theme::warning, 0.75 * line.width());
        line.title(panes[i].role, panes[i].name, Qt::AlignLeft, line.width());
    }
    if (!annotations.insets.empty()) {
        CaptionLine line(painter, scene.spareCaption, ratio);
        line.title(Text("Report", "Worst regions").translated(), {}, Qt::AlignLeft, line.width());
        line.write(annotations.aboutInsets, Qt::AlignLeft, theme::dimText, line.width());
    }
}

} // namespace flipside::gui
