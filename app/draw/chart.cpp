#include "app/draw/chart.h"

#include <QPainter>

#include <cmath>

namespace flipside {
namespace {

struct Range {
    double low = HUGE_VAL;
    double high = -HUGE_VAL;

    void include(double value)
    {
        if (std::isfinite(value)) {
            low = std::min(low, value);
            high = std::max(high, value);
        }
    }

    void ensureWidth()
    {
        if (low > high)
            low = high = 0;
        if (high - low <= 1e-9 * std::abs(high))
            high = low + std::max(std::abs(low) * 0.1, low == 0 ? 1 : 0.0);
    }
};

/// Multiples of 1, 2 or 5 times a power of ten; about `count` of them.
std::vector<double> ticks(double from, double to, double count, bool whole)
{
    const auto [low, high] = std::minmax(from, to);
    const double rough = (high - low) / std::max(1.5, count);
    const double unit = std::pow(10, std::floor(std::log10(rough)));
    const double step = std::max(whole ? 1 : 0.0, unit * (rough <= unit       ? 1
                                                          : rough <= 2 * unit ? 2
                                                          : rough <= 5 * unit ? 5
                                                                              : 10));
    std::vector<double> values;
    const double first = std::ceil(low / step - 1e-6);
    for (int i = 0; i < 100 && (first + i) * step <= high + step * 1e-6; ++i)
        values.push_back((first + i) * step + 0.0);
    return values;
}

/// The logarithms of 1, 2 and 5 times each power of ten.
std::vector<double> fineLogTicks(const Range& range)
{
    std::vector<double> values;
    for (auto power = int(std::floor(range.low)); power <= range.high; ++power) {
        for (const double factor : {1, 2, 5}) {
            if (const double tick = power + std::log10(factor); tick >= range.low && tick <= range.high)
                values.push_back(tick);
        }
    }
    return values;
}

QColor faded(QColor color, float alpha)
{
    color.setAlphaF(color.alphaF() * alpha);
    return color;
}

class ChartPainter {
public:
    ChartPainter(QPainter& painter, const QRectF& area, const Chart& chart, QColor ink)
        : painter_(painter), area_(area), chart_(chart), ink_(ink), metrics_(painter.font(), painter.device()),
          line_(metrics_.height())
    {
        fitRanges();
        const bool hasTitle = !chart.yLabel.isEmpty() || std::ranges::any_of(chart.series, [](const Series& series) {
            return !series.name.isEmpty();
        });
        frame.plot = area.adjusted(0, hasTitle ? 1.5 * line_ : line_ / 2, -line_,
                                   chart.xLabel.isEmpty() ? -1.2 * line_ : -2.2 * line_);
        yTicks_ = ticks(y_.low, y_.high, frame.plot.height() / (2 * line_), chart.logY);
        if (chart.logY && y_.high - y_.low < 2.5)
            yTicks_ = fineLogTicks(y_);
        double widest = line_;
        for (const double tick : yTicks_)
            widest = std::max(widest, metrics_.horizontalAdvance(yText(tick)));
        frame.plot.setLeft(area.left() + widest + line_ / 2);
    }

    void draw()
    {
        painter_.save();
        painter_.setRenderHint(QPainter::Antialiasing);
        drawAxes();
        drawKey();
        painter_.setClipRect(frame.plot.adjusted(-3, -3, 3, 3), Qt::IntersectClip);
        for (const Series& series : chart_.series) {
            if (series.style == Series::Style::Bars)
                drawBars(series);
            else
                drawLine(series);
        }
        if (chart_.limit) {
            painter_.setPen(QPen(QColor(0xE5534B), 1, Qt::DashLine));
            painter_.drawLine(QLineF(frame.plot.left(), deviceY(scaled(*chart_.limit)), frame.plot.right(),
                                     deviceY(scaled(*chart_.limit))));
        }
        if (chart_.marker) {
            painter_.setPen(QPen(ink_, 1.5));
            painter_.drawLine(QLineF(frame.deviceX(*chart_.marker), frame.plot.top(), frame.deviceX(*chart_.marker),
                                     frame.plot.bottom()));
        }
        painter_.restore();
    }

