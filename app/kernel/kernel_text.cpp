#include "app/kernel/kernel_text.h"

#include "app/kernel/kernel_cells.h"
#include "metrics/api/text.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace flipside {
namespace {

constexpr int formatVersion = 1;

Error faultAt(int line, size_t column, const Text& fault)
{
    return Error(Text("Kernel", "line %1, column %2: %3").arg(line).arg(double(column)).arg(fault));
}

double literal(QStringView text)
{
    if (text.endsWith(u'f', Qt::CaseInsensitive) || text.endsWith(u'h'))
        text.chop(1);
    bool isNumber = false;
    const double value = text.toDouble(&isNumber);
    return isNumber ? value : NAN;
}

double checkedCell(const Cell& cell, size_t column)
{
    const double value = parseCell(cell.text);
    if (std::isfinite(value))
        return value;
    if (cell.text.isEmpty())
        throw faultAt(cell.line, column, Text("Kernel", "the cell is empty"));
    if (cell.text == "...")
        throw faultAt(cell.line, column, Text("Kernel", "the print leaves numbers out; print the whole array"));
    if (std::isinf(value) ||
        cell.text.contains(QRegularExpression("^[+-]?(nan|inf)", QRegularExpression::CaseInsensitiveOption)))
        throw faultAt(
            cell.line, column,
            Text("Kernel", "'%1' is NaN or infinite; every weight must be a finite number").arg(cell.text.left(40)));
    throw faultAt(cell.line, column, Text("Kernel", "'%1' is not a number").arg(cell.text.left(40)));
}

Kernel fromCells(const CellGrid& grid)
{
    if (grid.rows.empty())
        throw Error(Text("Kernel", "there are no numbers"));
    const size_t columns = grid.rows.front().size();
    if (std::max(grid.rows.size(), columns) > Kernel::maxSide)
        throw Error(Text("Kernel", "it has %1 rows of %2 numbers, and the limit is %3 each way")
                        .arg(double(grid.rows.size()))
                        .arg(double(columns))
                        .arg(Kernel::maxSide));
    Kernel kernel(int(grid.rows.size()), int(columns));
    for (int y = 0; y < kernel.rows(); ++y) {
        const std::vector<Cell>& row = grid.rows[y];
        const size_t common = std::min(row.size(), columns);
        for (size_t x = 0; x < common; ++x)
            kernel.at(y, int(x)) = checkedCell(row[x], x + 1) * grid.factor;
        if (row.size() != columns)
            throw faultAt(row[std::min(common, row.size() - 1)].line, common + 1,
                          Text("Kernel", "this row has %1 numbers, but the first has %2")
                              .arg(double(row.size()))
                              .arg(double(columns)));
    }
    return kernel;
}

std::vector<double> numbersOf(const QJsonValue& array)
{
    std::vector<double> numbers;
    for (const QJsonValue number : array.toArray())
        numbers.push_back(number.toDouble(NAN));
    return numbers;
}

Kernel fromTerms(const QJsonArray& list)
{
    std::vector<SeparableTerm> terms;
    for (const QJsonValue entry : list) {
        const SeparableTerm& term =
            terms.emplace_back(SeparableTerm{numbersOf(entry["column"]), numbersOf(entry["row"])});
        const auto fits = [](const std::vector<double>& part, const std::vector<double>& first) {
            return !part.empty() && part.size() <= Kernel::maxSide && part.size() == first.size();
        };
        if (!fits(term.column, terms[0].column) || !fits(term.row, terms[0].row) || terms.size() > Kernel::maxSide)
            throw Error(Text("Kernel", "its terms are not all of one size"));
    }
    return sumOfTerms(terms);
}

Kernel fromJsonObject(const QString& text)
{
    QJsonParseError error{};
    const QByteArray bytes = text.toUtf8();
    const QJsonObject json = QJsonDocument::fromJson(bytes, &error).object();
    if (error.error != QJsonParseError::NoError) {
        const QByteArray before = bytes.left(error.offset);
        throw faultAt(int(before.count('\n')) + 1, before.size() - before.lastIndexOf('\n'),
                      Text::verbatim(error.errorString()));
    }
    if (!json["terms"].toArray().isEmpty())
        return fromTerms(json["terms"].toArray());
    QByteArray longest;
    const bool isOwnExport = json.contains("tap_passes") && json.contains("kernel");
    for (const QJsonValue member : isOwnExport ? QJsonObject{{"kernel", json["kernel"]}} : json) {
        if (const QByteArray array = QJsonDocument(member.toArray()).toJson(QJsonDocument::Compact);
            array.size() > longest.size())
            longest = array;
    }
    return fromCells(splitCells(QString::fromUtf8(longest.replace("],", "],\n"))));
}

} // namespace

double parseCell(const QString& text)
{
    const QString plain = QString(text).replace(u',', u'.').replace(u'−', u'-');
    const qsizetype slash = plain.indexOf(u'/');
    const QStringView view = plain;
    return slash < 0 ? literal(view.trimmed())
                     : literal(view.first(slash).trimmed()) / literal(view.sliced(slash + 1).trimmed());
}

Kernel parseKernel(const QString& text)
{
    static const QRegularExpression header(R"(\A# flipside kernel (\d+))");
    static const QRegularExpression jsonObject(R"(\A\s*+\{\s*+"[^"]*+"\s*+:)");
    if (header.match(text).captured(1).toInt() > formatVersion)
        throw Error(Text("Results", "it was written by a later version of Flipside"));
    return text.contains(jsonObject) ? fromJsonObject(text) : fromCells(splitCells(text));
}

QByteArray kernelText(const Kernel& kernel)
{
    QByteArray text = "# flipside kernel " + QByteArray::number(formatVersion) + '\n';
    for (int y = 0; y < kernel.rows(); ++y) {
        for (int x = 0; x < kernel.columns(); ++x)
            text += QByteArray::number(kernel.at(y, x), 'g', QLocale::FloatingPointShortest) +
                    (x + 1 < kernel.columns() ? ',' : '\n');
    }
    return text;
}

} // namespace flipside
