#include "app/gui/widgets/elided_label.h"

#include "app/gui/widgets/controls.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QPainter>
#include <QTextLayout>

namespace flipside::gui {

ElidedLabel::ElidedLabel(int mostLines) : mostLines_(mostLines)
{
    setTextFormat(Qt::PlainText);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(addAction(Text("Window", "Copy").translated()), &QAction::triggered, this,
            [this] { QGuiApplication::clipboard()->setText(text()); });
}

void ElidedLabel::say(const QString& text)
{
    setText(QString(text).replace(u'\n', u' '));
    setToolTip(asPlainTooltip(text));
}

void ElidedLabel::paintEvent(QPaintEvent*)
{
    const QRect room = contentsRect();
    QStringList lines;
    QString rest = text();
    while (lines.size() + 1 < mostLines_ && fontMetrics().horizontalAdvance(rest) > room.width()) {
        QTextLayout layout(rest, font());
        layout.beginLayout();
        QTextLine line = layout.createLine();
        line.setLineWidth(room.width());
        layout.endLayout();
        lines << fontMetrics().elidedText(rest.first(line.textLength()).trimmed(), Qt::ElideMiddle, room.width());
        rest = rest.sliced(line.textLength());
    }
    if (!rest.isEmpty())
        lines << fontMetrics().elidedText(rest, Qt::ElideRight, room.width() + 1);
    QPainter painter(this);
    painter.setPen(palette().color(foregroundRole()));
    painter.drawText(room, int(alignment()), lines.join(u'\n'));
}

} // namespace flipside::gui