    ChartFrame frame;

private:
    double scaled(double y) const { return chart_.logY ? std::log10(y) : y; }
    double deviceY(double y) const
    {
        return frame.plot.bottom() - (y - y_.low) / (y_.high - y_.low) * frame.plot.height();
    }
    QString yText(double tick) const
    {
        return QString::number(chart_.logY ? std::pow(10, tick) : tick, 'g', chart_.logY ? 4 : 6);
    }

    void fitRanges()
    {
        Range x;
        for (const Series& series : chart_.series) {
            const double margin = series.style == Series::Style::Bars ? series.barWidth * 0.6 : 0;
            for (const QPointF& point : series.points) {
                x.include(point.x() - margin);
                x.include(point.x() + margin);
                y_.include(series.setsScale ? scaled(point.y()) : NAN);
            }
        }
        if (chart_.limit)
            y_.include(scaled(*chart_.limit));
        if (!chart_.logXTicks.empty())
            y_ = {y_.low - 0.25, y_.high + 0.2};
        else if (chart_.logY)
            y_ = {std::floor(std::max(y_.low, y_.high - 17) - 0.2), y_.high};
        else if (chart_.fromZero)
            y_.include(0);
        x.ensureWidth();
        y_.ensureWidth();
        y_.high += 0.06 * (y_.high - y_.low);
        std::tie(frame.left, frame.right) = chart_.xRange.value_or(std::pair(x.low, x.high));
    }

    void drawAxes()
    {
        const QRectF& plot = frame.plot;
        for (const double tick : yTicks_) {
            painter_.setPen(QPen(faded(ink_, 0.15F), 0.7));
            painter_.drawLine(QLineF(plot.left(), deviceY(tick), plot.right(), deviceY(tick)));
            painter_.setPen(faded(ink_, 0.7F));
            painter_.drawText(
                QRectF(area_.left(), deviceY(tick) - line_, plot.left() - area_.left() - line_ / 3, 2 * line_),
                Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, yText(tick));
        }
        painter_.setPen(faded(ink_, 0.7F));
        for (const double tick : !chart_.logXTicks.empty()
                                     ? chart_.logXTicks
                                     : ticks(frame.left, frame.right, plot.width() / (3.5 * line_), chart_.wholeX))
            painter_.drawText(QRectF(frame.deviceX(tick) - 50, plot.bottom() + 1, 100, 1.2 * line_),
                              Qt::AlignHCenter | Qt::TextDontClip,
                              chart_.xText ? chart_.xText(qRound(tick))
                                           : QString::number(chart_.logXTicks.empty() ? tick : std::pow(10, tick)));
        painter_.drawText(QRectF(plot.left(), plot.bottom() + 1.1 * line_, plot.width(), 1.2 * line_), Qt::AlignHCenter,
                          chart_.xLabel);
        painter_.drawText(area_, Qt::AlignLeft | Qt::AlignTop,
                          metrics_.elidedText(chart_.yLabel, Qt::ElideRight, area_.width()));
    }

    /// Beside the y label if there is room, and else down the plot's right side.
    void drawKey()
    {
        double width = metrics_.horizontalAdvance(chart_.yLabel);
        for (const Series& series : chart_.series)
            width += series.name.isEmpty() ? 0 : metrics_.horizontalAdvance(series.name) + 2 * line_;
        const bool inRow = width <= area_.width();
        QPointF corner(inRow ? area_.right() - width + metrics_.horizontalAdvance(chart_.yLabel) : frame.plot.right(),
                       inRow ? area_.top() : frame.plot.top());
        for (const Series& series : chart_.series) {
            if (series.name.isEmpty())
                continue;
            const QString text = "■ " + metrics_.elidedText(series.name, Qt::ElideMiddle, frame.plot.width() * 0.7);
            const double advance = metrics_.horizontalAdvance(text);
            painter_.setPen(QColor(series.color.rgb()));
            painter_.drawText(QRectF(corner - QPointF(inRow ? -line_ / 2 : advance, 0), QSizeF(advance, line_)),
                              Qt::TextDontClip, text);
            corner += inRow ? QPointF(metrics_.horizontalAdvance(series.name) + 2 * line_, 0) : QPointF(0, line_);
        }
    }

