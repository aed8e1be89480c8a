#include "app/pdf/figure_sheet.h"

#include "app/draw/chart.h"
#include "app/draw/images.h"
#include "app/draw/legend.h"
#include "app/pdf/pdf_sheet.h"

#include <QBuffer>

#include <cmath>

namespace flipside {
namespace {

// In points.
constexpr double cellWidth = 96;
constexpr double gutter = 3;
constexpr double headHeight = 24;
constexpr double footHeight = 16;
constexpr int pixelsPerPoint = 4;

class FigureSheet {
public:
    explicit FigureSheet(const Figure& figure) : figure_(figure)
    {
        double height = -gutter;
        for (const Figure::Box& box : figure.boxes)
            height += (cellSize(box).height() + gutter) * (figure.errorInfo ? 2 : 1);
        const QSizeF whole =
            shapeOf(figure.size).scaled(4 * cellWidth, std::max(height, 1.5 * cellWidth), Qt::KeepAspectRatio);
        overview_ = {QPointF(gutter, headHeight), whole};
        bottom_ = headHeight + height;
        size_ = {columnLeft(figure.columns.size()), std::max(bottom_ + footHeight, overview_.bottom()) + gutter};
    }

    QSizeF size() const { return size_; }

    void paint(QPainter& painter) const
    {
        painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform |
                               QPainter::LosslessImageRendering);
        paintPicture(painter, overview_, figure_.reference);
        double top = headHeight;
        for (size_t row = 0; row < figure_.boxes.size(); ++row)
            top = paintRow(painter, row, top);
        for (size_t i = 0; i < figure_.columns.size(); ++i) {
            const Figure::Column& column = figure_.columns[i];
            paintText(painter, {columnLeft(i), 0, cellWidth, headHeight - gutter}, column.name, Qt::AlignBottom, false);
            paintText(painter, {columnLeft(i), bottom_ + gutter, cellWidth, footHeight - gutter}, column.score,
                      Qt::AlignTop, column.isBest);
        }
    }

private:
    QSizeF shapeOf(QSize pixels) const { return {pixels.width() * figure_.pixelAspect, double(pixels.height())}; }
    QSizeF cellSize(const Figure::Box& box) const
    {
        return shapeOf(box.area.size()).scaled(cellWidth, 1.5 * cellWidth, Qt::KeepAspectRatio);
    }
    double columnLeft(size_t column) const
    {
        return overview_.right() + 2 * gutter + double(column) * (cellWidth + gutter);
    }

    /// Readers smooth a small picture, so it is enlarged by a whole factor first.
    static void paintPicture(QPainter& painter, const QRectF& area, const Picture& picture)
    {
        const QImage image = toImage(picture).convertToFormat(QImage::Format_RGB32);
        const QSize wanted = (area.size() * pixelsPerPoint).toSize().expandedTo({1, 1});
        const int factor = (wanted.width() + image.width() - 1) / image.width();
        painter.drawImage(area, factor > 1 ? image.scaled(image.size() * factor)
                                           : image.scaled(wanted, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    }

    /// In the largest type that fits.
    static void paintText(QPainter& painter, const QRectF& area, const QString& text, Qt::Alignment side, bool bold)
    {
        QTextOption option(Qt::AlignHCenter | side);
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        option.setUseDesignMetrics(true);
        QFont font;
        font.setBold(bold);
        font.setHintingPreference(QFont::PreferNoHinting);
        for (int size = 10; size > 4; --size) {
            font.setPixelSize(size);
            painter.setFont(font);
            if (painter.boundingRect(area, withBreaks(text), option).height() <= area.height())
                break;
        }
        painter.setPen(Qt::black);
        painter.drawText(area, withBreaks(text), option);
    }

    double paintRow(QPainter& painter, size_t row, double top) const
    {
        const Figure::Box& box = figure_.boxes[row];
        const QSizeF size = cellSize(box);
        const QPen frame(seriesColor(int(row)), 1.5, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin);
        painter.setPen(frame);
        painter.drawRect(
            QTransform::fromScale(overview_.width() / figure_.size.width(), overview_.height() / figure_.size.height())
                .mapRect(QRectF(box.area))
                .translated(overview_.topLeft()));
        const QPointF down(0, size.height() + gutter);
        for (size_t i = 0; i < figure_.columns.size(); ++i) {
            const Figure::Column& column = figure_.columns[i];
            const QRectF cell(QPointF(columnLeft(i) + (cellWidth - size.width()) / 2, top), size);
            if (column.crops.empty())
                painter.fillRect(cell, QColor(0xEEEEEE));
            else
                paintPicture(painter, cell, column.crops[row]);
            painter.setPen(frame);
            painter.drawRect(cell);
            if (!column.errors.empty())
                paintPicture(painter, cell.translated(down), column.errors[row]);
            if (i == 0 && !box.note.isEmpty()) {
                const QRectF label(cell.left() + 1, cell.bottom() - 11, 52, 10);
                painter.fillRect(label, QColor(0xF4F4F4));
                paintText(painter, label, box.note, Qt::AlignVCenter, false);
            }
        }
        if (figure_.errorInfo && row == 0) {
            QFont font;
            font.setPixelSize(7);
            painter.setFont(font);
            drawLegend(painter, {columnLeft(0) + gutter, top + 1.5 * down.y() - 9, cellWidth - 2 * gutter, 16},
                       legendFor(*figure_.errorInfo, {}), Qt::black);
        }
        return top + down.y() * (figure_.errorInfo ? 2 : 1);
    }

    const Figure& figure_;
    QRectF overview_;
    double bottom_ = 0;
    QSizeF size_;
};

} // namespace

QByteArray drawFigure(const Figure& figure, bool asPdf)
{
    const FigureSheet sheet(figure);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (asPdf) {
        QPdfWriter writer(&buffer);
        writer.setCreator("Flipside " FLIPSIDE_VERSION);
        writer.setResolution(72);
        writer.setPageLayout({QPageSize(sheet.size() + QSizeF(1, 1), QPageSize::Point, {}, QPageSize::ExactMatch),
                              QPageLayout::Portrait,
                              {}});
        QPainter painter(&writer);
        sheet.paint(painter);
    } else {
        QImage image((sheet.size() * pixelsPerPoint).toSize(), QImage::Format_RGB32);
        if (image.isNull())
            throw std::bad_alloc();
        image.fill(Qt::white);
        QPainter painter(&image);
        painter.scale(pixelsPerPoint, pixelsPerPoint);
        sheet.paint(painter);
        painter.end();
        image.save(&buffer, "png", 70);
    }
    return buffer.data();
}

} // namespace flipside
