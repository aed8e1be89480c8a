#include "app/kernel/export.h"

#include "app/io/write/outputs.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <cfloat>
#include <cmath>

namespace flipside {
namespace {

QJsonArray arrayOf(const std::vector<double>& values)
{
    QJsonArray array;
    std::ranges::copy(values, std::back_inserter(array));
    return array;
}

/// Float literals, six to a line. `braces` gives each term a pair.
QByteArray weightList(std::span<const SeparableTerm> terms, std::vector<double> SeparableTerm::*part, bool braces)
{
    QByteArrayList lists;
    for (const SeparableTerm& term : terms) {
        QByteArray list;
        const std::vector<double>& weights = term.*part;
        for (size_t i = 0; i < weights.size(); ++i)
            list += (i == 0       ? ""
                     : i % 6 == 0 ? ",\n    "
                                  : ", ") +
                    QByteArray::number(std::abs(weights[i]) < FLT_MIN ? 0 : weights[i], 'e', 8) + 'f';
        lists << (braces ? "   {" + list + '}' : "    " + list);
    }
    return lists.join(",\n");
}

} // namespace

QJsonObject kernelJson(const KernelAnalysis& analysis, int terms, double tolerance)
{
    const Separation& separation = analysis.separation;
    const Approximation approximation(analysis, terms);
    QJsonArray list;
    for (const SeparableTerm& term : separation.terms(terms))
        list << QJsonObject{{"column", arrayOf(term.column)}, {"row", arrayOf(term.row)}};
    QJsonObject json{{"schema", 1},
                     {"rows", analysis.kernel.rows()},
                     {"columns", analysis.kernel.columns()},
                     {"singular_values", arrayOf(separation.singularValues())},
                     {"tolerance", tolerance},
                     {"rank", separation.rank(tolerance)},
                     {"separable", separation.rank(tolerance) == 1},
                     {"terms", list},
                     {"share", separation.share(terms)},
                     {"relative_error", separation.relativeError(terms)},
                     {"taps", approximation.taps},
                     {"full_taps", approximation.fullTaps},
                     {"largest_error", approximation.largestError},
                     {"rings", approximation.rings}};
    if (analysis.rotatedAxes)
        json["rotated_axes"] = QJsonObject{{"degrees", analysis.rotatedAxes->degrees},
                                           {"relative_error", analysis.rotatedAxes->relativeError}};
    if (!analysis.errorAgainstClean.empty())
        json["error_against_clean"] = arrayOf(analysis.errorAgainstClean);
    return json;
}

QByteArray exportTerms(const KernelAnalysis& analysis, int terms, double tolerance, ExportFormat format)
{
    if (format == ExportFormat::Json)
        return QJsonDocument(kernelJson(analysis, terms, tolerance)).toJson();
    const std::span kept = analysis.separation.terms(terms);
    return readFile(":/kernel/terms." + exportFormatNames[int(format)] + ".in")
        .replace("@TERMS@", QByteArray::number(terms))
        .replace("@WIDTH@", QByteArray::number(analysis.kernel.columns()))
        .replace("@HEIGHT@", QByteArray::number(analysis.kernel.rows()))
        .replace("@SUM@", QByteArray::number(sumOfTerms(kept).sum()))
        .replace("@ERROR@", QByteArray::number(analysis.separation.relativeError(terms), 'g', 3))
        .replace("@ROWS@", weightList(kept, &SeparableTerm::row, format == ExportFormat::C))
        .replace("@COLUMNS@", weightList(kept, &SeparableTerm::column, format == ExportFormat::C));
}

} // namespace flipside
