#include "app/report/figure.h"

#include "app/compare/pairing/natural_order.h"
#include "app/io/file_errors.h"
#include "app/io/modules.h"
#include "app/report/pdf_module.h"

#include <cmath>

namespace flipside {
namespace {

constexpr size_t usualBoxCount = 3;

/// The worst regions of all versions, the worst first and none on top of another.
std::vector<Crop> worstAmong(const std::vector<Comparison>& comparisons, const MetricInfo& lead,
                             const Execution& execution)
{
    std::vector<Crop> all;
    for (const Comparison& comparison : comparisons) {
        if (comparison.result.isCompared())
            std::ranges::copy_if(findCrops(comparison, lead, execution), std::back_inserter(all),
                                 [](const Crop& crop) { return !crop.isOfMatte; });
    }
    std::ranges::stable_sort(all, std::greater(), [&](const Crop& crop) {
        return lead.map(MapInfo::Role::Error)->severity(float(crop.value));
    });
    std::vector<Crop> chosen;
    for (const Crop& crop : all) {
        if (chosen.size() < usualBoxCount &&
            std::ranges::none_of(chosen, [&](const Crop& other) { return other.area.intersects(crop.area); }))
            chosen.push_back(crop);
    }
    return chosen;
}

std::vector<Crop> boxesOf(const FigureOrder& order, const QRect& whole, std::optional<double> exposure)
{
    std::vector<Crop> crops;
    for (const QRect& box : order.boxes) {
        if (!box.intersects(whole))
            throw cannotWrite(order.path, Text("Figure", "the box at x %1, y %2 is outside the image, which is %3 × %4")
                                              .arg(box.x())
                                              .arg(box.y())
                                              .arg(whole.width())
                                              .arg(whole.height()));
        crops.push_back({box & whole, box & whole, 0, exposure});
    }
    return crops;
}

} // namespace

Figure makeFigure(Engine& engine, const std::vector<Pair>& pairs, const QStringList& versions,
                  const SettingsStack& settings, const FigureOrder& order, const Execution& execution)
{
    std::vector<Comparison> comparisons;
    comparisons.reserve(pairs.size());
    for (const Pair& pair : pairs)
        comparisons.push_back(engine.compare(pair, settings.forPair(pair), {}, execution.quiet()));
    const auto first = std::ranges::find_if(comparisons, [](const Comparison& one) { return one.result.isCompared(); });
    if (first == comparisons.end())
        throw cannotWrite(order.path, Text("Figure", "no version of this frame could be compared"));

    const MetricInfo& lead = settings.leadMetric();
    const Ranking ranking(lead);
    const Image& reference = first->reference().rgb;
    const std::optional<double> usual =
        first->result.hdr ? std::optional(pictureExposure(first->result)) : std::nullopt;
    std::vector<Crop> crops =
        order.boxes.empty() ? worstAmong(comparisons, lead, execution) : boxesOf(order, reference.rect(), usual);
    if (crops.empty())
        crops.push_back({reference.rect(), reference.rect(), 0, usual});

    const ColorView* view = usual ? first->viewForPictures(order.view.get()) : nullptr;
    Figure figure{picture(reference, reference.rect(), fittedSize(reference.size(), {2048, 2048}), usual, view),
                  reference.size(), first->reference().pixelAspect};
    figure.errorInfo = order.errorMaps ? lead.map(MapInfo::Role::Error) : nullptr;
    for (const Crop& crop : crops)
        figure.boxes.push_back(
            {crop.area, crop.exposure == usual
                            ? QString()
                            : Text("Figure", "%1 stops")
                                  .arg(QString::asprintf("%+.1f", crop.exposure.value_or(0) - usual.value_or(0)))
                                  .translated()});
    const auto addColumn = [&](const QString& name, const QString& score, const Image* image,
                               const Plane* error) -> Figure::Column& {
        Figure::Column column{name, score};
        for (const Crop& crop : crops) {
            const QSize size = fittedSize(crop.area.size(), {1024, 1024});
            if (image)
                column.crops.push_back(picture(*image, crop.area, size, crop.exposure, view));
            if (error)
                column.errors.push_back(heatMap(shrunk(*error, crop.area, size), *figure.errorInfo));
        }
        return figure.columns.emplace_back(std::move(column));
    };
    addColumn(Text("Report", "Reference").translated(), ranking.label(), &reference, nullptr);
    double best = HUGE_VAL;
    for (const Comparison& comparison : comparisons) {
        if (const auto score = ranking.of(comparison.result.metrics))
            best = std::min(best, ranking.badness(score));
    }
    for (const Comparison& comparison : comparisons) {
        const PairResult& result = comparison.result;
        const auto score = ranking.of(result.metrics);
        addColumn(versions.value(result.pair.version),
                  score ? formatValue(*score) : Text("Report", "Missing").translated(),
                  result.isCompared() ? &comparison.test().rgb : nullptr, comparison.map(lead.id, figure.errorInfo))
            .isBest = score && comparisons.size() > 1 && ranking.badness(score) == best;
    }
    return figure;
}

QByteArray figureContent(const Figure& figure, const QString& path)
{
    return module<PdfModule>().figure(figure, path.endsWith(".pdf", Qt::CaseInsensitive));
}

void writeFigure(Engine& engine, const Run& run, const FigureOrder& order, const Outputs& outputs,
                 const Execution& execution)
{
    const std::vector<int> candidates = run.winnerFirst(run.settings.leadMetric());
    const auto chosen = std::ranges::find_if(candidates, [&](int i) {
        const Pair& pair = run.pairs[i].pair;
        const QString number = lastNumberOf(pair.name);
        return run.pairs[i].isCompared() &&
               (order.frame.isEmpty() || pair.label() == order.frame || pair.label().endsWith(u'/' + order.frame) ||
                (!number.isEmpty() && withoutCaseAndPadding(number) == withoutCaseAndPadding(order.frame)));
    });
    if (chosen == candidates.end())
        throw cannotWrite(
            order.path,
            order.frame.isEmpty()
                ? Text("Figure", "no version of this frame could be compared")
                : Text("Figure", "no pair that was compared has the name or the number '%1'").arg(order.frame));
    std::vector<Pair> pairs;
    for (const PairResult& result : run.pairs) {
        if (result.pair.frame == run.pairs[*chosen].pair.frame)
            pairs.push_back(result.pair);
    }
    outputs.write(order.path,
                  figureContent(makeFigure(engine, pairs, run.versions, run.settings, order, execution), order.path));
}

} // namespace flipside
