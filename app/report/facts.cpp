#include "app/report/facts.h"

#include "app/compare/judging.h"
#include "app/compare/wording.h"

namespace flipside {
namespace {

QString parameterText(const ParameterInfo& info, const QVariant& value)
{
    for (const NamedValue& choice : info.choices) {
        if (info.type == ParameterInfo::Type::Choice && choice.value == value)
            return choice.label.translated();
    }
    if (info.type != ParameterInfo::Type::Tuple)
        return QString::number(value.toDouble(), 'g', 6);
    QStringList parts;
    for (const TuplePart& part : info.parts)
        parts << part.label.translated() + u' ' +
                     QString::number(value.toList().value(parts.size()).toDouble(), 'g', 6);
    return parts.join(", ");
}

void addParameters(Facts& facts, const MetricInfo& metric, const Parameters& parameters, bool hdr)
{
    for (const ParameterInfo& info : metric.parameters) {
        if (parameters.contains(info.key) && (hdr || !info.hdrOnly))
            facts.emplace_back(metric.name.translated() + ": " + info.label.translated(),
                               parameterText(info, parameters[info.key]));
    }
}

void addLimits(Facts& facts, const Settings& settings, const MetricRegistry& registry)
{
    for (const Threshold& threshold : settings.thresholds)
        facts.emplace_back(
            (threshold.failsWhen == Threshold::Side::Above ? Text("Report", "Fails above")
                                                           : Text("Report", "Fails below"))
                .translated(),
            Text::verbatim("%1: %2").arg(labelOf(threshold, registry)).arg(threshold.limit).translated());
}

/// Those of Flipside's own options that have a label, and that make `base` into `settings`.
void addOptions(Facts& facts, const Settings& base, const Settings& settings, const OptionTable& table)
{
    for (const Option& option : table.between(base, settings)) {
        const OptionInfo& info = table[option.name];
        if (info.label.isEmpty() || info.parameter)
            continue;
        const QString label = info.type.isColorSpace ? Text("Report", "Colour space: %1").arg(info.label).translated()
                                                     : info.label.translated();
        for (const QString& value : option.values.isEmpty() ? QStringList(QString()) : option.values) {
            const auto choice = std::ranges::find(info.type.choices, QVariant(value), &NamedValue::value);
            facts.emplace_back(label,
                               info.type.form == OptionType::Form::Flag
                                   ? (value == "true" ? Text("Report", "Yes") : Text("Report", "No")).translated()
                               : choice != info.type.choices.end()        ? choice->label.translated()
                               : value.isEmpty()                          ? "–"
                               : info.type.form == OptionType::Form::Path ? value.section(u'/', -1)
                                                                          : value);
        }
    }
}

QString exposureNote(const Run& run)
{
    for (const PairResult& result : run.pairs) {
        for (const auto& entry : result.metrics) {
            const ExposureRange& range = entry.second.exposures;
            if (range.count > 0 && run.settings.general().locked.contains(entry.first))
                return Text("Report", "Locked: every frame is judged at %1 exposures from %2 to %3 stops.")
                    .arg(range.count)
                    .arg(stopsText(range.start))
                    .arg(stopsText(range.stop))
                    .translated();
            if (range.count > 0)
                return Text("Report", "Not locked: each frame has its own range, which its page gives.").translated();
        }
    }
    return {};
}

} // namespace

QString stopsText(double value)
{
    return QString::asprintf("%+.1f", value);
}

Facts settingsFacts(const Run& run)
{
    const MetricRegistry& registry = run.settings.registry();
    const Settings& settings = run.settings.general();
    Facts facts{
        {Text("Report", "Reference").translated(), withoutFolders(run.inputs.reference, run.inputs)},
        {Text("Report", "Test").translated(), withoutFolders(listOf(run.inputs.tests, 12).translated(), run.inputs)}};
    if (const QString folder = sharedFolder(run.inputs); !folder.isEmpty())
        facts.emplace_back(Text("Report", "Both are in").translated(), folder);
    const bool hdr = std::ranges::any_of(run.pairs, &PairResult::hdr);
    for (const QString& id : settings.metrics) {
        const Metric& metric = requireMetric(registry, id);
        addParameters(facts, metric.info(), metric.resolve(settings.parameters[id]), hdr);
    }
    if (const QString note = exposureNote(run); !note.isEmpty())
        facts.emplace_back(Text("Report", "Exposure range").translated(), note);
    addLimits(facts, settings, registry);
    addOptions(facts, {}, settings, run.settings.table());
    for (const SettingsStack::NumberedRule& numbered : run.settings.rules())
        facts.emplace_back(Text("Report", "Rule").translated(), numbered.rule->label());
    return facts;
}

Facts headerFacts(const PairResult& result)
{
    Facts facts;
    for (const auto& [key, reference, test] : result.headerDifferences)
        facts.emplace_back(key, (reference.isEmpty() ? "–" : reference.simplified()) + " → " +
                                    (test.isEmpty() ? "–" : test.simplified()));
    return facts;
}

Facts pairFacts(const PairResult& result, const PairAssets& assets, const ReportContent& content)
{
    const MetricRegistry& registry = content.registry;
    const Settings settings = content.run.settings.forResult(result);
    Facts facts{{Text("Report", "Reference").translated(), withoutFolders(result.pair.reference, content.run.inputs)},
                {Text("Report", "Test").translated(), withoutFolders(result.pair.test, content.run.inputs)}};
    if (!result.rules.empty())
        facts.emplace_back(Text("Report", "Rule").translated(), content.run.settings.labelsOf(result.rules).join(", "));
    addLimits(facts, settings, registry);
    // What is not the same for all pairs, and what hides a difference from the scores.
    Settings common = content.run.settings.general();
    common.ignoredRegions.clear();
    common.ignoredMask.clear();
    common.view = {};
    common.read.layer = settings.read.layer;
    addOptions(facts, common, settings, content.run.settings.table());
    if (!result.isCompared())
        return facts;
    if (!assets.view.isEmpty())
        facts.emplace_back(Text("Report", "Shown through").translated(), assets.view);
    if (result.ignoredPixels > 0)
        facts.emplace_back(Text("Report", "Pixels ignored (striped)").translated(),
                           QString::number(result.ignoredPixels));
    facts.emplace_back(Text("Report", "Size").translated(), QStringLiteral("%1 × %2, %3")
                                                                .arg(result.size.width())
                                                                .arg(result.size.height())
                                                                .arg(result.hdr ? "HDR" : "LDR"));
    if (!result.layer.isEmpty())
        facts.emplace_back(Text("Report", "Layer").translated(), result.layer);
    if (!result.uncheckedLayers.isEmpty())
        facts.emplace_back(Text("Report", "Layers not compared").translated(),
                           listOfLayers(result.uncheckedLayers).translated());
    if (result.dataRange)
        facts.emplace_back(Text("Report", "Normalised").translated(), result.dataRange->describe().translated());
    for (int side = 0; side < 2; ++side) {
        if (const SpaceNote& space = result.spaces[side]; !space.name.isEmpty())
            facts.emplace_back(
                (side == 0 ? Text("Report", "Reference's colours") : Text("Report", "Test's colours")).translated(),
                space.name.translated() + " (" + space.origin.translated() + u')');
    }
    for (const QString& id : settings.metrics) {
        const MetricInfo& metric = requireMetric(registry, id).info();
        if (const auto score = Ranking(metric).of(result.matte))
            facts.emplace_back(Text("Report", "Matte: %1").arg(Ranking(metric).label()).translated(),
                               formatValue(*score));
    }
    for (const QString& id : settings.metrics) {
        if (result.metrics.contains(id))
            addParameters(facts, requireMetric(registry, id).info(), result.metrics.at(id).parameters, result.hdr);
    }
    return facts;
}

} // namespace flipside
