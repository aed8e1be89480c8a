#include "app/gui/inspector/kernel_charts.h"

#include "app/compare/ranking.h"
#include "app/kernel/verdicts.h"

namespace flipside::gui {
namespace {

QPolygonF pointsOf(int count, const std::function<double(int)>& valueAt, int firstX = 1)
{
    QPolygonF points;
    for (int i = 0; i < count; ++i)
        points << QPointF(firstX + i, valueAt(i));
    return points;
}

Chart termChart(std::span<const SeparableTerm> terms, std::vector<double> SeparableTerm::*part, const Text& label)
{
    Chart chart{.xLabel = Text("KernelCharts", "Offset").translated(), .yLabel = label.translated(), .wholeX = true};
    for (const SeparableTerm& term : terms) {
        const int count = int((term.*part).size());
        chart.series.push_back({.color = seriesColor(int(chart.series.size())),
                                .points = pointsOf(
                                    count, [&](int i) { return (term.*part)[i]; }, -count / 2)});
    }
    return chart;
}

Chart passChart(const DirectionalPass& pass)
{
    Chart chart{.xLabel = Text("KernelCharts", "Offset").translated(),
                .yLabel = Text("KernelCharts", "Along %1°").arg(QString::number(pass.degrees, 'f', 1)).translated(),
                .series = {{.color = seriesColor(0)}},
                .wholeX = true};
    for (const Tap& tap : pass.taps)
        chart.series[0].points << QPointF(std::abs(pass.degrees) > 45 ? -tap.y : -tap.x, tap.weight);
    return chart;
}

} // namespace

std::vector<Chart> kernelCharts(const KernelAnalysis& analysis, const Approximation& approximation, KernelPlot kind)
{
    const int terms = approximation.fit.method == Fit::Method::Svd ? approximation.fit.count : 0;
    const Separation& separation = analysis.separation;
    const std::vector<double>& values = separation.singularValues();
    const QString xLabel = Text("KernelCharts", "Terms").translated();
    if (kind == KernelPlot::Terms && !approximation.directions.empty()) {
        std::vector<Chart> charts;
        std::ranges::transform(approximation.directions, std::back_inserter(charts), passChart);
        return charts;
    }
    if (kind == KernelPlot::Terms) {
        // Beyond a few, only the newest can be told apart.
        const std::span shown = std::span(approximation.terms).last(std::min<size_t>(approximation.terms.size(), 7));
        return {termChart(shown, &SeparableTerm::column, Text("KernelCharts", "Columns")),
                termChart(shown, &SeparableTerm::row, Text("KernelCharts", "Rows"))};
    }
    const int count = std::min(int(values.size()), std::max(terms + 2, std::clamp(separation.rank() + 2, 4, 32)));
    const std::optional<double> marker = terms > 0 ? std::optional<double>(terms) : std::nullopt;
    if (kind == KernelPlot::Noise) {
        const auto error = [&](int i) {
            return 100 * (analysis.errorAgainstClean.empty() ? separation.relativeError(i + 1)
                                                             : analysis.errorAgainstClean[i]);
        };
        return {{.xLabel = xLabel,
                 .yLabel = Text("KernelCharts", "Error against the clean kernel (%)").translated(),
                 .series = {{.color = seriesColor(0), .points = pointsOf(count, error)}},
                 .wholeX = true,
                 .marker = marker}};
    }
    const Series kept{{}, seriesColor(0), pointsOf(terms, [&](int i) { return values[i]; }), Series::Style::Bars};
    const Series dropped{{},
                         Qt::gray,
                         pointsOf(
                             count - terms, [&](int i) { return values[terms + i]; }, terms + 1),
                         Series::Style::Bars};
    const Series share{{}, seriesColor(1), pointsOf(count, [&](int i) { return 100 * separation.share(i + 1); })};
    return {{.xLabel = xLabel,
             .yLabel = Text("KernelCharts", "Singular value").translated(),
             .series = {kept, dropped},
             .wholeX = true,
             .logY = kind == KernelPlot::LogSingularValues},
            {.xLabel = xLabel,
             .yLabel = Text("KernelCharts", "Cumulative share (%)").translated(),
             .series = {share},
             .wholeX = true,
             .marker = marker}};
}

Chart searchChart(const Search& search, const SearchGoal& goal)
{
    Chart chart{.xLabel = Text("KernelCharts", "Terms").translated(),
                .yLabel = Ranking(goal.metric->info()).label(),
                .wholeX = true,
                .fromZero = !Ranking(goal.metric->info()).higherIsBetter(),
                .limit = goal.limit};
    for (const Candidate& candidate : search.candidates) {
        if (!candidate.fit.hasTerms())
            continue;
        if (candidate.fit.count == 1)
            chart.series.push_back(
                {methodLabel(candidate.fit.method).translated(), seriesColor(int(chart.series.size()))});
        chart.series.back().points << QPointF(candidate.fit.count, candidate.score);
    }
    return chart;
}

} // namespace flipside::gui
