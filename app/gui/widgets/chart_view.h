#pragma once

#include "app/draw/chart.h"

#include <QWidget>

namespace flipside::gui {

class ChartView : public QWidget {
    Q_OBJECT

public:
    const Chart& chart() const { return chart_; }
    void setChart(Chart chart);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Chart chart_;
};

} // namespace flipside::gui
