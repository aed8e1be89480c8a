#include "app/batch/settings_json.h"

#include <QJsonArray>

namespace flipside {
namespace {

using Form = OptionType::Form;

QString fieldOf(const OptionInfo& info)
{
    return QString(info.name).replace(u'-', u'_');
}

QString digestsFieldOf(const OptionInfo& info)
{
    return (info.name == "ignore-mask" ? "mask" : fieldOf(info)) + "_digests";
}

QStringList wordsIn(const QJsonValue& value)
{
    return value.isBool() ? QStringList(value.toBool() ? "true" : "false") : optionValues(value.toVariant());
}

QJsonObject parametersJson(const QMap<QString, Parameters>& byMetric)
{
    QJsonObject json;
    for (auto entry = byMetric.begin(); entry != byMetric.end(); ++entry) {
        if (!entry->isEmpty())
            json[entry.key()] = QJsonObject::fromVariantMap(*entry);
    }
    return json;
}

/// The options whose fields have a shape of their own. Any other has a boolean, a string or a list of strings.
bool hasOwnShape(const OptionInfo& info)
{
    return info.parameter ||
           QStringList{"metrics", "fail-above", "fail-below", "treat", "ignore-region"}.contains(info.name);
}

QJsonObject fieldsOfOwnShape(const Settings& settings)
{
    QJsonArray thresholds;
    for (const Threshold& threshold : settings.thresholds)
        thresholds << QJsonObject{{"metric", threshold.metric},
                                  {"value", threshold.value},
                                  {"limit", threshold.limit},
                                  {"fails", threshold.failsWhen == Threshold::Side::Above ? "above" : "below"}};
    QJsonObject treatments;
    for (const QString& kind : settings.treatments.chosen.keys())
        treatments[kind] = outcomeNames[int(settings.treatments.chosen[kind])];
    QJsonArray regions;
    for (const QRect& region : settings.ignoredRegions)
        regions << QJsonArray{region.x(), region.y(), region.width(), region.height()};
    return {{"metrics", QJsonArray::fromStringList(settings.metrics)},
            {"thresholds", thresholds},
            {"treat", treatments},
            {"ignore_regions", regions},
            {"parameters", parametersJson(settings.parameters)},
            {"locked_parameters", parametersJson(settings.locked)}};
}

QStringList valuesOfOwnShape(const QJsonObject& json, const OptionInfo& info)
{
    if (info.parameter)
        return wordsIn(json["parameters"][info.metric->id][info.parameter->key]);
    QStringList values;
    if (info.name == "metrics") {
        values << wordsIn(json["metrics"]).join(u',');
        values.removeAll(QString());
    } else if (info.name == "treat") {
        for (const QString& kind : json["treat"].toObject().keys())
            values << kind + u'=' + json["treat"][kind].toString();
    } else if (info.name == "ignore-region") {
        for (const QJsonValue region : json["ignore_regions"].toArray())
            values << wordsIn(region).join(u',');
    } else {
        for (const QJsonValue limit : json["thresholds"].toArray()) {
            if (info.name == "fail-" + limit["fails"].toString("above"))
                values << Threshold{limit["metric"].toString(),
                                    limit["value"].toString(),
                                    {},
                                    limit["limit"].toDouble()}
                              .toString();
        }
    }
    return values;
}

QJsonObject layerJson(const Options& options)
{
    QJsonObject json;
    for (const Option& option : options)
        json[option.name] = QJsonArray::fromStringList(option.values);
    return json;
}

Options layerFromJson(const QJsonValue& json)
{
    Options options;
    for (const QString& name : json.toObject().keys())
        options.push_back({name, json[name].toVariant().toStringList()});
    return options;
}

QJsonObject rulesFileJson(const RulesFile& file)
{
    return {{"path", file.path},     {"options", layerJson(file.content.options)}, {"root", file.content.isRoot},
            {"named", file.isNamed}, {"to_references", file.toReferences},         {"subfolder", file.subfolder}};
}

std::vector<RulesFile> rulesFilesFromJson(const QJsonObject& json)
{
    QJsonArray entries = json["rules_files"].toArray();
    if (entries.isEmpty() && (!json["rules_file"]["path"].toString().isEmpty() || !json["rules"].toArray().isEmpty()))
        entries << json["rules_file"];
    std::vector<RulesFile> files;
    for (const QJsonValue entry : entries)
        files.push_back({.path = entry["path"].toString(),
                         .content = {.options = layerFromJson(entry["options"]), .isRoot = entry["root"].toBool()},
                         .isNamed = entry["named"].toBool(true),
                         .toReferences = entry["to_references"].toString(),
                         .subfolder = entry["subfolder"].toString()});
    for (const QJsonValue rule : json["rules"].toArray()) {
        if (const auto file = size_t(rule["file"].toInt()); file < files.size())
            files[file].content.rules.push_back(
                {rule["match"].toString(), layerFromJson(rule["options"]), rule["learned"].toBool()});
    }
    for (RulesFile& file : files)
        file.saved = file.content;
    return files;
}

/// Results from before `chosen` have only the outcome of the layers. What the file does not explain was chosen.
void recoverChosen(SettingsLayers& layers, const QJsonObject& json, const OptionTable& table)
{
    Settings general;
    table.apply(optionsFromJson(json, table), general);
    Settings fromFile;
    for (const RulesFile& file : layers.files)
        table.apply(file.content.options, fromFile);
    layers.chosen = table.between(fromFile, general);
    // An option can override a limit of the file's, but not remove it. The window could, before it exported.
    table.apply(layers.chosen, fromFile);
    for (const Option& option : table.between(fromFile, general)) {
        for (RulesFile& file : layers.files) {
            if (table[option.name].type.get(fromFile).size() > option.values.size())
                removeOption(file.content.options, option.name);
        }
    }
}

void listDifferences(const QJsonObject& a, const QJsonObject& b, const QString& prefix, QStringList& keys)
{
    QStringList all = a.keys() + b.keys();
    all.removeDuplicates();
    for (const QString& key : all) {
        if (a[key].isObject() || b[key].isObject())
            listDifferences(a[key].toObject(), b[key].toObject(), prefix + key + u'.', keys);
        else if (a[key] != b[key])
            keys << prefix + key;
    }
}

/// What decides the results, without what only says where it came from.
QJsonObject withoutOrigins(QJsonObject json)
{
    QJsonArray files;
    for (const QJsonValue entry : json["rules_files"].toArray()) {
        QJsonObject file = entry.toObject();
        for (const char* key : {"path", "named", "to_references"})
            file.remove(key);
        files << file;
    }
    json["rules_files"] = files;
    for (const char* key : {"rules_file", "base", "chosen"})
        json.remove(key);
    return json;
}

} // namespace

QJsonObject toJson(const Settings& settings, const OptionTable& table)
{
    QJsonObject json = fieldsOfOwnShape(settings);
    for (const OptionInfo& info : table.rows()) {
        if (hasOwnShape(info))
            continue;
        const QStringList values = info.type.get(settings);
        json[fieldOf(info)] = info.type.form == Form::Repeated ? QJsonArray::fromStringList(values)
                              : values.isEmpty()               ? QJsonValue()
                              : info.type.form == Form::Flag   ? QJsonValue(values.front() == "true")
                                                               : values.front();
    }
    return json;
}

Options optionsFromJson(const QJsonObject& json, const OptionTable& table)
{
    Options options;
    for (const OptionInfo& info : table.rows()) {
        if (const QStringList values = hasOwnShape(info) ? valuesOfOwnShape(json, info) : wordsIn(json[fieldOf(info)]);
            !values.isEmpty())
            options.push_back({info.name, values});
    }
    return options;
}

QJsonObject toJson(const SettingsStack& settings, const LoadedContent& loaded)
{
    const SettingsLayers& layers = settings.layers();
    const OptionTable& table = settings.table();
    QJsonObject json = toJson(settings.general(), table);
    QJsonArray rules;
    for (const auto& [rule, file, place] : settings.rules())
        rules << QJsonObject{{"match", rule->match},
                             {"options", layerJson(rule->options)},
                             {"file", int(file)},
                             {"learned", rule->isLearned}};
    json["rules"] = rules;
    QJsonArray files;
    for (const RulesFile& file : layers.files)
        files << rulesFileJson(file);
    json["rules_files"] = files;
    const auto nearest = std::find_if(layers.files.rbegin(), layers.files.rend(),
                                      [](const RulesFile& file) { return file.subfolder.isEmpty(); });
    json["rules_file"] = rulesFileJson(nearest == layers.files.rend() ? RulesFile() : *nearest);
    Settings base = layers.defaults;
    table.apply(layers.preferences, base);
    json["base"] = layerJson(table.between({}, base));
    json["chosen"] = layerJson(layers.chosen);
    for (const OptionInfo& info : table.rows()) {
        if (info.loadedContent)
            json[digestsFieldOf(info)] = QJsonArray::fromStringList(loaded[info.name]);
    }
    return json;
}

SettingsStack settingsFromJson(const QJsonObject& json, const MetricRegistry& registry)
{
    const OptionTable table(registry);
    SettingsLayers layers{.files = rulesFilesFromJson(json), .chosen = layerFromJson(json["chosen"])};
    table.apply(layerFromJson(json["base"]), layers.defaults);
    if (!json.contains("chosen"))
        recoverChosen(layers, json, table);
    for (const QString& id : json["locked_parameters"].toObject().keys())
        layers.locked[id] = json["locked_parameters"][id].toObject().toVariantMap();
    return {registry, std::move(layers)};
}

LoadedContent loadedContentFromJson(const QJsonObject& json, const OptionTable& table)
{
    LoadedContent loaded;
    for (const OptionInfo& info : table.rows()) {
        if (const QStringList digests = wordsIn(json[digestsFieldOf(info)]); info.loadedContent && !digests.isEmpty())
            loaded[info.name] = digests;
    }
    return loaded;
}

QStringList differingFields(const QJsonObject& first, const QJsonObject& second)
{
    QStringList keys;
    listDifferences(withoutOrigins(first), withoutOrigins(second), {}, keys);
    return keys;
}

} // namespace flipside
