#pragma once

#include <QString>

namespace flipside {

/// Orders paths as people do, whatever the locale: numbers by value, letters ignoring case, a folder's files together.
/// Only equal strings tie.
bool naturalLess(const QString& a, const QString& b);

/// Lower case, with the leading zeros of each number dropped.
QString withoutCaseAndPadding(const QString& text);

/// The last number in a name, without padding. Empty if there is none.
QString frameNumberOf(const QString& name);

inline bool isAsciiDigit(QChar c)
{
    return c >= u'0' && c <= u'9';
}

} // namespace flipside
