#pragma once

#include <QString>

namespace flipside {

/// Orders paths as people do, whatever the locale: numbers by value, letters ignoring case, a folder's files together.
/// Only equal strings tie.
bool naturalLess(const QString& a, const QString& b);

/// Lower case, with the leading zeros of each number dropped.
QString withoutCaseAndPadding(const QString& text);

/// Whether a number that follows this text is negative, as in `smoke.-001`. In `smoke-001` the dash only separates.
bool endsWithSign(QStringView text);

/// The last number in a name, with its sign and without padding. Empty if there is none.
QString lastNumberOf(const QString& name);

inline bool isAsciiDigit(QChar c)
{
    return c >= u'0' && c <= u'9';
}

} // namespace flipside
