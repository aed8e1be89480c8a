#include "app/batch/omissions.h"

#include "app/compare/wording.h"
#include "metrics/api/plural.h"

#include <QSet>

namespace flipside {

std::vector<Omission> omissionsOf(const std::vector<const PairResult*>& results, const QStringList& skipped,
                                  const Settings& settings)
{
    QStringList layers;
    QSet<QString> seen;
    for (const PairResult* result : results) {
        for (const QString& layer : result->uncheckedLayers) {
            if (!seen.contains(layer))
                layers << layer;
            seen << layer;
        }
    }
    const auto inAny = [&](const auto& test) {
        return std::ranges::any_of(results, [&](const PairResult* result) { return test(*result); });
    };
    std::vector<Omission> omissions;
    if (!layers.isEmpty())
        omissions.push_back({Text("Omissions", "Layers not compared: %1.").arg(listOfLayers(layers)),
                             Text("Omissions", "--all-layers includes them."), layers});
    if (!skipped.isEmpty())
        omissions.push_back(
            {Plural("Omissions", "%n file was skipped, as a stray, a by-product or a kind that is not read: %1.|"
                                 "%n files were skipped, as strays, by-products or kinds that are not read: %1.")
                 .of(skipped.size())
                 .arg(listOf(skipped, 5))});
    if (const auto count =
            std::ranges::count_if(results, [](const PairResult* result) { return result->ignoredPixels > 0; }))
        omissions.push_back(
            {results.size() == 1
                 ? Plural("Omissions", "%n pixel is ignored.|%n pixels are ignored.").of(results[0]->ignoredPixels)
                 : Plural("Omissions", "%n pair has an ignored area.|%n pairs have ignored areas.").of(count)});
    if (!settings.view.view.isEmpty())
        omissions.push_back({Text("Omissions", "The scores are through the view %1, and leave out what it clips.")
                                 .arg(settings.view.view)});
    if (inAny([](const PairResult& result) { return result.hasWarning("resampled"); }))
        omissions.push_back(
            {Text("Omissions", "Tests of another size were resized to match, so their scores are approximate.")});
    if (settings.read.ignoreAlpha)
        omissions.push_back({Text("Omissions", "Alpha was not compared, as asked.")});
    if (inAny([](const PairResult& result) { return result.hasWarning("alpha-hides"); }))
        omissions.push_back({Text("Omissions", "Colour that differs under an alpha of 0 was not compared."),
                             Text("Omissions", "--ignore-alpha compares it.")});
    if (inAny([](const PairResult& result) { return result.hasWarning("extra-frames"); }))
        omissions.push_back({Text("Omissions", "The frames or pages of a file after its first were not compared.")});
    if (inAny([](const PairResult& result) { return result.hasUncheckedOverscan; }))
        omissions.push_back({Text("Omissions", "Overscan outside the display window was not compared.")});
    return omissions;
}

std::vector<Omission> omissionsOf(const Run& run)
{
    std::vector<const PairResult*> results(run.pairs.size());
    std::ranges::transform(run.pairs, results.begin(), [](const PairResult& result) { return &result; });
    return omissionsOf(results, run.skipped, run.settings.general());
}

} // namespace flipside
