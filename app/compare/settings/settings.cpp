#include "app/compare/settings/settings.h"

#include "app/io/color/color_config.h"
#include "app/io/color/color_names.h"
#include "metrics/api/temporal.h"
#include "metrics/api/traits.h"

#include <QLocale>
#include <QRegularExpression>

#include "app/io/file_stamp.h"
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
    static const QRegularExpression form(R"(^([^.=]+)\.([^=]+)=(.+)$)");
    const auto match = form.match(text);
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

Outcome Settings::outcomeOf(const QString& code) const
{
    const bool failsClosed = code == "unscored" && !thresholds.empty() && !treatments.chosen.contains(code);
    return std::max(treatments.of(code), failsClosed ? Outcome::Fail : Outcome::Pass);
}

bool Settings::looksBack(const MetricRegistry& registry) const
{
    return std::ranges::any_of(metrics,
                               [&](const QString& id) { return asTemporal(requireMetric(registry, id)) != nullptr; });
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
    if (!view.view.isEmpty() && options.untaggedSpace.isEmpty()) {
        options.untaggedSpace =
            ColorConfig::openForViewing(read.colorConfig)->spaceOfFile(side == 0 ? pair.reference : pair.test);
        options.isSpaceByFileRule = !options.untaggedSpace.isEmpty();
    }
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
    for (const Threshold& threshold : thresholds) {
        if (!metrics.contains(threshold.metric))
            throw Error(Text("Settings", "the threshold %1 needs the metric %2, which is not among those to run")
                            .arg(threshold.toString())
                            .arg(threshold.metric));
    }
}

void Settings::checkColorSpaces() const
{
    scoringView();
    if (view.view.isEmpty() && view != ViewChoice())
        throw Error(Text("Settings", "a display or a look needs a view; the views are: %1")
                        .arg(ColorConfig::openForViewing(read.colorConfig)
                                 ->views(ColorConfig::openForViewing(read.colorConfig)->view(view)->choice.display)
                                 .join(", ")));
    for (const QString& name : {read.untaggedSpace, forcedSpaces[0], forcedSpaces[1]}) {
        if (!name.isEmpty() && !tagNamed(name))
            transformNamed(name, read.colorConfig, true, false);
    }
}

QString Settings::maskDigest() const
{
    return ignoredMask.isEmpty() ? QString() : QString::fromLatin1(rememberedDigestOf(ignoredMask).toHex());
}

QString Settings::colorDigest(const Pair& pair) const
{
    QStringList spaces;
    for (const ReadOptions& options : {readOptions(pair, 0), readOptions(pair, 1)})
        spaces << options.untaggedSpace << options.forcedSpace;
    spaces.removeIf([](const QString& name) { return name.isEmpty() || tagNamed(name); });
    return spaces.isEmpty() && view.view.isEmpty()
               ? QString()
               : ColorConfig::openForViewing(read.colorConfig)->digestOf(spaces, view);
}

std::vector<Warning> doubtfulLimits(const std::vector<Threshold>& limits, const MetricRegistry& registry)
{
    std::vector<Warning> doubts;
    for (const Threshold& threshold : limits) {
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
        const bool boundsSignedValue = !above && threshold.limit <= 0 && bounds.least < 0;
        if (value && value->higherIsBetter == above && !boundsSignedValue)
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
