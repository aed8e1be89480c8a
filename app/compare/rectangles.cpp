#include "app/compare/rectangles.h"

#include "metrics/api/text.h"

#include <QRegularExpression>

namespace flipside {

QRect parseRect(const QString& text)
{
    static const QRegularExpression form(R"(^\s*(-?\d{1,8})\s*,\s*(-?\d{1,8})\s*,\s*(\d{1,8})\s*,\s*(\d{1,8})\s*$)");
    const auto match = form.match(text);
    const QRect rect(match.captured(1).toInt(), match.captured(2).toInt(), match.captured(3).toInt(),
                     match.captured(4).toInt());
    if (rect.isEmpty())
        throw Error(
            Text("Settings", "'%1' is not X,Y,W,H in whole pixels, with a width and a height above 0").arg(text));
    return rect;
}

QString rectText(const QRect& rect)
{
    return QStringLiteral("%1,%2,%3,%4").arg(rect.x()).arg(rect.y()).arg(rect.width()).arg(rect.height());
}

} // namespace flipside
