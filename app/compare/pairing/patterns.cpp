#include "app/compare/pairing/patterns.h"

#include "app/compare/pairing/folder_scan.h"
#include "app/compare/pairing/matching.h"
#include "app/compare/pairing/natural_order.h"
#include "app/compare/pairing/sequences.h"
#include "app/io/formats/formats.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>

namespace flipside {
namespace {

/// One part of a path as an expression that captures its wildcards.
QRegularExpression expressionOf(const QString& part)
{
    // An @ before a digit or a letter is text, as in icon@2x.
    static const QRegularExpression wildcard(R"(#+|@+(?![A-Za-z0-9])|%\d*d|\$F\d*|\$\{F\d*\}|\*+|\?+)");
    QString expression;
    qsizetype end = 0;
    for (const QRegularExpressionMatch& match : wildcard.globalMatch(part)) {
        const QChar kind = match.captured().front();
        expression += QRegularExpression::escape(part.sliced(end, match.capturedStart() - end));
        expression += kind == u'*'   ? "(.*)"
                      : kind == u'?' ? QString("(.{%1})").arg(match.capturedLength())
                                     : R"((-?\d+))";
        end = match.capturedEnd();
    }
    return QRegularExpression(
        QRegularExpression::anchoredPattern(expression + QRegularExpression::escape(part.sliced(end))),
        QRegularExpression::DotMatchesEverythingOption);
}

QString commonPattern(const QStringList& paths)
{
    QString start = paths.front();
    QString end = paths.front();
    for (const QString& path : paths) {
        while (!path.startsWith(start))
            start.chop(1);
        while (!path.endsWith(end))
            end.remove(0, 1);
    }
    // Only whole words stay, so that both sides' wildcards stand for the same.
    while (!start.isEmpty() && start.back().isLetterOrNumber())
        start.chop(1);
    while (!end.isEmpty() && end.front().isLetterOrNumber())
        end.remove(0, 1);
    return start + u'*' + end;
}

} // namespace

std::optional<PatternFiles> expandPattern(const QString& path)
{
    if (QFileInfo::exists(path))
        return {};
    QStringList parts = path.split(u'/');
    PatternFiles pattern;
    while (parts.size() > 1 && QFileInfo(pattern.folder + parts.front() + u'/').isDir())
        pattern.folder += parts.takeFirst() + u'/';
    parts.removeAll(QString());
    std::vector<std::pair<QString, QStringList>> found{{}};
    for (qsizetype i = 0; i < parts.size(); ++i) {
        const QRegularExpression expression = expressionOf(parts[i]);
        const bool isLast = i + 1 == parts.size();
        pattern.wildcards += expression.captureCount();
        for (const auto& [prefix, matched] : std::exchange(found, {})) {
            const auto kinds = isLast ? QDir::Files | QDir::System : QDir::Dirs | QDir::NoDotAndDotDot;
            for (const QString& name : QDir(pattern.folder + prefix + u'.').entryList(kinds, QDir::Unsorted)) {
                if (const auto match = expression.match(name); match.hasMatch())
                    found.emplace_back(prefix + name + (isLast ? "" : "/"), matched + match.capturedTexts().mid(1));
            }
        }
    }
    std::ranges::sort(found, naturalLess, [](const auto& entry) { return entry.first; });
    for (const auto& [file, matched] : found) {
        if (const FileRole role = roleOf(file); role == FileRole::Unread) {
            pattern.unread << file;
        } else if (role != FileRole::None) {
            pattern.files << file;
            pattern.matched << matched.join(u'.');
        }
    }
    return pattern.files.isEmpty() || pattern.wildcards == 0 ? std::nullopt : std::optional(pattern);
}

bool fitsPattern(const QString& relative, const QString& pattern, const PatternFiles& found)
{
    return std::ranges::equal(
        relative.split(u'/'), pattern.sliced(found.folder.size()).split(u'/', Qt::SkipEmptyParts),
        [](const QString& name, const QString& part) { return name.contains(expressionOf(part)); });
}

bool inputExists(const QString& path)
{
    return QFileInfo::exists(path) || expandPattern(path);
}

std::optional<std::pair<QString, QString>> guessExpandedPatterns(const QStringList& paths)
{
    const auto folderOf = [](const QString& path) { return path.section(u'/', 0, -2); };
    const auto change =
        std::ranges::find_if(paths, [&](const QString& path) { return folderOf(path) != folderOf(paths.front()); });
    const qsizetype split = change == paths.end() ? paths.size() / 2 : change - paths.begin();
    const std::array sides{paths.first(split), paths.sliced(split)};
    std::array<QStringList, 2> names;
    for (int side = 0; side < 2; ++side) {
        for (const QString& path : sides[side]) {
            if (folderOf(path) != folderOf(sides[side].front()) || !QFileInfo(path).isFile())
                return {};
            names[side] << path.section(u'/', -1);
        }
    }
    const auto paired = std::ranges::count_if(matchFiles(names[0], names[1], false), [](const Match& match) {
        return !match.reference.isEmpty() && !match.test.isEmpty();
    });
    if (paired < 2 || 2 * paired < std::min(names[0].size(), names[1].size()))
        return {};
    return std::pair(commonPattern(sides[0]), commonPattern(sides[1]));
}

QString sequenceOf(const QString& path)
{
    const std::optional<FrameName> name = FrameName::of(path);
    if (!name || !QFileInfo(path).isFile())
        return {};
    const QString pattern =
        name->before + QString(path.size() - name->before.size() - name->after.size(), u'#') + name->after;
    const std::optional<PatternFiles> frames = expandPattern(pattern);
    return frames && frames->files.size() > 1 ? pattern : QString();
}

QString shellQuoted(const QString& text)
{
    static const QRegularExpression plain(R"(\A[A-Za-z0-9_./=:,+-]+\z)");
    return text.contains(plain) ? text : u'\'' + QString(text).replace("'", R"('\'')") + u'\'';
}

} // namespace flipside
