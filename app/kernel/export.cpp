#include "app/kernel/export.h"

#include "app/io/write/outputs.h"
#include "app/kernel/npy.h"
#include "app/kernel/verdicts.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <cfloat>
#include <cmath>

namespace flipside {
namespace {

QJsonArray arrayOf(std::span<const double> values)
{
    QJsonArray array;
    std::ranges::copy(values, std::back_inserter(array));
    return array;
}

bool needsTaps(const Approximation& approximation, TapOptions options)
{
    return !approximation.fit.hasTerms() || options.merge || options.drop;
}

QByteArray floatLiteral(double value)
{
    return QByteArray::number(std::abs(value) < FLT_MIN ? 0 : value, 'e', 8) + 'f';
}

/// Float literals, six to a line. `braces` gives each term a pair.
QByteArray weightList(std::span<const SeparableTerm> terms, std::vector<double> SeparableTerm::*part, bool braces)
{
    QByteArrayList lists;
    for (const SeparableTerm& term : terms) {
        QByteArray list;
        const std::vector<double>& weights = term.*part;
        for (size_t i = 0; i < weights.size(); ++i)
            list += (i == 0 ? "" : i % 6 == 0 ? ",\n    " : ", ") + floatLiteral(weights[i]);
        lists << (braces ? "   {" + list + '}' : "    " + list);
    }
    return lists.join(",\n");
}

QByteArray fillTerms(QByteArray code, const Approximation& approximation, ExportFormat format)
{
    return code.replace("@TERMS@", QByteArray::number(approximation.fit.count))
        .replace("@ROWS@", weightList(approximation.terms, &SeparableTerm::row, format == ExportFormat::C))
        .replace("@COLUMNS@", weightList(approximation.terms, &SeparableTerm::column, format == ExportFormat::C));
}

QByteArray fillTaps(QByteArray code, const FetchPlan& plan, ExportFormat format)
{
    const QByteArray opening = format == ExportFormat::C ? "{" : format == ExportFormat::Hlsl ? "float3(" : "vec3(";
    QByteArrayList taps;
    QByteArrayList firsts{"0"};
    for (const std::vector<TapPass>& term : plan.terms) {
        for (const TapPass& pass : term) {
            for (const Tap& tap : pass)
                taps << "    " + opening + QByteArray::number(tap.x, 'f', 6) + "f, " +
                            QByteArray::number(tap.y, 'f', 6) + "f, " + floatLiteral(tap.weight) +
                            (format == ExportFormat::C ? '}' : ')');
            firsts << QByteArray::number(taps.size());
        }
    }
    return code.replace("@TERMS@", QByteArray::number(plan.terms.size()))
        .replace("@STEPS@", QByteArray::number(plan.terms.front().size()))
        .replace("@PASSES@", QByteArray::number(plan.passes()))
        .replace("@FETCHES@", QByteArray::number(plan.fetches()))
        .replace("@FIRSTS@", firsts.join(", "))
        .replace("@TAPS@", taps.join(",\n"));
}

QByteArray npyOfTaps(const FetchPlan& plan)
{
    std::vector<double> values;
    for (size_t term = 0; term < plan.terms.size(); ++term) {
        for (size_t step = 0; step < plan.terms[term].size(); ++step) {
            for (const Tap& tap : plan.terms[term][step])
                values.insert(values.end(), {double(term), double(step), tap.x, tap.y, tap.weight});
        }
    }
    return npyOf("[('term', '<f8'), ('step', '<f8'), ('x', '<f8'), ('y', '<f8'), ('weight', '<f8')]",
                 '(' + QByteArray::number(plan.fetches()) + ",)", values);
}

QJsonArray tapsJson(const FetchPlan& plan)
{
    QJsonArray terms;
    for (const std::vector<TapPass>& term : plan.terms) {
        QJsonArray passes;
        for (const TapPass& pass : term) {
            QJsonArray taps;
            for (const Tap& tap : pass)
                taps.append(QJsonArray{tap.x, tap.y, tap.weight});
            passes.append(taps);
        }
        terms.append(passes);
    }
    return terms;
}

} // namespace

QJsonObject kernelJson(const KernelAnalysis& analysis, const Approximation& approximation, double tolerance,
                       TapOptions options)
{
    const Separation& separation = analysis.separation;
    const FetchPlan plan(approximation, options);
    QJsonArray list;
    for (const SeparableTerm& term : approximation.terms)
        list << QJsonObject{{"column", arrayOf(term.column)}, {"row", arrayOf(term.row)}};
    QJsonObject json{{"schema", 1},
                     {"rows", analysis.kernel.rows()},
                     {"columns", analysis.kernel.columns()},
                     {"singular_values", arrayOf(separation.singularValues())},
                     {"tolerance", tolerance},
                     {"rank", separation.rank(tolerance)},
                     {"separable", separation.rank(tolerance) == 1},
                     {"method", fitMethodNames[int(approximation.fit.method)]},
                     {"terms", list},
                     {"relative_error", approximation.relativeError},
                     {"taps", approximation.taps},
                     {"full_taps", approximation.fullTaps},
                     {"fetches", plan.fetches()},
                     {"passes", plan.passes()},
                     {"largest_error", approximation.largestError},
                     {"rings", approximation.rings}};
    if (approximation.fit.method == Fit::Method::Svd)
        json["share"] = separation.share(approximation.fit.count);
    if (needsTaps(approximation, options))
        json["tap_passes"] = tapsJson(plan);
    if (const Kernel& kernel = approximation.kernel; !approximation.fit.hasTerms()) {
        QJsonArray rows, directions;
        for (int y = 0; y < kernel.rows(); ++y)
            rows.append(arrayOf(kernel.values().subspan(size_t(y) * kernel.columns(), kernel.columns())));
        std::ranges::transform(approximation.directions, std::back_inserter(directions), &DirectionalPass::degrees);
        json["kernel"] = rows;
        json["directions"] = directions;
    }
    if (analysis.rotatedAxes)
        json["rotated_axes"] = QJsonObject{{"degrees", analysis.rotatedAxes->degrees},
                                           {"relative_error", analysis.rotatedAxes->relativeError}};
    if (!analysis.errorAgainstClean.empty())
        json["error_against_clean"] = arrayOf(analysis.errorAgainstClean);
    return json;
}

QByteArray exportApproximation(const KernelAnalysis& analysis, const Approximation& approximation, double tolerance,
                               ExportFormat format, TapOptions options)
{
    if (format == ExportFormat::Json)
        return QJsonDocument(kernelJson(analysis, approximation, tolerance, options)).toJson();
    const bool hasTaps = needsTaps(approximation, options) || format == ExportFormat::Wgsl;
    if (format == ExportFormat::Npy)
        return hasTaps ? npyOfTaps(FetchPlan(approximation, options)) : npyOf(approximation.terms);
    const QByteArray code =
        readFile((hasTaps ? ":/kernel/taps." : ":/kernel/terms.") + exportFormatNames[int(format)] + ".in")
            .replace("@FIT@", fitLabel(approximation.fit).english().toUtf8())
            .replace("@WIDTH@", QByteArray::number(analysis.kernel.columns()))
            .replace("@HEIGHT@", QByteArray::number(analysis.kernel.rows()))
            .replace("@SUM@", QByteArray::number(approximation.kernel.sum()))
            .replace("@ERROR@", QByteArray::number(approximation.relativeError, 'g', 3));
    return hasTaps ? fillTaps(code, FetchPlan(approximation, options), format) : fillTerms(code, approximation, format);
}

} // namespace flipside