    void drawBars(const Series& series)
    {
        const double base = deviceY(chart_.logY ? y_.low : 0);
        for (const QPointF& point : series.points) {
            if (const double y = scaled(point.y()); std::isfinite(y) && y > y_.low)
                painter_.fillRect(QRectF(QPointF(frame.deviceX(point.x() - series.barWidth / 2), deviceY(y)),
                                         QPointF(frame.deviceX(point.x() + series.barWidth / 2), base))
                                      .normalized(),
                                  series.color);
        }
    }

    void drawLine(const Series& series)
    {
        // Wide antialiased paths of thousands of points take Qt's rasteriser far too long.
        const bool sparse = double(series.points.size()) * 8 < frame.plot.width();
        QPolygonF run;
        const auto flush = [&] {
            painter_.setPen(QPen(series.color, sparse ? 1.5 : 1));
            painter_.drawPolyline(run);
            painter_.setPen(QPen(series.color, line_ / 3.5, Qt::SolidLine, Qt::RoundCap));
            if (sparse || run.size() == 1)
                painter_.drawPoints(run);
            run.clear();
        };
        for (const QPointF& point : series.points) {
            if (std::isfinite(scaled(point.y())))
                run << QPointF(frame.deviceX(point.x()), deviceY(scaled(point.y())));
            else if (!run.isEmpty())
                flush();
        }
        flush();
    }

    QPainter& painter_;
    QRectF area_;
    const Chart& chart_;
    QColor ink_;
    QFontMetricsF metrics_;
    double line_;
    Range y_;
    std::vector<double> yTicks_;
};

} // namespace

ChartFrame drawChart(QPainter& painter, const QRectF& area, const Chart& chart, QColor ink)
{
    ChartPainter chartPainter(painter, area, chart, ink);
    chartPainter.draw();
    return chartPainter.frame;
}

QColor seriesColor(int index)
{
    constexpr std::array<QRgb, 7> colors{0x56B4E9, 0xF0A030, 0x2FC49A, 0xDD8FBB, 0xE8DC55, 0xF07548, 0xA9A9F5};
    return colors[size_t(index) % colors.size()];
}

Chart convergenceChart(QPolygonF points, const QString& xLabel, const QString& yLabel)
{
    Chart chart{.xLabel = xLabel, .yLabel = yLabel, .logY = true};
    std::sort(points.begin(), points.end(), [](QPointF a, QPointF b) { return a.x() < b.x(); });
    for (QPointF& point : points)
        point.setX(chart.logXTicks.emplace_back(std::log10(point.x())));
    chart.series = {{.color = seriesColor(0), .points = points}};
    return chart;
}

Chart histogramChart(const MapInfo& map, const std::vector<std::pair<QString, std::vector<double>>>& histograms)
{
    Chart chart{.xLabel = map.label.translated(),
                .yLabel = Text("Report", "Weighted pixels per megapixel").translated(),
                .xRange = std::pair<double, double>(map.best, map.worst)};
    for (const auto& [name, bins] : histograms) {
        const double width = double(map.worst - map.best) / double(bins.size());
        Series series{name,
                      faded(seriesColor(int(chart.series.size())), histograms.size() > 1 ? 0.6F : 1),
                      {},
                      Series::Style::Bars,
                      width};
        for (size_t i = 0; i < bins.size(); ++i)
            series.points << QPointF(map.best + (double(i) + 0.5) * width, bins[i]);
        chart.series.push_back(series);
    }
    return chart;
}

} // namespace flipside
