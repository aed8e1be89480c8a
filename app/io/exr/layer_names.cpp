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

/// Those of the last dotted part, in which a capital or a digit starts a word too.
QStringList wordsByHumps(const QString& name)
{
    static const QRegularExpression hump("(?<=[a-z])(?=[A-Z0-9])");
    return wordsOf(lastPart(name).replace(hump, "_"));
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
    static const QRegularExpression data(
        "^(world|scene|camera|bump|z)?(normals?|positions?|depth|motion(vectors?)?|vectors?|velocity|uv)$");
    const QStringList words = wordsByHumps(name);
    return lastPart(name).contains(abbreviation) ||
           (!words.filter(data).isEmpty() && !hasAny(words, {"blur", "field", "fog"}) && !mentionsBeauty(name));
}

bool isIdName(const QString& name)
{
    // A name that only looks so, as `liquid` does, is harmless: its values must be whole numbers too.
    static const QRegularExpression id(
        "(ids?|idx|index|indices)\\d*$|^(index|segment|semantic)|^(seg|labels?|instances?|class(es)?|category)$");
    return !wordsByHumps(name).filter(id).isEmpty();
}

} // namespace flipside
