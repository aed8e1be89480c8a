#include "app/io/exr/layer_names.h"

#include <QRegularExpression>

#include <algorithm>

namespace flipside {
namespace {

QString lastPart(const QString& name)
{
    return name.section(u'.', -1);
}

QStringList wordsOf(const QString& text)
{
    static const QRegularExpression gap("[^a-z0-9]+");
    return text.toLower().split(gap, Qt::SkipEmptyParts);
}

bool hasAny(const QStringList& words, const QStringList& wanted)
{
    return std::ranges::any_of(words, [&](const QString& word) { return wanted.contains(word); });
}

} // namespace

int beautyRank(const QString& name)
{
    static const QStringList names{"beauty", "rgba", "c", "ci", "finalimage", "image"};
    const QString last = lastPart(name).toLower();
    if (last == "combined")
        return int(names.size()) + (name.section(u'.', -2, -2).toLower() != "composite");
    return names.contains(last) ? int(names.indexOf(last)) : notBeautyName;
}

bool mentionsBeauty(const QString& name)
{
    return hasAny(wordsOf(lastPart(name)), {"beauty", "combined", "rgba"});
}

bool isDataName(const QString& name)
{
    static const QRegularExpression abbreviation(
        "^(world|hit|smooth|geo)?_?(n|nn|ng|ns|p|pw|po|pz|pref|z|mv|st|uvw?)_?(world|object|camera|cam)?$",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression hump("(?<=[a-z])(?=[A-Z0-9])");
    static const QRegularExpression data(
        "^(world|scene|camera|bump|z)?(normals?|positions?|depth|motion(vectors?)?|vectors?|velocity|uv)$");
    const QStringList words = wordsOf(lastPart(name).replace(hump, "_"));
    return lastPart(name).contains(abbreviation) ||
           (!words.filter(data).isEmpty() && !hasAny(words, {"blur", "field", "fog"}) && !mentionsBeauty(name));
}

} // namespace flipside
