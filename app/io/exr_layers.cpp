#include "app/io/exr_layers.h"

#include "metrics/api/text.h"

#include <QMap>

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

template <typename Test>
const ExrLayer* firstThat(const std::vector<ExrLayer>& layers, const Test& test)
{
    const auto found = std::ranges::find_if(layers, test);
    return found == layers.end() ? nullptr : &*found;
}

const ExrLayer& defaultLayer(const std::vector<ExrLayer>& layers)
{
    const auto isBeauty = [](const ExrLayer& layer) {
        const auto words = {"combined", "beauty", "rgba"};
        return std::ranges::any_of(words,
                                   [&](const char* word) { return layer.name.contains(word, Qt::CaseInsensitive); });
    };
    const auto isColor = [](const ExrLayer& layer) {
        return layer.kind == Kind::Color || layer.kind == Kind::LumaChroma;
    };
    for (const ExrLayer* layer :
         {firstThat(layers, [](const ExrLayer& l) { return l.name.isEmpty(); }),
          firstThat(layers, [&](const ExrLayer& l) { return isBeauty(l) && l.kind != Kind::Data; }),
          firstThat(layers, isBeauty), firstThat(layers, isColor)}) {
        if (layer)
            return *layer;
    }
    return layers.front();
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
        const QString& partName = parts[index].name;
        for (size_t i = first; parts.size() > 1 && i < layers.size(); ++i) {
            ExrLayer& layer = layers[i];
            const QString inner = layer.name;
            const bool repeatsPart = inner == partName || inner.startsWith(partName + '.');
            layer.part = int(index);
            layer.name = layers.size() - first == 1 && !partName.isEmpty() ? partName
                         : repeatsPart                                     ? inner
                                                                           : joined(partName, inner);
            layer.aliases << joined(partName, inner) << partName;
            if (!inner.isEmpty())
                layer.aliases << inner;
        }
    }
    return layers;
}

const ExrLayer& chooseLayer(const std::vector<ExrLayer>& layers, const std::optional<QString>& name)
{
    if (layers.empty())
        throw Error(Text("Reading", "it has no channels"));
    if (!name)
        return defaultLayer(layers);
    for (const ExrLayer* layer :
         {firstThat(layers, [&](const ExrLayer& l) { return l.name == *name; }),
          firstThat(layers, [&](const ExrLayer& l) { return l.aliases.contains(*name); }),
          firstThat(layers, [&](const ExrLayer& l) { return l.name.compare(*name, Qt::CaseInsensitive) == 0; })}) {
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
