#include "app/gui/panels/pair_delegate.h"

#include "app/gui/panels/pair_model.h"
#include "app/gui/widgets/theme.h"

#include <QPainter>

namespace flipside::gui {
namespace {

/// Dark enough that red and amber can be read on it.
const QColor selectedRow(0x2A4258);

void paintName(QPainter& painter, const QStyleOptionViewItem& option, const QModelIndex& index)
{
    constexpr QSize size = PairDelegate::thumbnailSize;
    QRect slot(QPoint(option.rect.left() + PairDelegate::iconSide + 2 * theme::unit, 0), size);
    slot.moveTop(option.rect.center().y() + 1 - size.height() / 2);
    painter.fillRect(slot, Qt::black);
    if (const auto thumbnail = index.data(Qt::DecorationRole).value<QImage>(); !thumbnail.isNull()) {
        QRect target(QPoint(), thumbnail.size().scaled(size, Qt::KeepAspectRatio));
        target.moveCenter(slot.center());
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawImage(target, thumbnail);
    }
    const QRect text = option.rect.adjusted(PairDelegate::nameIndent, 0, 0, 0);
    QStringList lines = index.data(PairModel::linesRole).toStringList();
    for (QString& line : lines) // The end of a name has its frame number.
        line = option.fontMetrics.elidedText(line.simplified(), Qt::ElideLeft, text.width());
    painter.setPen(theme::text);
    painter.drawText(text, Qt::AlignVCenter, lines.join(u'\n'));
}

void paintScore(QPainter& painter, const QStyleOptionViewItem& option, const QModelIndex& index)
{
    const auto color = index.data(Qt::ForegroundRole).value<QColor>();
    const QRect room = option.rect.adjusted(0, 0, -theme::unit, 0);
    painter.setPen(color);
    painter.drawText(room, Qt::AlignRight | Qt::AlignVCenter,
                     option.fontMetrics.elidedText(index.data().toString(), Qt::ElideRight, room.width()));
    const int length = qRound(index.data(PairModel::shareRole).toDouble() * (room.width() - 2 * theme::unit));
    painter.fillRect(room.right() + 1 - length, room.center().y() + option.fontMetrics.height() / 2 + 3, length, 2,
                     color == theme::error ? color : theme::quiet);
}

} // namespace

void PairDelegate::paintIcon(QPainter& painter, const QRect& cell, const QString& name) const
{
    if (name.isEmpty())
        return;
    if (!icons_.contains(name))
        icons_[name] = theme::icon(name);
    icons_[name].paint(&painter, cell.left() + theme::unit, cell.center().y() + 1 - iconSide / 2, iconSide, iconSide);
}

void PairDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    painter->save();
    if (option.state.testFlag(QStyle::State_Selected))
        painter->fillRect(option.rect, selectedRow);
    paintIcon(*painter, option.rect, index.data(PairModel::iconRole).toString());
    if (index.column() == 0)
        paintName(*painter, option, index);
    else if (index.column() + 1 < index.model()->columnCount())
        paintScore(*painter, option, index);
    painter->restore();
}

} // namespace flipside::gui
