#include "app/compare/settings.h"

#include "app/compare/options.h"
#include "app/io/color/color_config.h"
#include "app/io/color/color_names.h"
#include "metrics/api/temporal.h"
#include "metrics/api/traits.h"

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

QStringList defaultMetrics(const MetricRegistry& registry)
{
    QStringList ids = registry.ids();
    ids.removeIf([&](const QString& id) { return !traitsOf(*registry.find(id)).isOnByDefault; });
    return ids;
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

std::vector<int> Settings::rulesFor(const Pair& pair) const
{
    std::vector<int> numbers;
    for (size_t i = 0; i < rules.size(); ++i) {
        if (pair.fits(rules[i].match))
            numbers.push_back(int(i));
    }
    return numbers;
}

QStringList Settings::matchesOf(const std::vector<int>& numbers) const
{
    QStringList matches;
    for (const int number : numbers)
        matches << (size_t(number) < rules.size() ? rules[number].match : QString());
    return matches;
}

Settings Settings::withRules(const std::vector<int>& numbers, const MetricRegistry& registry) const
{
    Settings settings = *this;
    settings.rules.clear();
    for (const int number : numbers) {
        if (size_t(number) < rules.size())
            applyOptions(rules[number].options, settings, registry);
    }
    return settings;
}

bool Settings::hasLimit(const std::vector<int>& numbers) const
{
    return !thresholds.empty() || std::ranges::any_of(numbers, [&](int number) {
        return size_t(number) < rules.size() && !(valuesOf(rules[number].options, "fail-above").isEmpty() &&
                                                  valuesOf(rules[number].options, "fail-below").isEmpty());
    });
}

std::vector<Threshold> Settings::allThresholds(const MetricRegistry& registry) const
{
    std::vector<Threshold> all = thresholds;
    for (const Rule& rule : rules) {
        Settings alone;
        applyOptions(rule.options, alone, registry);
        std::ranges::copy_if(alone.thresholds, std::back_inserter(all),
                             [&](const Threshold& one) { return std::ranges::count(all, one) == 0; });
    }
    return all;
}

QStringList Settings::masks() const
{
    QStringList paths{ignoredMask};
    paths << valuesOf(file.options, "ignore-mask");
    for (const Rule& rule : rules)
        paths << valuesOf(rule.options, "ignore-mask");
    paths.removeAll(QString());
    paths.removeDuplicates();
    return paths;
}

bool Settings::looksBack(const MetricRegistry& registry) const
{
    return std::ranges::any_of(metrics,
                               [&](const QString& id) { return asTemporal(requireMetric(registry, id)) != nullptr; });
}

void Settings::runLimitedMetrics(const MetricRegistry& registry)
{
    for (const Threshold& threshold : allThresholds(registry)) {
        if (!metrics.contains(threshold.metric) && !defaultMetrics(registry).contains(threshold.metric))
            metrics << threshold.metric;
    }
}

Parameters Settings::parametersFor(const QString& metric, bool hdr) const
{
    return hdr && locked.contains(metric) ? locked[metric] : parameters[metric];
}

std::shared_ptr<const ColorView> Settings::scoringView() const
{
    return view.view.isEmpty() ? nullptr : ColorConfig::openForViewing(read.colorConfig)->view(view);
}

ReadOptions Settings::readOptions(const Pair& pair, int side) const
{
    ReadOptions options = read;
    options.forcedSpace = forcedSpaces[side];
    if (!view.view.isEmpty() && options.untaggedSpace.isEmpty())
        options.untaggedSpace =
            ColorConfig::openForViewing(read.colorConfig)->spaceOfFile(side == 0 ? pair.reference : pair.test);
    if (pair.layer)
        options.layer = side == 1 && pair.testLayer ? pair.testLayer : pair.layer;
    return options;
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
    if (allLayers && read.layer)
        throw Error(Text("Settings", "choose either one layer or all layers"));
    for (size_t i = 0; i < rules.size(); ++i)
        withRules({int(i)}, registry).check(registry);
    for (const Threshold& threshold : thresholds) {
        if (!metrics.contains(threshold.metric))
            throw Error(Text("Settings", "the threshold %1 needs the metric %2, which is not among those to run")
                            .arg(threshold.toString())
                            .arg(threshold.metric));
    }
}

QString Settings::checkColorSpaces() const
{
    QString configId = scoringView() ? ColorConfig::openForViewing(read.colorConfig)->id() : QString();
    if (view.view.isEmpty() && view != ViewChoice())
        throw Error(Text("Settings", "a display or a look needs a view; the views are: %1")
                        .arg(ColorConfig::openForViewing(read.colorConfig)
                                 ->views(ColorConfig::openForViewing(read.colorConfig)->view(view)->choice.display)
                                 .join(", ")));
    for (const QString& name : {read.untaggedSpace, forcedSpaces[0], forcedSpaces[1]}) {
        if (!name.isEmpty() && !tagNamed(name)) {
            transformNamed(name, read.colorConfig, true, false);
            configId = ColorConfig::open(read.colorConfig)->id();
        }
    }
    return configId;
}

std::vector<Warning> Settings::doubtfulLimits(const MetricRegistry& registry) const
{
    std::vector<Warning> doubts;
    for (const Threshold& threshold : allThresholds(registry)) {
        const Metric& metric = requireMetric(registry, threshold.metric);
        const ValueInfo* value = metric.info().value(threshold.value);
        const ValueBounds bounds = traitsOf(metric).bounds[threshold.value];
        const bool above = threshold.failsWhen == Threshold::Side::Above;
        const QString name = threshold.metric + u'.' + threshold.value;
        if (above ? threshold.limit >= bounds.greatest : threshold.limit <= bounds.least)
            doubts.push_back(
                {"limit-never-fails", (above ? Text("Settings", "The limit %1 can never fail: %2 is at most %3.")
                                             : Text("Settings", "The limit %1 can never fail: %2 is at least %3."))
                                          .arg(threshold.toString())
                                          .arg(name)
                                          .arg(above ? bounds.greatest : bounds.least)});
        if (value && value->higherIsBetter == above)
            doubts.push_back({"limit-wrong-way",
                              (above ? Text("Settings", "The limit %1 points the wrong way: a higher %2 is better, so "
                                                        "it fails the good pictures. Use --fail-below.")
                                     : Text("Settings", "The limit %1 points the wrong way: a lower %2 is better, so "
                                                        "it fails the good pictures. Use --fail-above."))
                                  .arg(threshold.toString())
                                  .arg(name)});
    }
    return doubts;
}

} // namespace flipside
