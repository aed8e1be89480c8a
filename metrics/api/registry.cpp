#include "metrics/api/registry.h"

#include "metrics/system/platform.h"

#include <QDir>
#include <QJsonObject>
#include <QLibrary>
#include <QPluginLoader>

#include <algorithm>

namespace flipside {
namespace {

void checkDeclaration(const Metric& metric)
{
    const MetricInfo& info = metric.info();
    QStringList keys{info.id};
    for (const ParameterInfo& parameter : info.parameters)
        keys << parameter.key;
    for (const ValueInfo& value : info.values)
        keys << value.key;
    for (const MapInfo& map : info.maps) {
        keys << map.key;
        if (map.best == map.worst)
            throw Error(Text("Plugins", "the best and worst values of its map '%1' are equal").arg(map.key));
    }
    const auto isLetter = [](QChar c) { return c >= u'a' && c <= u'z'; };
    const auto isPlain = [&](QChar c) { return isLetter(c) || (c >= u'0' && c <= u'9') || c == u'_'; };
    for (const QString& key : keys) {
        if (key.isEmpty() || !isLetter(key[0]) || !std::ranges::all_of(key, isPlain))
            throw Error(
                Text("Plugins", "the name '%1' must consist of lower-case letters, digits and underscores").arg(key));
    }
    if (info.values.empty())
        throw Error(Text("Plugins", "it declares no value"));
    metric.resolve(metric.resolve({}));
}

} // namespace

QStringList MetricRegistry::defaultFolders()
{
    return QStringList{platform::programFolder() + "/../lib/flipside/plugins", platform::libraryFolder() + "/plugins"} +
           qEnvironmentVariable("FLIPSIDE_PLUGIN_PATH").split(QDir::listSeparator(), Qt::SkipEmptyParts);
}

MetricRegistry::MetricRegistry(const QStringList& folders)
{
    QStringList seen;
    for (const QString& folder : folders) {
        for (const QFileInfo& file : QDir(folder).entryInfoList(QDir::Files, QDir::Name)) {
            const QString path = file.canonicalFilePath();
            if (!QLibrary::isLibrary(file.fileName()) || seen.contains(path))
                continue;
            seen << path;
            try {
                load(path);
            } catch (...) {
                failures_.push_back({path, describeCurrentException()});
            }
        }
    }
    std::ranges::sort(metrics_, [](const Metric* a, const Metric* b) {
        return std::tie(a->info().order, a->info().id) < std::tie(b->info().order, b->info().id);
    });
}

void MetricRegistry::load(const QString& path)
{
    QPluginLoader loader(path);
    loader.setLoadHints(QLibrary::ResolveAllSymbolsHint | QLibrary::PreventUnloadHint);
    // The metadata is read from the file, so none of a foreign plugin's code runs.
    const QString iid = loader.metaData().value("IID").toString();
    if (!iid.isEmpty() && iid != QLatin1String(FLIPSIDE_METRIC_IID))
        throw Error(Text("Plugins", "it was built for the interface %1, but this version needs %2")
                        .arg(iid)
                        .arg(FLIPSIDE_METRIC_IID));
    QObject* instance = loader.instance();
    if (!instance)
        throw Error(Text::verbatim(loader.errorString()));
    const auto* metric = qobject_cast<Metric*>(instance);
    if (!metric)
        throw Error(Text("Plugins", "its class lacks Q_INTERFACES(flipside::Metric)"));
    checkDeclaration(*metric);
    const QString& id = metric->info().id;
    if (paths_.contains(id))
        throw Error(Text("Plugins", "the metric '%1' is already loaded from %2").arg(id).arg(paths_.value(id)));
    paths_[id] = path;
    metrics_.push_back(metric);
}

const Metric* MetricRegistry::find(const QString& id) const
{
    const auto found = std::ranges::find_if(metrics_, [&](const Metric* metric) { return metric->info().id == id; });
    return found == metrics_.end() ? nullptr : *found;
}

QStringList MetricRegistry::ids() const
{
    QStringList result;
    for (const Metric* metric : metrics_)
        result << metric->info().id;
    return result;
}

} // namespace flipside
