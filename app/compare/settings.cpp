#include "app/compare/settings.h"

#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace flipside {

const Metric& requireMetric(const MetricRegistry& registry, const QString& id)
{
    const Metric* metric = registry.find(id);
    if (!metric)
        throw Error(
            Text("Settings", "there is no metric '%1'; the metrics are: %2").arg(id).arg(registry.ids().join(", ")));
    return *metric;
}

Threshold Threshold::parse(const QString& text, Side failsWhen, const MetricRegistry& registry)
{
    const auto match = QRegularExpression(R"(^([^.=]+)\.([^=]+)=(.+)$)").match(text);
    bool isNumber = false;
    Threshold threshold{match.captured(1).trimmed().toLower(), match.captured(2).trimmed(), failsWhen,
                        match.captured(3).toDouble(&isNumber)};
    if (!isNumber || !std::isfinite(threshold.limit))
        throw Error(Text("Settings", "'%1' is not of the form METRIC.VALUE=NUMBER").arg(text));
    const MetricInfo& info = requireMetric(registry, threshold.metric).info();
    if (!info.value(threshold.value)) {
        QStringList keys;
        for (const ValueInfo& value : info.values)
            keys << value.key;
        throw Error(Text("Settings", "%1 has no value '%2'; its values are: %3")
                        .arg(info.id)
                        .arg(threshold.value)
                        .arg(keys.join(", ")));
    }
    return threshold;
}

QString Threshold::toString() const
{
    return metric + u'.' + value + u'=' + QString::number(limit, 'g', QLocale::FloatingPointShortest);
}

Parameters Settings::parametersFor(const QString& metric, bool hdr) const
{
    return hdr && locked.contains(metric) ? locked[metric] : parameters[metric];
}

const MetricInfo& Settings::leadMetric(const MetricRegistry& registry) const
{
    return requireMetric(registry, metrics.value(0)).info();
}

void Settings::check(const MetricRegistry& registry) const
{
    if (metrics.isEmpty())
        throw Error(Text("Settings", "there is no metric to run; 'flipside-cli metrics' shows which plugins load"));
    for (const QString& id : metrics)
        requireMetric(registry, id).resolve(parameters[id]);
    for (const Threshold& threshold : thresholds) {
        if (!metrics.contains(threshold.metric))
            throw Error(Text("Settings", "the threshold %1 needs the metric %2, which is not among those to run")
                            .arg(threshold.toString())
                            .arg(threshold.metric));
    }
}

} // namespace flipside
