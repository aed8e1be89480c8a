#include "app/io/exr/exr_layers.h"

#include "app/io/exr/layer_names.h"
#include "metrics/api/text.h"

#include <QMap>
#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace flipside {
namespace {

using Kind = ExrLayer::Kind;

/// The channels that share a prefix: full names by their short, lower-case last part.
struct Group {
    QString prefix;
    QMap<QString, QString> channels;
};

/// `r` for `R` or `red`, and so on.
QString keyOf(const QString& ending)
{
    static const QMap<QString, QString> shortNames{{"red", "r"}, {"green", "g"}, {"blue", "b"}, {"alpha", "a"}};
    return shortNames.value(ending.toLower(), ending.toLower());
}

/// Takes out the channels that end in R, G and B with no dot, as `LeR` and `diffuse_R` do, and the A that goes with
/// them.
std::vector<Group> takeUndottedColors(QStringList& channels)
{
    static const QRegularExpression form(R"(\A(.*?[^._ -])[_ -]?(red|green|blue|alpha|[rgba])\z)",
                                         QRegularExpression::CaseInsensitiveOption);
    QMap<QString, QMap<QString, QString>> byStem;
    for (const QString& channel : std::as_const(channels)) {
        const auto match = keyOf(channel.section('.', -1)).size() > 1 ? form.match(channel) : QRegularExpressionMatch();
        if (match.hasMatch())
            byStem[match.captured(1)][keyOf(match.captured(2))] = channel;
    }
    std::vector<Group> groups;
    QSet<QString> taken;
    for (auto entry = byStem.cbegin(); entry != byStem.cend(); ++entry) {
        if (entry->contains("r") && entry->contains("g") && entry->contains("b")) {
            groups.push_back({entry.key(), *entry});
            taken.unite({entry->cbegin(), entry->cend()});
        }
    }
    channels.removeIf([&](const QString& channel) { return taken.contains(channel); });
    return groups;
}

std::vector<Group> groupByPrefix(QStringList channels, Undotted undotted)
{
    const std::vector<Group> undottedGroups =
        undotted == Undotted::OneLayer ? takeUndottedColors(channels) : std::vector<Group>();
    std::vector<Group> groups;
    QMap<QString, size_t> places;
    for (const QString& channel : std::as_const(channels)) {
        const qsizetype dot = channel.lastIndexOf('.');
        const QString prefix = channel.left(std::max<qsizetype>(dot, 0)).mid(channel.startsWith('.') ? 1 : 0);
        if (!places.contains(prefix)) {
            places[prefix] = groups.size();
            groups.push_back({prefix, {}});
        }
        QMap<QString, QString>& group = groups[places[prefix]].channels;
        const QString key = keyOf(channel.mid(dot + 1));
        group[group.contains(key) ? '.' + channel : key] = channel;
    }
    groups.insert(groups.end(), undottedGroups.begin(), undottedGroups.end());
    return groups;
}

QString joined(const QString& first, const QString& second)
{
    return first.isEmpty() || second.isEmpty() ? first + second : first + '.' + second;
}

/// A group's layers, named within their part.
std::vector<ExrLayer> layersOf(Group group)
{
    auto& channels = group.channels;
    const QString alpha = channels.size() > 1 ? channels.take("a") : QString();
    std::vector<ExrLayer> layers;
    const auto takeSet = [&](Kind kind, const std::array<QString, 3>& keys, const QString& suffix) {
        if (std::ranges::count_if(keys, [&](const QString& key) { return channels.contains(key); }) >= 2) {
            layers.push_back({.name = layers.empty() ? group.prefix : joined(group.prefix, suffix),
                              .kind = kind,
                              .channels = {channels.take(keys[0]), channels.take(keys[1]), channels.take(keys[2])}});
        }
    };
    takeSet(Kind::Color, {"r", "g", "b"}, "RGB");
    takeSet(Kind::LumaChroma, {"y", "ry", "by"}, "YC");
    // Y beside Z alone is luminance with depth.
    if (channels.contains("x"))
        takeSet(Kind::Data, {"x", "y", "z"}, "XYZ");
    takeSet(Kind::Data, {"u", "v", "w"}, "UV");

    const bool alone = layers.empty() && channels.size() == 1;
    for (auto entry = channels.begin(); entry != channels.end(); ++entry) {
        const bool picture =
            (entry.key() == "y" && layers.empty()) || (alone && QStringList{"r", "g", "b"}.contains(entry.key()));
        const QString fullName = joined(group.prefix, entry->section('.', -1));
        const ExrLayer layer{.name = picture || (alone && !group.prefix.isEmpty()) ? group.prefix : fullName,
                             .aliases = {fullName},
                             .kind = picture              ? Kind::Grey
                                     : entry.key() == "a" ? Kind::Matte
                                                          : Kind::Data,
                             .channels = {*entry, *entry, *entry}};
        layers.push_back(layer);
    }
    if (const auto owner = std::ranges::find(layers, group.prefix, &ExrLayer::name); owner != layers.end())
        owner->alpha = alpha;
    else if (!alpha.isEmpty())
        layers.push_back({.name = alpha, .kind = Kind::Matte, .channels = {alpha, alpha, alpha}});
    for (ExrLayer& layer : layers)
        layer.prefix = group.prefix;
    return layers;
}

/// Takes an eye out of a dotted name, and returns it.
QString takeView(QString& name, const QStringList& views)
{
    QStringList parts = name.split('.');
    for (qsizetype i = parts.size() - 1; i >= 0; --i) {
        if (views.contains(parts[i]) || (views.isEmpty() && i > 0 && i == parts.size() - 1 &&
                                         QStringList{"left", "right", "main"}.contains(parts[i]))) {
            QString view = parts.takeAt(i);
            name = parts.join('.');
            return view;
        }
    }
    return {};
}

void nameAfterPart(ExrLayer& layer, const QString& partName, bool isAlone)
{
    const QString inner = layer.name;
    const bool repeatsPart = inner == partName || inner.startsWith(partName + '.');
    layer.name = isAlone && !partName.isEmpty() ? partName : repeatsPart ? inner : joined(partName, inner);
    layer.aliases << joined(partName, inner) << partName;
    if (!inner.isEmpty())
        layer.aliases << inner;
}

void findView(ExrLayer& layer, const ExrPart& part)
{
    layer.pass = layer.name;
    layer.view = takeView(layer.pass, part.views);
    takeView(layer.prefix, part.views);
    if (layer.view.isEmpty())
        layer.view = part.views.value(0);
    if (!layer.view.isEmpty())
        layer.aliases << layer.view;
}

void findKind(ExrLayer& layer, const ExrPart& part)
{
    static const QRegularExpression cryptomatte(R"((^|\.)u?crypto\w*\d\d$)", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression rank(R"(\d\d$)");
    const QString& prefix = layer.prefix;
    const auto isCryptomatte = [&](const QString& name) {
        return name.contains(cryptomatte) ||
               (name.contains(rank) && std::ranges::any_of(part.cryptomattes, [&](const QString& start) {
                    return name.chopped(2).endsWith(start);
                }));
    };
    const auto isInteger = [&](const QString& channel) { return part.integerChannels.contains(channel); };
    if (layer.kind == Kind::Color && (isCryptomatte(layer.pass) || isCryptomatte(prefix)))
        layer.ids = ExrLayer::Ids::Cryptomatte;
    else if (layer.kind != Kind::Matte && std::ranges::any_of(layer.channels, isInteger))
        layer.ids = ExrLayer::Ids::Integers;

    if (part.space == ExrPart::Space::Xyz && !layer.channels.at(2).isEmpty() && layer.channels[0] != layer.channels[1])
        layer.kind = layer.kind == Kind::Data ? Kind::Color : layer.kind;
    const bool holdsIds = layer.ids != ExrLayer::Ids::None && !layer.pass.isEmpty();
    if (layer.isPicture() && layer.kind != Kind::LumaChroma &&
        (holdsIds || isDataName(layer.pass) || isDataName(prefix)))
        layer.kind = Kind::Data;
    const bool hasIdName = isIdName(layer.pass) || isIdName(prefix) || isIdName(layer.channels[0]);
    if (layer.ids == ExrLayer::Ids::None && hasIdName && layer.kind != Kind::Matte && layer.kind != Kind::LumaChroma)
        layer.ids = ExrLayer::Ids::IfWhole;
}

enum Rank { Unnamed, BeautyName, BareChannels = BeautyName + notBeautyName, BeautyWord, FirstColor, First };

int rankOf(const ExrLayer& layer, const ExrPart& part, bool hasOnlyBareChannels)
{
    const QString& prefix = layer.prefix;
    const bool isPicture = layer.isPicture() && part.space != ExrPart::Space::Data;
    if (layer.name.isEmpty() || (layer.pass.isEmpty() && isPicture && part.views.size() == 1))
        return Unnamed;
    if (!isPicture)
        return First;
    if (const int rank = layer.pass.isEmpty() ? 0 : std::min(beautyRank(layer.pass), beautyRank(prefix));
        rank < notBeautyName)
        return BeautyName + rank;
    if (hasOnlyBareChannels && prefix.isEmpty() && layer.kind != Kind::Grey)
        return BareChannels;
    if (mentionsBeauty(layer.pass) || mentionsBeauty(prefix))
        return BeautyWord;
    return layer.kind == Kind::Grey ? First : FirstColor;
}

/// RenderMan writes `Ci.r`, `Ci.g`, `Ci.b` and a plain `a`.
void adoptLooseAlpha(std::vector<ExrLayer>& layers)
{
    const auto main = std::ranges::min_element(layers, {}, &ExrLayer::rank);
    const auto loose = std::ranges::find_if(layers, [&](const ExrLayer& layer) {
        return layer.kind == Kind::Matte && layer.part == main->part && !layer.channels[0].contains('.');
    });
    if (loose != layers.end() && main->isPicture() && main->alpha.isEmpty()) {
        main->alpha = loose->channels[0];
        layers.erase(loose);
    }
}

void nameUniquely(std::vector<ExrLayer>& layers)
{
    QSet<QString> taken;
    for (ExrLayer& layer : layers) {
        const QString wanted = layer.name;
        for (int copy = 2; taken.contains(layer.name); ++copy)
            layer.name = layer.pass = wanted + '#' + QString::number(copy);
        taken << layer.name;
    }
}

/// The likeliest picture among the layers that pass the test, or null.
template <typename Test>
const ExrLayer* bestThat(const std::vector<ExrLayer>& layers, const Test& test)
{
    const ExrLayer* best = nullptr;
    for (const ExrLayer& layer : layers) {
        if (test(layer) && (!best || layer.rank < best->rank))
            best = &layer;
    }
    return best;
}

bool hasRival(const ExrLayer& layer, const std::vector<ExrLayer>& layers)
{
    return std::ranges::any_of(
        layers, [&](const ExrLayer& other) { return other.rank == layer.rank && other.pass != layer.pass; });
}

} // namespace

std::vector<ExrLayer> groupLayers(const std::vector<ExrPart>& parts, Undotted undotted)
{
    std::vector<ExrLayer> layers;
    for (size_t index = 0; index < parts.size(); ++index) {
        const size_t first = layers.size();
        for (const Group& group : groupByPrefix(parts[index].channels, undotted)) {
            const std::vector<ExrLayer> found = layersOf(group);
            layers.insert(layers.end(), found.begin(), found.end());
        }
        for (size_t i = first; i < layers.size(); ++i) {
            ExrLayer& layer = layers[i];
            layer.part = int(index);
            if (parts.size() > 1)
                nameAfterPart(layer, parts[index].name, layers.size() - first == 1);
            findView(layer, parts[index]);
            findKind(layer, parts[index]);
        }
    }
    // Where the passes name their channels, the part with plain R, G and B is the unnamed layer in all but name.
    std::array<QSet<QString>, 2> passes;
    for (const ExrLayer& layer : layers) {
        if (layer.kind == Kind::Color)
            passes[layer.prefix.isEmpty()] << layer.pass;
    }
    for (ExrLayer& layer : layers) {
        layer.rank = rankOf(layer, parts[layer.part], passes[1].size() == 1 && !passes[0].isEmpty());
        layer.isBeauty = layer.rank < FirstColor;
    }
    adoptLooseAlpha(layers);
    nameUniquely(layers);
    return layers;
}

const ExrLayer* findLayer(const std::vector<ExrLayer>& layers, const QString& name)
{
    const auto isLike = [&](const QString& other) { return other.compare(name, Qt::CaseInsensitive) == 0; };
    for (const ExrLayer* layer :
         {bestThat(layers, [&](const ExrLayer& l) { return l.name == name; }),
          bestThat(layers, [&](const ExrLayer& l) { return l.aliases.contains(name); }),
          bestThat(layers, [&](const ExrLayer& l) { return isLike(l.name) || isLike(l.pass); })}) {
        if (layer)
            return layer;
    }
    // `GlossDir` will do for `ViewLayer.GlossDir`, unless another view layer has one too.
    const auto endsLike = [&](const ExrLayer& l) { return l.kind != Kind::Matte && isLike(l.pass.section('.', -1)); };
    return std::ranges::count_if(layers, endsLike) == 1 ? bestThat(layers, endsLike) : nullptr;
}

const ExrLayer& chooseLayer(const std::vector<ExrLayer>& layers, const std::optional<QString>& name)
{
    if (layers.empty())
        throw Error(Text("Reading", "it has no channels"));
    if (!name)
        return *std::ranges::min_element(layers, {}, &ExrLayer::rank);
    if (const ExrLayer* layer = findLayer(layers, *name))
        return *layer;
    QStringList names;
    for (const ExrLayer& layer : layers)
        names << '\'' + layer.name + '\'';
    throw Error(Text("Reading", "it has no layer '%1'; its layers are %2").arg(*name).arg(names.join(", ")));
}

bool isDefaultTheBeauty(const std::vector<ExrLayer>& layers)
{
    const ExrLayer& chosen = chooseLayer(layers, {});
    return chosen.isBeauty && !(chosen.rank == BeautyWord && hasRival(chosen, layers));
}

bool isDefaultAGuess(const std::vector<ExrLayer>& layers)
{
    const ExrLayer& chosen = chooseLayer(layers, {});
    return !chosen.isBeauty && hasRival(chosen, layers);
}

} // namespace flipside
