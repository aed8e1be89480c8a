#include "app/compare/wording.h"

#include <QDir>
#include <QRegularExpression>

#include <numeric>
#include <span>

namespace flipside {
namespace {

/// Halving keeps the nesting shallow enough to be stored.
Text joined(std::span<const Text> items)
{
    if (items.size() < 2)
        return items.empty() ? Text() : items.front();
    return Text::verbatim("%1, %2")
        .arg(joined(items.first(items.size() / 2)))
        .arg(joined(items.subspan(items.size() / 2)));
}

qsizetype editDistance(const QString& a, const QString& b)
{
    std::vector<qsizetype> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const QChar c : a) {
        qsizetype diagonal = row[0]++;
        for (qsizetype j = 1; j <= b.size(); ++j)
            diagonal = std::exchange(row[j], std::min({row[j] + 1, row[j - 1] + 1, diagonal + (c != b[j - 1])}));
    }
    return row.back();
}

} // namespace

Text listOf(const std::vector<Text>& items, size_t most)
{
    if (items.size() <= most)
        return joined(items);
    return Text("Lists", "%1 and %2 more").arg(joined(std::span(items).first(most))).arg(double(items.size() - most));
}

Text listOf(const QStringList& items, size_t most)
{
    std::vector<Text> texts;
    std::ranges::transform(items, std::back_inserter(texts), Text::verbatim);
    return listOf(texts, most);
}

Text listOfLayers(const QStringList& layers)
{
    std::vector<Text> names;
    for (const QString& layer : layers)
        names.push_back(layer.isEmpty() ? Text("Lists", "the unnamed layer") : Text::verbatim(layer));
    return listOf(names, 64);
}

QStringList varyingParts(const QStringList& names)
{
    if (names.size() < 2)
        return names;
    const QString& first = names.front();
    qsizetype head = first.size();
    qsizetype tail = first.size();
    qsizetype shortest = first.size();
    for (const QString& name : names) {
        head = std::min<qsizetype>(head, std::mismatch(first.begin(), first.end(), name.begin(), name.end()).first -
                                             first.begin());
        tail = std::min<qsizetype>(tail, std::mismatch(first.rbegin(), first.rend(), name.rbegin(), name.rend()).first -
                                             first.rbegin());
        shortest = std::min(shortest, name.size());
    }
    const auto isBreak = [&](qsizetype at) { return QStringView(u"._/ ").contains(first[at]); };
    while (head > 0 && (head >= shortest || !isBreak(head - 1)))
        --head;
    while (tail > 0 && (head + tail >= shortest || !isBreak(first.size() - tail)))
        --tail;
    QStringList parts;
    for (const QString& name : names)
        parts << name.sliced(head).chopped(tail);
    return parts;
}

QString likelyWord(const QString& given, const QStringList& words)
{
    const auto distance = [&](const QString& known) {
        return known.startsWith(given) ? 1 : editDistance(given, known);
    };
    const auto nearest = std::ranges::min_element(words, {}, distance);
    return nearest != words.end() && distance(*nearest) <= 3 ? *nearest : QString();
}

QString sharedFolder(const Inputs& inputs)
{
    const auto above = [](const QString& path) {
        return path.first(QDir::cleanPath(path).isEmpty() ? 0 : path.lastIndexOf(u'/', -2) + 1);
    };
    QString shared = above(inputs.reference);
    for (const QString& test : inputs.tests) {
        while (!test.startsWith(shared))
            shared = shared.size() > 1 ? above(shared) : QString();
    }
    return shared.size() > 1 ? shared : QString();
}

QString withoutFolders(QString message, const Inputs& inputs)
{
    const QString folder = sharedFolder(inputs);
    // Only where a path starts: `n/` is also the end of `golden/`.
    return folder.isEmpty()
               ? message
               : message.remove(QRegularExpression(R"((?<![A-Za-z0-9_./-]))" + QRegularExpression::escape(folder)));
}

} // namespace flipside
