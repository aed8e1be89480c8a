#include "app/io/exr_layers.h"

#include "metrics/api/text.h"

#include <QMap>
#include <QRegularExpression>

#include <algorithm>

namespace flipside {
namespace {

using Kind = ExrLayer::Kind;

/// The channels that share a prefix: full names by their short, lower-case last part.
struct Group {
    QString prefix;
    QMap<QString, QString> channels;
};

std::vector<Group> groupByPrefix(const QStringList& channels)
{
    static const QMap<QString, QString> shortNames{{"red", "r"}, {"green", "g"}, {"blue", "b"}, {"alpha", "a"}};
    std::vector<Group> groups;
    QMap<QString, size_t> places;
    for (const QString& channel : channels) {
        const qsizetype dot = channel.lastIndexOf('.');
        const QString prefix = channel.left(std::max<qsizetype>(dot, 0)).mid(channel.startsWith('.') ? 1 : 0);
        if (!places.contains(prefix)) {
            places[prefix] = groups.size();
            groups.push_back({prefix, {}});
        }
        QMap<QString, QString>& group = groups[places[prefix]].channels;
        const QString last = channel.mid(dot + 1).toLower();
        const QString key = shortNames.value(last, last);
        group[group.contains(key) ? '.' + channel : key] = channel;
    }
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
                             .kind = picture ? Kind::Grey : Kind::Data,
                             .channels = {*entry, *entry, *entry}};
        layers.push_back(layer);
    }
    for (ExrLayer& layer : layers) {
        if (layer.name == group.prefix)
            layer.alpha = alpha;
    }
    return layers;
}

/// Passes that hold geometry or IDs, although some renderers name their channels R, G and B.
bool isDataName(const QString& name)
{
    static const QRegularExpression pattern(
        R"((^|\.)(n|p|z|uv|normals?|position|depth|motion(_?vectors?)?|vector|velocity|u?crypto\w+\d\d)$)",
        QRegularExpression::CaseInsensitiveOption);
    return name.contains(pattern);
}

/// The lowest is the default. `Beauty.AO` contains a telling word, but `Beauty.Combined` ends with one.
int rankAsDefault(const ExrLayer& layer)
{
    static const QRegularExpression word("combined|beauty|rgba", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression ending(R"((^|\.)(combined|beauty|rgba)(\.(left|right|main))?$)",
                                           QRegularExpression::CaseInsensitiveOption);
    const bool isPicture = layer.kind != Kind::Data;
    const std::array reasons{layer.name.isEmpty(),
                             isPicture && layer.name.contains(ending),
                             isPicture && layer.name.contains(word),
                             layer.name.contains(word),
                             isPicture && layer.channels[0].section('.', 0, -2).contains(ending),
                             layer.kind == Kind::Color || layer.kind == Kind::LumaChroma};
    return int(std::ranges::find(reasons, true) - reasons.begin());
}

/// The likeliest picture among the layers that pass the test, or null.
template <typename Test>
const ExrLayer* bestThat(const std::vector<ExrLayer>& layers, const Test& test)
{
    const ExrLayer* best = nullptr;
    for (const ExrLayer& layer : layers) {
        if (test(layer) && (!best || rankAsDefault(layer) < rankAsDefault(*best)))
            best = &layer;
    }
    return best;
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

} // namespace

std::vector<ExrLayer> groupLayers(const std::vector<ExrPart>& parts)
{
    std::vector<ExrLayer> layers;
    for (size_t index = 0; index < parts.size(); ++index) {
        const size_t first = layers.size();
        for (const Group& group : groupByPrefix(parts[index].channels)) {
            const std::vector<ExrLayer> found = layersOf(group);
            layers.insert(layers.end(), found.begin(), found.end());
        }
        for (size_t i = first; i < layers.size(); ++i) {
            ExrLayer& layer = layers[i];
            layer.part = int(index);
            if (parts.size() > 1)
                nameAfterPart(layer, parts[index].name, layers.size() - first == 1);
            if (!parts[index].view.isEmpty() && (parts.size() > 1 || layer.name.isEmpty())) {
                layer.view = parts[index].view;
                layer.aliases << layer.view;
            }
            if (layer.kind == Kind::Color && isDataName(layer.name))
                layer.kind = Kind::Data;
        }
    }
    return layers;
}

const ExrLayer& chooseLayer(const std::vector<ExrLayer>& layers, const std::optional<QString>& name)
{
    if (layers.empty())
        throw Error(Text("Reading", "it has no channels"));
    if (!name)
        return *bestThat(layers, [](const ExrLayer&) { return true; });
    for (const ExrLayer* layer :
         {bestThat(layers, [&](const ExrLayer& l) { return l.name == *name; }),
          bestThat(layers, [&](const ExrLayer& l) { return l.aliases.contains(*name); }),
          bestThat(layers, [&](const ExrLayer& l) { return l.name.compare(*name, Qt::CaseInsensitive) == 0; })}) {
        if (layer)
            return *layer;
    }
    if (layers.size() == 1 && layers[0].name.isEmpty())
        throw Error(Text("Reading", "it has no layer '%1', only an unnamed one").arg(*name));
    QStringList names;
    for (const ExrLayer& layer : layers)
        names << '\'' + layer.name + '\'';
    throw Error(Text("Reading", "it has no layer '%1'; its layers are %2").arg(*name).arg(names.join(", ")));
}

} // namespace flipside
