#include "app/pdf/histogram_picture.h"

#include "app/draw/chart.h"

#include <QBuffer>
#include <QImage>
#include <QPainter>

namespace flipside {

QByteArray drawHistogram(const HistogramSheet& sheet)
{
    Chart chart = histogramChart(sheet.map, sheet.histograms);
    chart.logY = sheet.isLogarithmic;
    double least = HUGE_VAL;
    double most = 1;
    for (Series& series : chart.series) {
        series.setsScale = !sheet.top;
        for (const QPointF& point : std::as_const(series.points)) {
            least = point.y() > 0 ? std::min(least, point.y()) : least;
            most = std::max(most, point.y());
        }
    }
    const double top = sheet.top.value_or(most);
    const double bottom = sheet.isLogarithmic ? std::min(least, top / 10) : 0;
    chart.series.push_back({{}, Qt::transparent, QList<QPointF>{{0, bottom}, {0, top}}});
    int color = int(sheet.histograms.size());
    for (const auto& [name, value] : sheet.marks)
        chart.series.push_back({name + u' ' + QString::number(value, 'f', 4), seriesColor(color++),
                                QList<QPointF>{{value, bottom}, {value, top}}});

    QImage image(1400, 640, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    QFont font = painter.font();
    font.setPixelSize(16);
    painter.setFont(font);
    drawChart(painter, image.rect().adjusted(16, 16, -16, -16), chart, Qt::black);
    painter.end();
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    image.save(&buffer, "png");
    return buffer.data();
}

} // namespace flipside
