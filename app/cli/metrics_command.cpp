#include "app/batch/results_json.h"
#include "app/cli/commands.h"
#include "app/cli/terminal.h"
#include "metrics/system/simd.h"

#include <QJsonArray>

namespace flipside::cli {
namespace {

QJsonObject toJson(const MetricInfo& metric, const ParameterInfo& parameter)
{
    using Type = ParameterInfo::Type;
    QJsonObject json{{"key", parameter.key},
                     {"option", "--" + optionName(metric, parameter)},
                     {"description", parameter.description.english()},
                     {"type", std::array{"number", "integer", "choice", "tuple"}[size_t(parameter.type)]},
                     {"default", QJsonValue::fromVariant(parameter.defaultValue)}};
    if (parameter.type == Type::Number || parameter.type == Type::Integer) {
        json["minimum"] = parameter.range.minimum;
        json["maximum"] = parameter.range.maximum;
    } else if (parameter.type == Type::Choice) {
        QJsonArray choices;
        for (const NamedValue& choice : parameter.choices)
            choices << choice.value.toString();
        json["choices"] = choices;
    }
    return json;
}

QJsonObject toJson(const MetricRegistry& registry)
{
    QJsonArray metrics;
    for (const Metric* metric : registry.metrics()) {
        const MetricInfo& info = metric->info();
        QJsonArray parameters;
        for (const ParameterInfo& parameter : info.parameters)
            parameters << toJson(info, parameter);
        QJsonArray values;
        for (const ValueInfo& value : info.values)
            values << QJsonObject{{"key", value.key}, {"higher_is_better", value.higherIsBetter}};
        QJsonArray maps;
        for (const MapInfo& map : info.maps)
            maps << map.key;
        metrics << QJsonObject{{"id", info.id},
                               {"name", info.name.english()},
                               {"description", info.description.english()},
                               {"path", registry.pathOf(info.id)},
                               {"on_by_default", defaultMetrics(registry).contains(info.id)},
                               {"parameters", parameters},
                               {"values", values},
                               {"maps", maps}};
    }
    QJsonArray failures;
    for (const PluginFailure& failure : registry.failures())
        failures << QJsonObject{{"path", failure.path}, {"reason", failure.reason.english()}};
    return {{"schema", 1}, {"metrics", metrics}, {"failures", failures}, {"simd", simdTarget()}};
}

void describe(const MetricInfo& info, const QString& path)
{
    printLine(info.id + ": " + info.description.english());
    printLine("  plugin  " + path);
    QStringList values;
    for (const ValueInfo& value : info.values)
        values << value.key + (value.higherIsBetter ? " (higher is better)" : "");
    printLine("  values  " + values.join(", "));
    QStringList maps;
    for (const MapInfo& map : info.maps)
        maps << map.key;
    printLine("  maps    " + maps.join(", "));
    for (const ParameterInfo& parameter : info.parameters) {
        const QString fallback = parameter.defaultValue.isNull() ? "automatic"
                                 : parameter.type == ParameterInfo::Type::Tuple
                                     ? parameter.defaultValue.toStringList().join(u' ')
                                     : parameter.defaultValue.toString();
        printLine("  --" + optionName(info, parameter) + (parameter.option.isEmpty() ? "" : ", --" + parameter.option) +
                  " (default: " + fallback + u')');
        printLine("      " + parameter.description.english());
    }
    printLine({});
}

} // namespace

int run(const MetricsCommand& command, const Environment& environment)
{
    const MetricRegistry& registry = environment.registry;
    if (!command.json.isEmpty())
        deliver(command.json, jsonText(toJson(registry)), Outputs());
    if (command.json == "-")
        return Fine;
    for (const Metric* metric : registry.metrics())
        describe(metric->info(), registry.pathOf(metric->info().id));
    for (const PluginFailure& failure : registry.failures())
        printLine("Not loaded: " + failure.path + ": " + failure.reason.english());
    printLine("On by default: " + defaultMetrics(registry).join(", "));
    printLine("CPU instructions: " + simdTarget());
    return Fine;
}

} // namespace flipside::cli
