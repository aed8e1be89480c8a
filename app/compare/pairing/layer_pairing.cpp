#include "app/compare/pairing/layer_pairing.h"

#include <QHash>

#include <algorithm>

namespace flipside {
namespace {

bool areAlike(const QString& a, const QString& b)
{
    return a.compare(b, Qt::CaseInsensitive) == 0;
}

Pair pairOfLayer(Pair pair, const LayerMatch& match)
{
    const auto& [reference, test] = match;
    pair.layer = (reference ? reference : test)->name;
    if (reference && test) {
        if (test->name != reference->name)
            pair.testLayer = test->name;
        return pair;
    }
    pair.problem = Text("Pairing", "The layer '%1' of %2 is not in %3.")
                       .arg(*pair.layer)
                       .arg(reference ? pair.reference : pair.test)
                       .arg(reference ? pair.test : pair.reference);
    (reference ? pair.test : pair.reference).clear();
    return pair;
}

} // namespace

std::vector<LayerMatch> matchLayers(const QList<LayerInfo>& reference, const QList<LayerInfo>& test)
{
    using Layer = const LayerInfo&;
    const auto agree = [](Layer a, Layer b) {
        return a.view.isEmpty() || b.view.isEmpty() || areAlike(a.view, b.view);
    };
    const std::array<std::function<bool(Layer, Layer)>, 5> rules{
        [&](Layer a, Layer b) { return a.name == b.name && agree(a, b); },
        [&](Layer a, Layer b) { return areAlike(a.pass, b.pass) && areAlike(a.view, b.view); },
        [&](Layer a, Layer b) {
            return a.isDefault && b.isDefault &&
                   (a.isBeauty ? b.isBeauty || test.size() == 1 : b.isBeauty && reference.size() == 1) && agree(a, b);
        },
        [&](Layer a, Layer b) { return a.isBeauty && b.isBeauty && !a.view.isEmpty() && areAlike(a.view, b.view); },
        [](Layer a, Layer b) { return a.name == b.name; }};
    std::vector<LayerMatch> matches;
    matches.reserve(reference.size());
    for (const LayerInfo& layer : reference)
        matches.push_back({&layer, nullptr});
    std::vector<const LayerInfo*> free(test.size());
    std::ranges::transform(test, free.begin(), [](Layer layer) { return &layer; });
    for (const auto& rule : rules) {
        for (LayerMatch& match : matches) {
            const auto found =
                match[1] ? free.end()
                         : std::ranges::find_if(free, [&](const LayerInfo* layer) { return rule(*match[0], *layer); });
            if (found != free.end()) {
                match[1] = *found;
                free.erase(found);
            }
        }
    }
    std::stable_partition(matches.begin(), matches.end(), [](const LayerMatch& match) { return match[0]->isDefault; });
    for (const LayerInfo* layer : free)
        matches.push_back({nullptr, layer});
    return matches;
}

std::vector<Pair> pairsOfLayers(const Pair& pair)
{
    if (!pair.isComplete())
        return {pair};
    try {
        const QList<LayerInfo> reference = listLayers(pair.reference);
        const QList<LayerInfo> test = pair.isAlone ? reference : listLayers(pair.test);
        std::vector<Pair> pairs;
        for (const LayerMatch& match : matchLayers(reference, test))
            pairs.push_back(pairOfLayer(pair, match));
        return pairs;
    } catch (const Error&) {
        return {pair};
    }
}

void splitIntoLayers(Pairing& pairing, const PairingOptions& options, const Execution& execution)
{
    std::vector<std::vector<Pair>> split(pairing.pairs.size());
    parallelFor(int(split.size()), execution.quiet(), [&](int i) {
        const Pair& pair = pairing.pairs[i];
        split[i] = options.splitsIntoLayers(pair) ? pairsOfLayers(pair) : std::vector{pair};
    });
    const QStringList frames = std::exchange(pairing.frames, {});
    pairing.pairs.clear();
    for (auto first = split.begin(); first != split.end();) {
        const int frame = first->front().frame;
        const auto end =
            std::find_if(first, split.end(), [&](const auto& pairs) { return pairs.front().frame != frame; });
        QStringList layers;
        QHash<QString, std::vector<Pair>> ofLayer;
        for (; first != end; ++first) {
            for (const Pair& pair : *first) {
                const QString layer = pair.layer.value_or(layers.value(0));
                if (!ofLayer.contains(layer))
                    layers << layer;
                ofLayer[layer].push_back(pair);
            }
        }
        for (const QString& layer : layers) {
            for (Pair& pair : ofLayer[layer]) {
                pair.index = int(pairing.pairs.size());
                pair.frame = int(pairing.frames.size());
                pairing.pairs.push_back(pair);
            }
            pairing.frames << Pair{.name = frames[frame], .layer = layer}.label();
        }
    }
}

std::vector<std::vector<int>> groupByFiles(const std::vector<Pair>& pairs)
{
    std::vector<std::vector<int>> groups;
    QHash<QString, size_t> places;
    for (size_t i = 0; i < pairs.size(); ++i) {
        if (!places.contains(pairs[i].name)) {
            places[pairs[i].name] = groups.size();
            groups.emplace_back();
        }
        groups[places[pairs[i].name]].push_back(int(i));
    }
    return groups;
}

} // namespace flipside
