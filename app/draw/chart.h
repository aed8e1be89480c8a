#pragma once

#include "metrics/api/metric.h"

#include <QColor>
#include <QPolygonF>

#include <optional>

class QPainter;

namespace flipside {

struct Series {
    enum class Style { Line, Bars };

    QString name{}; ///< Named series get a key.
    QColor color{};
    QPolygonF points{}; ///< A y that is not finite leaves a gap.
    Style style = Style::Line;
    double barWidth = 0.8;
    bool setsScale = true; ///< If not, it is cut off where it leaves the others' range.
};

/// A plot with labelled axes, for the window and the PDF.
struct Chart {
    QString xLabel{};
    QString yLabel{};
    std::vector<Series> series{};
    bool wholeX = false;                 ///< Ticks only at whole numbers.
    std::function<QString(int)> xText{}; ///< What to write at a whole x in place of it.
    bool logY = false;
    bool fromZero = true;
    std::optional<std::pair<double, double>> xRange{}; ///< It may run backwards. Unset fits the points.
    std::optional<double> limit{};                     ///< A horizontal line.
    std::optional<double> marker{};                    ///< A vertical line.
    std::vector<double> logXTicks{}; ///< If set, each x is a logarithm, and these are marked with their powers of ten.
};

/// Where a chart's data went on the device.
struct ChartFrame {
    QRectF plot;
    double left = 0;
    double right = 1;

    double deviceX(double x) const { return plot.left() + (x - left) / (right - left) * plot.width(); }
};

/// Draws in the painter's font.
ChartFrame drawChart(QPainter& painter, const QRectF& area, const Chart& chart, QColor ink);

/// Colours that stay apart for people with the common kinds of colour blindness.
QColor seriesColor(int index);

/// Scores against the sample counts or the times that they took, on log axes.
Chart convergenceChart(QPolygonF points, const QString& xLabel, const QString& yLabel);

/// Weighted histograms of a map, each with a name, laid over one another.
Chart histogramChart(const MapInfo& map, const std::vector<std::pair<QString, std::vector<double>>>& histograms);

} // namespace flipside
