#include "app/compare/pairing/natural_order.h"

namespace flipside {
namespace {

/// Removes the number that `text` starts with, and returns it without leading zeros.
QStringView takeNumber(QStringView& text)
{
    qsizetype end = 0;
    while (end < text.size() && isAsciiDigit(text[end]))
        ++end;
    qsizetype start = 0;
    while (start + 1 < end && text[start] == u'0')
        ++start;
    const QStringView number = text.sliced(start, end - start);
    text = text.sliced(end);
    return number;
}

char16_t rank(QChar c)
{
    return c == u'/' ? u'\0' : c.toCaseFolded().unicode();
}

} // namespace

bool endsWithSign(QStringView text)
{
    return text.endsWith(u".-") || text.endsWith(u"_-");
}

bool naturalLess(const QString& a, const QString& b)
{
    QStringView left = a;
    QStringView right = b;
    while (!left.isEmpty() && !right.isEmpty()) {
        if (isAsciiDigit(left[0]) && isAsciiDigit(right[0])) {
            const bool negative = endsWithSign(QStringView(a).chopped(left.size()));
            const QStringView first = takeNumber(left);
            const QStringView second = takeNumber(right);
            if (first != second)
                return negative != (first.size() != second.size() ? first.size() < second.size() : first < second);
        } else if (rank(left[0]) != rank(right[0])) {
            return rank(left[0]) < rank(right[0]);
        } else {
            left = left.sliced(1);
            right = right.sliced(1);
        }
    }
    return left.isEmpty() != right.isEmpty() ? left.isEmpty() : a < b;
}

QString lastNumberOf(const QString& name)
{
    QString number;
    for (QStringView rest = QStringView(name).sliced(name.lastIndexOf(u'/') + 1); !rest.isEmpty();) {
        if (isAsciiDigit(rest[0])) {
            number = endsWithSign(QStringView(name).chopped(rest.size())) ? "-" : "";
            number += takeNumber(rest);
        } else {
            rest = rest.sliced(1);
        }
    }
    return number;
}

QString withoutCaseAndPadding(const QString& text)
{
    // Macs store an accent apart from its letter, and other systems together.
    const QString folded = text.normalized(QString::NormalizationForm_C).toCaseFolded();
    QString result;
    for (QStringView rest = folded; !rest.isEmpty();) {
        if (isAsciiDigit(rest[0])) {
            result += takeNumber(rest);
        } else {
            result += rest[0];
            rest = rest.sliced(1);
        }
    }
    return result;
}

} // namespace flipside
