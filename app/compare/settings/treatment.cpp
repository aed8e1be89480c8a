#include "app/compare/settings/treatment.h"

#include "metrics/api/traits.h"

namespace flipside {
namespace {

QStringList errorsByDefault()
{
    return {"new", "missing", "resized"};
}

QStringList kindsOfFinding(const MetricRegistry& registry)
{
    QStringList kinds =
        errorsByDefault() + QStringList{"skipped",        "warning",       "alpha-differs",      "alpha-empty",
                                        "aspect-differs", "clipped",       "color-tag-unusable", "color-tags-differ",
                                        "extra-frames",   "layer-guessed", "layer-ignored",      "layer-sets-differ",
                                        "layers-differ",  "mixed-range",   "non-finite",         "overscan-differs",
                                        "same-file",      "all-ignored",   "resampled"};
    for (const Metric* metric : registry.metrics())
        kinds << traitsOf(*metric).warningCodes;
    kinds.removeDuplicates();
    return kinds;
}

} // namespace

void Treatments::add(const QString& text, const MetricRegistry& registry)
{
    const QString kind = text.section(u'=', 0, 0).trimmed().toLower();
    const qsizetype outcome = outcomeNames.indexOf(text.section(u'=', 1).trimmed().toLower());
    if (outcome < 0)
        throw Error(Text("Settings", "'%1' is not of the form KIND=pass, KIND=fail or KIND=error").arg(text));
    if (const QStringList kinds = kindsOfFinding(registry); !kinds.contains(kind))
        throw Error(
            Text("Settings", "there is no kind of finding '%1'; the kinds are: %2").arg(kind).arg(kinds.join(", ")));
    chosen[kind] = Outcome(outcome);
}

Outcome Treatments::of(const QString& kind) const
{
    if (errorsByDefault().contains(kind))
        return chosen.value(kind, Outcome::Error);
    return chosen.value(kind, kind == "skipped" ? Outcome::Pass : chosen.value("warning", Outcome::Pass));
}

} // namespace flipside
