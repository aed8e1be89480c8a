#include "app/gui/widgets/theme.h"

#include "app/io/write/outputs.h"

#include <QApplication>
#include <QFontDatabase>
#include <QPalette>

namespace flipside::gui::theme {

void apply()
{
    QApplication::setStyle("Fusion");
    // Its digits are all of one width, so columns line up and a changing value stays still.
    if (const QString family = "Roboto"; QFontDatabase::hasFamily(family))
        QApplication::setFont(QFont(family, std::max(10, QApplication::font().pointSize())));
    QPalette palette(QColor(0x383838), QColor(0x262626));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, QColor(0x777777));
    }
    palette.setColor(QPalette::Base, QColor(0x1C1C1C));
    palette.setColor(QPalette::AlternateBase, QColor(0x212121));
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
