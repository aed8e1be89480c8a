#include "app/compare/pairing/name_tokens.h"

#include "app/compare/pairing/natural_order.h"

#include <QSet>

#include <algorithm>

namespace flipside {

QStringList tokensOf(const QString& name)
{
    QStringList tokens;
    qsizetype start = 0;
    for (qsizetype i = 0; i <= name.size(); ++i) {
        const bool isSign =
            i + 1 < name.size() && isAsciiDigit(name[i + 1]) && endsWithSign(QStringView(name).first(i + 1));
        if (i < name.size() && (isSign || !QStringView(u"._- /").contains(name[i])))
            continue;
        if (i > start)
            tokens << name.sliced(start, i - start);
        if (i < name.size() && name[i] == u'/')
            tokens << QStringLiteral("/");
        start = i + 1;
    }
    return tokens;
}

bool isVersionToken(const QString& token)
{
    return token.size() > 1 && token[0] == u'v' && std::all_of(token.begin() + 1, token.end(), isAsciiDigit);
}

bool isRoleToken(const QString& token)
{
    static const QSet<QString> roles{"actual", "approved", "baseline", "candidate", "current",    "expected",
                                     "gold",   "golden",   "gt",       "received",  "ref",        "reference",
                                     "result", "test",     "truth",    "verified",  "groundtruth"};
    return roles.contains(token);
}

} // namespace flipside
