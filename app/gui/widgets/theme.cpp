#include "app/gui/widgets/theme.h"

#include "app/io/write/outputs.h"

#include <QApplication>
#include <QPalette>

namespace flipside::gui::theme {

void apply()
{
    QApplication::setStyle("Fusion");
    QPalette palette(QColor(0x3A3A3A), QColor(0x2A2A2A));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, QColor(0x777777));
    }
    palette.setColor(QPalette::Base, QColor(0x1F1F1F));
    palette.setColor(QPalette::AlternateBase, QColor(0x252525));
    palette.setColor(QPalette::ToolTipBase, QColor(0x333333));
    palette.setColor(QPalette::PlaceholderText, dimText);
    palette.setColor(QPalette::Highlight, QColor(0x2F6690));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, accent);
    QApplication::setPalette(palette);
    qApp->setStyleSheet(QString::fromUtf8(readFile(":/theme/style.qss")));
    QApplication::setWindowIcon(icon("flipside"));
}

QIcon icon(const QString& name)
{
    return QIcon(":/icons/" + name + ".svg");
}

} // namespace flipside::gui::theme
