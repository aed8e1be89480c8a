#include "app/kernel/kernel_cells.h"

#include "app/kernel/kernel_text.h"
#include "metrics/api/text.h"

#include <QRegularExpression>

#include <cmath>

namespace flipside {
namespace {

using Rows = std::vector<std::vector<Cell>>;

/// Removes text but not its line breaks, so that line numbers stay true.
void blank(QString& text, qsizetype start, qsizetype end)
{
    for (qsizetype i = start; i < end; ++i) {
        if (text[i] != u'\n')
            text[i] = u' ';
    }
}

void blankAll(QString& text, const QRegularExpression& pattern)
{
    for (const QRegularExpressionMatch& match : pattern.globalMatch(QString(text)))
        blank(text, match.capturedStart(), match.capturedEnd());
}

void tidy(QString& text)
{
    static const QRegularExpression comment(
        R"((?:#(?!(?:DIV/0|VALUE|REF|NUM|NULL)!|NAME\?|N/A)|//|```|(?<![\d.])%)[^\n]*+|/\*(?s:.*?)(?:\*/|\z)|\Asep=.\n)");
    static const QRegularExpression spacedFraction(R"((?<=[\d.f]) *+/ *+(?=[\d.]))");
    static const QRegularExpression typeName(R"(\bnp\.float\d+\(([^()]*+)\))");
    for (QChar& c : text) {
        if (c == u'−' || c == u'–')
            c = u'-';
        else if (c == u'\u00A0' || c == u'\u3000' || c == u'\u2009' || c == u'\u202F' || c == u'\uFEFF')
            c = u' ';
        else if (c >= u'\uFF01' && c <= u'\uFF5E') // Full-width forms
            c = QChar(c.unicode() - 0xFEE0);
    }
    text.replace("\r\n", "\n").replace(u'\r', u'\n');
    blankAll(text, comment);
    text.replace(spacedFraction, "/").replace(typeName, "\\1");
}

/// Takes "name[rows][columns] =" away, and returns the columns if they are given.
size_t takeDeclaration(QString& text)
{
    static const QRegularExpression declaration(R"(\A\s*+[A-Za-z_][^=]*+=)");
    static const QRegularExpression shape(
        R"((?|\[\s*\d+\s*(?:\]\s*\[|\*)\s*(\d+)\s*\]|(?:float|half|int)\dx(\d)\b|\bmat(\d)\b))");
    static const QRegularExpression constructor(
        R"(\A\s*+(?:float|double|half|int)\s*+(?:\[\s*+\d*+\s*+\]\s*+)++(?=\())");
    const size_t columns = shape.match(text.left(200).section(u'(', 0, 0).section(u'{', 0, 0)).captured(1).toULong();
    const QString head = declaration.match(text).captured();
    // In "array([[1, 2]], dtype=float32)" the sign comes after the numbers.
    if (head.contains(u'(') && head.contains(u','))
        return 0;
    blank(text, 0, head.size());
    blankAll(text, constructor);
    return columns;
}

double takeFactor(QString& text)
{
    static const QRegularExpression before(R"(\A\s*+\(?+\s*+([-+]?+[\d.][\d.eE/+-]*+)\s*+\)?+\s*+\.?\*)");
    static const QRegularExpression after(R"([\])}]\s*+\.?+([*/])\s*+([\d.][\d.eEf/+-]*+)[\s;)]*+\z)");
    double factor = 1;
    if (const auto match = before.match(text); match.hasMatch()) {
        factor = parseCell(match.captured(1));
        blank(text, 0, match.capturedEnd());
    }
    if (const auto match = after.match(text); match.hasMatch()) {
        factor =
            match.captured(1) == "*" ? factor * parseCell(match.captured(2)) : factor / parseCell(match.captured(2));
        blank(text, match.capturedStart(1), match.capturedEnd(2));
    }
    return factor;
}

/// Collects cells into rows, a character at a time.
class RowBuilder {
public:
    void add(QChar c) { cell_ += c; }
    void endCell(bool evenIfEmpty = false)
    {
        if (const QString text = cell_.trimmed(); evenIfEmpty || !text.isEmpty())
            row_.push_back({text, line});
        cell_.clear();
    }
    void endRow()
    {
        endCell();
        while (!row_.empty() && row_.back().text.isEmpty())
            row_.pop_back();
        if (!row_.empty())
            rows.push_back(std::move(row_));
        row_.clear();
    }

