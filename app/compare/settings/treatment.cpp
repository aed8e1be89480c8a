#include "app/compare/settings/treatment.h"

#include "metrics/api/traits.h"

namespace flipside {
namespace {

QStringList errorsByDefault()
{
    return {"new", "missing", "resized", "no-test"};
}

/// They are no warnings, so `warning` does not stand for them.
QStringList passesByDefault()
{
    return {"skipped", "paired-by-tokens", "paired-by-number", "alpha-missing"};
}

QStringList warningsOnRuns()
{
    return {"limit-never-fails", "limit-wrong-way", "no-reference",       "review-unused",
            "rule-doubtful",     "rule-unused",     "rules-not-followed", "shell-expanded"};
}

QStringList kindsOfFinding(const MetricRegistry& registry)
{
    QStringList kinds = errorsByDefault() + passesByDefault() + warningsOnRuns() +
                        QStringList{"warning",       "alpha-differs",      "alpha-empty",       "aspect-differs",
                                    "clipped",       "color-tag-unusable", "color-tags-differ", "extra-frames",
                                    "layer-guessed", "layer-ignored",      "layer-sets-differ", "layers-differ",
                                    "mixed-range",   "non-finite",         "overscan-differs",  "same-file",
                                    "all-ignored",   "resampled",          "unscored",          "alpha-hides",
                                    "channel-order"};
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
    if (kind == "run-failed" || kind == "output-failed")
        return Outcome::Error;
    if (errorsByDefault().contains(kind))
        return chosen.value(kind, Outcome::Error);
    return chosen.value(kind,
                        passesByDefault().contains(kind) ? Outcome::Pass : chosen.value("warning", Outcome::Pass));
}

} // namespace flipside
