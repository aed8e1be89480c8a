#include "app/draw/legend.h"

#include "app/draw/images.h"

#include <QPainter>

namespace flipside {

Legend legendFor(const MapInfo& map, const ExposureRange& exposures)
{
    Legend legend{colorMapFor(map)};
    for (const double fraction : {0.0, 0.5, 1.0}) {
        legend.labels
            << (map.role == MapInfo::Role::Exposure
                    ? Text("Report", "%1 stops").arg(QString::asprintf("%+.1f", exposures.at(fraction))).translated()
                    : QString::number(map.best + fraction * (map.worst - map.best), 'g', 3));
    }
    return legend;
}

void drawLegend(QPainter& painter, const QRectF& area, const Legend& legend, QColor ink)
{
    const QList<QRgb> table = colorTable(legend.colors);
    const QImage ramp(reinterpret_cast<const uchar*>(table.constData()), int(table.size()), 1, QImage::Format_RGB32);
    const double barHeight = area.height() - QFontMetricsF(painter.font(), painter.device()).height() - 1;
    painter.drawImage(QRectF(area.topLeft(), QSizeF(area.width(), barHeight)), ramp.copy());
    painter.setPen(ink);
    constexpr std::array sides{Qt::AlignLeft, Qt::AlignHCenter, Qt::AlignRight};
    for (size_t i = 0; i < sides.size(); ++i)
        painter.drawText(area, int(sides[i] | Qt::AlignBottom), legend.labels.value(qsizetype(i)));
}

} // namespace flipside