    Rows rows;
    int line = 1;

private:
    QString cell_;
    std::vector<Cell> row_;
};

/// Inner brackets make the rows. Without any, lines and semicolons do.
Rows splitBracketed(QString text)
{
    static const QRegularExpression wrapper(
        R"(\b(?:dtype|device|shape|requires_grad)\s*+=\s*+(?:\([^()]*+\)|[^,()]*+)|\b[A-Za-z_][\w.]*+\s*+(?=\())");
    static const QRegularExpression innerBrackets(R"([\])}][\s,;]*+[\[({]|[\[{]\s*+[\[({]|\(\s*+\()");
    static const QRegularExpression continuation(R"(\.\.\. *+\n)");
    blankAll(text, wrapper);
    const bool nested = text.contains(innerBrackets);
    if (!nested)
        text.replace(continuation, "\r");
    RowBuilder builder;
    int depth = 0;
    for (const QChar c : std::as_const(text)) {
        const int step = QStringView(u"[({").contains(c) ? 1 : QStringView(u"])}").contains(c) ? -1 : 0;
        depth += step;
        if (depth < 0)
            break;
        if (step != 0 || c == u';' || (c == u'\n' && !nested))
            builder.endRow();
        else if (c.isSpace() || c == u',')
            builder.endCell();
        else if (c != u'"' && c != u'\'')
            builder.add(c);
        builder.line += c == u'\n' || c == u'\r';
    }
    if (depth != 0)
        throw Error(Text("Kernel", "line %1: the brackets do not match").arg(builder.line));
    builder.endRow();
    return builder.rows;
}

struct Dialect {
    QChar delimiter{}; ///< Null if only spaces part the cells.
    bool semicolonEndsRow = false;
};

Dialect dialectOf(const QString& text)
{
    static const QRegularExpression severalBeforeSemicolon(R"([\d.](?: ++|, ++)[-+.\d][^;\n]*+;|,[^;,\n]*+,[^;\n]*+;)");
    static const QRegularExpression decimalCommaThenSpace(R"(\d,\d++[ \t]++[-+\d]|\d[ \t]++[-+]?\d++,\d)");
    static const QRegularExpression listComma(R"(,[ \t]*+[^\d]|\.\d*+,|,\d++[,.])");
    static const QRegularExpression innerTab(R"(\S *\t)");
    if (text.contains(u';'))
        return text.contains(severalBeforeSemicolon) ? Dialect{text.contains(u',') ? u',' : QChar(), true}
                                                     : Dialect{u';'};
    if (text.contains(u',') && (text.contains(listComma) || !text.contains(decimalCommaThenSpace)))
        return {u','};
    // Tabs that line numbers up come in runs, but a spreadsheet's rows all have equally many.
    const QStringList lines = text.trimmed().split(u'\n');
    const bool isSheet =
        text.contains(innerTab) && !text.startsWith(u'\t') && std::ranges::all_of(lines, [&](const QString& line) {
            return line.count(u'\t') == lines[0].count(u'\t') && !line.trimmed().contains(u' ');
        });
    return {isSheet && !lines[0].contains("\t\t") ? u'\t' : QChar()};
}

Rows splitDelimited(const QString& text, int firstLine)
{
    const Dialect dialect = dialectOf(text);
    RowBuilder builder;
    builder.line = firstLine;
    bool quoted = false;
    for (const QChar c : text) {
        if (c == u'\n' || (c == u';' && dialect.semicolonEndsRow)) {
            builder.endRow();
            builder.line += c == u'\n';
            quoted = false;
        } else if (c == u'"') {
            quoted = !quoted;
        } else if (!quoted && (dialect.delimiter.isNull() ? c.isSpace() : c == dialect.delimiter)) {
            builder.endCell(!dialect.delimiter.isNull());
        } else {
            builder.add(c);
        }
    }
    builder.endRow();
    return builder.rows;
}

/// MATLAB and Octave print a wide matrix in blocks, each under "Columns 1 through 8".
Rows splitBlocks(const QString& text)
{
    static const QRegularExpression heading(R"(Columns? \d[^\n]*+)");
    Rows rows;
    int line = 1;
    for (const QString& block : text.split(heading)) {
        Rows part = splitDelimited(block, line);
        line += int(block.count(u'\n'));
        rows.resize(std::max(rows.size(), part.size()));
        for (size_t y = 0; y < part.size(); ++y)
            std::ranges::move(part[y], std::back_inserter(rows[y]));
    }
    return rows;
}

/// A flat C array takes the shape that it was declared with.
Rows reshaped(Rows rows, size_t columns)
{
    std::vector<Cell> cells;
    for (const std::vector<Cell>& row : rows)
        cells.insert(cells.end(), row.begin(), row.end());
    if (cells.size() % columns != 0)
        return rows;
    rows.clear();
    for (auto start = cells.begin(); start != cells.end(); start += ptrdiff_t(columns))
        rows.emplace_back(start, start + ptrdiff_t(columns));
    return rows;
}

} // namespace

CellGrid splitCells(QString text)
{
    static const QRegularExpression bracketFirst(R"(\A[\sA-Za-z_.][\sA-Za-z_.\d]*+[\[({]|\A[\[({])");
    tidy(text);
    const size_t declaredColumns = takeDeclaration(text);
    CellGrid grid;
    grid.factor = takeFactor(text);
    grid.rows = text.contains(bracketFirst) ? splitBracketed(text) : splitBlocks(text);
    if (declaredColumns > 0 && text.count(u'{') + text.count(u'(') == 1)
        grid.rows = reshaped(std::move(grid.rows), declaredColumns);
    return grid;
}

} // namespace flipside
