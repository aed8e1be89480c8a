#include "app/report/markdown.h"

#include "app/batch/approve_command_line.h"
#include "app/report/summary.h"
#include "metrics/api/plural.h"

namespace flipside {
namespace {

bool isControl(QChar c)
{
    return c.category() == QChar::Other_Control || (c >= u'\u202A' && c <= u'\u202E') ||
           (c >= u'\u2066' && c <= u'\u2069');
}

QString remarksOn(const PairResult& result, const ReportContent& content)
{
    const PairReview review = content.run.reviewOf(result);
    QStringList remarks = problemsOf(result, content) + remarksOf(result, content.run);
    // The cause of a run's only pair is in the summary.
    if (const Text causes = result.causesInWords(); !causes.isEmpty() && content.run.pairs.size() > 1)
        remarks.prepend(causes.translated());
    if (const QString mark = reviewLine(result, review); !mark.isEmpty())
        remarks << mark + u'.';
    for (const ReviewNote& note : review.notes)
        remarks << Text("Report", "Note: %1").arg(note.text).translated();
    return remarks.join(u' ');
}

/// On one line, with no markup, link or mention left in it.
QString markdownSafe(const QString& text)
{
    constexpr qsizetype longest = 500;
    QString safe;
    for (const QChar c : text.simplified().left(longest)) {
        if (QStringView(u"\\`*_[]<>|#~&$!").contains(c) || (safe.isEmpty() && QStringView(u"+-=").contains(c)))
            safe += u'\\';
        // A terminal that shows the file would obey an escape code, and a change of direction would reorder the line.
        safe += isControl(c) ? QChar(QChar::ReplacementCharacter) : c;
        if (c == u'@' || c == u'#')
            safe += QChar(0x200B);
    }
    return safe.replace("://", ":\u200B//").replace("www.", "www\u200B.") + (text.size() > longest ? "…" : "");
}

QString tableRow(const QStringList& cells)
{
    QString line = "|";
    for (const QString& cell : cells)
        line += u' ' + markdownSafe(cell) + " |";
    return line + u'\n';
}

} // namespace

QByteArray markdownText(const ReportContent& content)
{
    constexpr qsizetype tableBytes = 40'000;
    constexpr size_t usualRows = 5;
    const Run& run = content.run;
    const RunSummary verdict = summaryOf(content);
    QString text =
        "### " + QString(std::array{"✅ ", "⚠️ ", "❌ "}[size_t(verdict.tone)]) +
        markdownSafe((content.heading.title.isEmpty() ? QString() : content.heading.title + ": ") + verdict.headline) +
        "\n\n";
    if (!content.heading.comment.isEmpty())
        text += markdownSafe(content.heading.comment) + "\n\n";
    for (const QString& detail : verdict.details.mid(0, 12))
        text += "- " + markdownSafe(detail) + u'\n';

    const Ranking ranking(content.lead());
    text += u'\n' + tableRow({Text("Report", "Pair").translated(), {}, ranking.label(), {}}) + "|---|---|--:|---|\n";
    size_t shown = 0;
    for (const int i : run.worstFirst(content.lead())) {
        const PairResult& result = run.pairs[i];
        if (result.passed() && run.reviewOf(result).isEmpty() && (shown >= usualRows || result.isIdentical))
            continue;
        if (text.toUtf8().size() > tableBytes)
            break;
        const auto score = ranking.worstOf(result);
        text += tableRow({result.pair.label(), rating(content, i).first, score ? formatValue(*score) : QString(),
                          remarksOn(result, content)});
        ++shown;
    }
    if (shown == 0)
        text.truncate(text.lastIndexOf("\n| "));
    else if (shown < run.pairs.size())
        text += u'\n' +
                Plural("Report", "%n more pair is not listed.|%n more pairs are not listed.")
                    .of(qint64(run.pairs.size() - shown))
                    .translated() +
                u'\n';
    // An indented block cannot be ended by anything in it.
    if (const QString command = approveCommand(run);
        !command.isEmpty() && command.size() < 4000 && std::ranges::none_of(command, isControl))
        text += u'\n' + Text("Report", "If the changes are intended, accept them with:").translated() + "\n\n    " +
                command + u'\n';
    return text.toUtf8();
}

} // namespace flipside
