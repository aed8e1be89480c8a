#pragma once

#include <QImage>
#include <QWidget>

#include <optional>

namespace flipside::gui {

/// A picture on which a drag adds a box and a click removes one.
class BoxEditor : public QWidget {
    Q_OBJECT

public:
    BoxEditor();

    /// The boxes are in pixels of an image of `size`, which the picture may show smaller.
    void setContent(const QImage& picture, QSize size, const std::vector<QRect>& boxes);
    const std::vector<QRect>& boxes() const { return boxes_; }

Q_SIGNALS:
    void edited(const std::vector<QRect>& boxes);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    QTransform toWidget() const;
    QRect dragged() const;

    QImage picture_;
    QSize size_{1, 1};
    std::vector<QRect> boxes_;
    std::optional<QLineF> drag_;
};

} // namespace flipside::gui
