#pragma once

#include <QRect>
#include <QString>

namespace flipside {

/// "X,Y,W,H" in pixels from the top left. Throws Error.
QRect parseRect(const QString& text);
QString rectText(const QRect& rect);

} // namespace flipside
