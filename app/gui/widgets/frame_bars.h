#pragma once

#include <QWidget>

#include <cmath>
#include <functional>
#include <optional>

namespace flipside::gui {

/// A bar for each frame, on a scale from 0, to scrub along.
class FrameBars : public QWidget {
    Q_OBJECT

public:
    struct Bar {
        double score = NAN;
        bool hasFailed = false;
        bool isMissing = false;
        bool followsGap = false;
        bool isInMemory = false;
    };

    /// Another version's scores. It is cut off at the top of the bars' scale.
    struct Line {
        QColor color;
        std::vector<double> scores;
    };

    struct Content {
        std::vector<Bar> bars{};
        std::vector<Line> lines{};
        int current = 0;
        std::pair<int, int> played{}; ///< The first and the last frame. The others are shaded.
        std::optional<double> limit{};
        std::function<QString(int frame)> describe{};
    };

    const Content& content() const { return content_; }
    void setContent(Content content);
    void setCurrent(int frame);
    /// The score at the top.
    double top() const;
    QRectF columnOf(int frame) const;

Q_SIGNALS:
    void scrubbed(int frame);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    QRectF plot() const;
    QRectF columnIn(const QRectF& area, int frame) const;
    int frameAt(double x) const;
    void paintBars(QPainter& painter, double top) const;

    Content content_;
};

} // namespace flipside::gui
