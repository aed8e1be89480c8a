#pragma once

#include "app/draw/chart.h"

#include <QWidget>

namespace flipside::gui {

class ChartView : public QWidget {
    Q_OBJECT

public:
    const Chart& chart() const { return chart_; }
    void setChart(Chart chart);
    const ChartFrame& frame() const { return frame_; }

Q_SIGNALS:
    /// The pointer was pressed or dragged at this x.
    void scrubbed(double x);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    Chart chart_;
    ChartFrame frame_;
};

} // namespace flipside::gui
