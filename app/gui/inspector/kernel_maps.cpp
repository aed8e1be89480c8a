#include "app/gui/inspector/kernel_maps.h"

#include "app/draw/images.h"
#include "app/draw/legend.h"
#include "app/gui/widgets/theme.h"

#include <QPainter>

namespace flipside::gui {
namespace {

constexpr int gap = 6;

KernelMaps::Map mapOf(const Kernel& kernel, double range)
{
    QImage image(kernel.columns(), kernel.rows(), QImage::Format_Indexed8);
    image.setColorTable(colorTable(ColorMap::Diverging));
    for (int y = 0; y < kernel.rows(); ++y) {
        for (int x = 0; x < kernel.columns(); ++x)
            image.scanLine(y)[x] = paletteIndex(float(0.5 + 0.5 * kernel.at(y, x) / range));
    }
    return {image.convertToFormat(QImage::Format_RGB32), range};
}

} // namespace

// A height that followed the width would make a scroll bar come and go without end.
KernelMaps::KernelMaps()
{
    setMinimumHeight(110 + heightOfLabels());
    setMaximumHeight(140 + heightOfLabels());
}

KernelMaps::Maps KernelMaps::draw(const Kernel& kernel, const Approximation& approximation)
{
    const double range = kernel.largestMagnitude();
    // Rounding errors must not fill the residual's scale.
    return {mapOf(padded(kernel, {approximation.kernel.columns(), approximation.kernel.rows()}), range),
            mapOf(approximation.kernel, range),
            mapOf(approximation.residual, std::max(approximation.largestError, 1e-9 * range))};
}

void KernelMaps::setMaps(Maps maps)
{
    maps_ = std::move(maps);
    update();
}

void KernelMaps::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.88);
    painter.setFont(small);
    const std::array titles{tr("Kernel"), tr("Approximation"), tr("Residual")};
    const int cell = (width() - 2 * gap) / 3;
    const int side = std::min(cell, height() - heightOfLabels());
    const int line = fontMetrics().height();
    for (int i = 0; i < 3 && !maps_[i].image.isNull(); ++i) {
        const QRect square(i * (cell + gap), line + 1, side, side);
        QRect target(QPoint(), maps_[i].image.size().scaled(square.size(), Qt::KeepAspectRatio).expandedTo({1, 1}));
        target.moveCenter(square.center());
        painter.setRenderHint(QPainter::SmoothPixmapTransform, maps_[i].image.width() > target.width());
        painter.drawImage(target, maps_[i].image);
        painter.setPen(theme::text);
        painter.drawText(QRect(square.left(), 0, cell, line), Qt::AlignVCenter, titles[i]);
        const QString range = QString::number(maps_[i].range, 'g', 2);
        drawLegend(painter, QRectF(square.left(), square.bottom() + 4, side, line + 4),
                   {ColorMap::Diverging, {u'−' + range, {}, range}}, theme::dimText);
    }
}

} // namespace flipside::gui
