#include "app/gui/widgets/value_table.h"

#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/theme.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace flipside::gui {

ValueTable::ValueTable()
{
    setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(addAction(tr("Copy")), &QAction::triggered, this,
            [this] { QGuiApplication::clipboard()->setText(accessibleDescription()); });
}

void ValueTable::setRows(const QList<QStringList>& rows)
{
    rows_ = rows;
    QStringList lines;
    for (const QStringList& row : rows)
        lines << row.join(u'\t');
    setAccessibleDescription(lines.join(u'\n'));
    setFixedHeight(int(rows.size()) * rowHeight());
    update();
}

int ValueTable::rowHeight() const
{
    return fontMetrics().height() + theme::unit;
}

QString ValueTable::meaningAt(QPoint position) const
{
    return meanings_.value(rows_.value(position.y() / rowHeight()).value(0));
}

bool ValueTable::event(QEvent* event)
{
    const auto* help = event->type() == QEvent::ToolTip ? static_cast<QHelpEvent*>(event) : nullptr;
    if (!help || meaningAt(help->pos()).isEmpty())
        return QWidget::event(event);
    QToolTip::showText(help->globalPos(), asPlainTooltip(meaningAt(help->pos())), this);
    return true;
}

void ValueTable::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.setOpacity(isEnabled() ? 1 : 0.3);
    const QFontMetrics metrics = fontMetrics();
    QRect line(0, 0, width(), rowHeight());
    for (const QStringList& row : std::as_const(rows_)) {
        const int column = std::min(metrics.horizontalAdvance("-0.00e+00 "), width() / int(row.size()));
        QRect cell = line;
        painter.setPen(row[0].isEmpty() ? theme::dimText : theme::text);
        for (qsizetype i = row.size() - 1; i > 0; --i) {
            const int room = i == 1 && (row.size() == 2 || row[0].isEmpty()) ? cell.width() : column;
            painter.drawText(cell, Qt::AlignRight | Qt::AlignVCenter,
                             metrics.elidedText(row[i], Qt::ElideMiddle, room));
            cell.setRight(cell.right() - (i == 1 ? metrics.horizontalAdvance(row[i]) + 6 : column));
        }
        painter.setPen(theme::dimText);
        painter.drawText(cell, Qt::AlignVCenter, metrics.elidedText(row[0], Qt::ElideRight, cell.width()));
        line.translate(0, line.height());
    }
}

} // namespace flipside::gui
