#include "app/compare/options.h"

#include "app/compare/rectangles.h"

namespace flipside {
namespace {

using Form = OptionInfo::Form;

/// `field` gives the member of const or other settings.
template <typename Field>
OptionInfo flagOption(const QString& name, const QString& help, Field field, bool isForWholeRun = false)
{
    return {name,
            {},
            Form::Flag,
            {},
            help,
            [field](Settings& settings, const QStringList& values) { field(settings) = values.value(0) == "true"; },
            [field](const Settings& settings) { return QStringList(field(settings) ? "true" : "false"); },
            isForWholeRun};
}

template <typename Field>
OptionInfo textOption(const QString& name, Form form, const QString& type, const QString& help, Field field)
{
    return {name,
            {},
            form,
            type,
            help,
            [field](Settings& settings, const QStringList& values) { field(settings) = values.value(0); },
            [field](const Settings& settings) { return QStringList(field(settings)); }};
}

template <typename Enum>
OptionInfo choiceOption(const QString& name, const QStringList& choices, const QString& help, Enum Settings::*member)
{
    const auto set = [=](Settings& settings, const QStringList& values) {
        const qsizetype index = choices.indexOf(values.value(0).toLower());
        if (index < 0)
            throw Error(Text("Parameters", "'%1' is not one of: %2").arg(values.value(0)).arg(choices.join(", ")));
        settings.*member = Enum(index);
    };
    return {name, {}, Form::Single, choices.join(u'|'), help, set, [=](const Settings& settings) {
                return QStringList(choices[int(settings.*member)]);
            }};
}

/// A limit replaces the earlier ones on the same value and side, and leaves the others.
OptionInfo limitOption(const QString& name, const QString& help, Threshold::Side side, const MetricRegistry& registry)
{
    const auto set = [side, &registry](Settings& settings, const QStringList& values) {
        std::vector<Threshold> added;
        for (const QString& value : values)
            added.push_back(Threshold::parse(value, side, registry));
        std::erase_if(settings.thresholds, [&](const Threshold& old) {
            return old.failsWhen == side && std::ranges::any_of(added, [&](const Threshold& one) {
                       return one.metric == old.metric && one.value == old.value;
                   });
        });
        settings.thresholds.insert(settings.thresholds.end(), added.begin(), added.end());
    };
    const auto get = [side](const Settings& settings) {
        QStringList values;
        for (const Threshold& threshold : settings.thresholds) {
            if (threshold.failsWhen == side)
                values << threshold.toString();
        }
        return values;
    };
    return {name, {}, Form::Repeated, "METRIC.VALUE=N", help, set, get};
}

std::vector<OptionInfo> scoringOptions(const MetricRegistry& registry)
{
    return {{"metrics",
             {},
             Form::Single,
             registry.ids().join(u','),
             "The metrics to run; the first ranks the pairs (default: " + defaultMetrics(registry).join(u',') + u')',
             [&registry](Settings& settings, const QStringList& values) {
                 settings.metrics.clear();
                 for (const QString& id : values.join(u',').split(u',', Qt::SkipEmptyParts))
                     settings.metrics << requireMetric(registry, id.trimmed().toLower()).info().id;
                 settings.metrics.removeDuplicates();
             },
             [](const Settings& settings) { return QStringList(settings.metrics.join(u',')); },
             true},
            choiceOption("backend", backendNames,
                         "auto is OpenGL where it has proved right and faster, else the CPU; gl never falls back",
                         &Settings::backend),
            choiceOption("mode", modeNames, "auto is HDR if either file stores floats", &Settings::mode),
            flagOption(
                "lock-exposures", "One exposure range for all frames",
                [](auto& all) -> auto& { return all.lockExposures; }, true),
            limitOption("fail-above", "Fail a pair whose value is above N, as in flip.mean=0.05; repeatable",
                        Threshold::Side::Above, registry),
            limitOption("fail-below", "Fail a pair whose value is below N, as in ssim.mean=0.9; repeatable",
                        Threshold::Side::Below, registry),
            {"treat",
             {},
             Form::Repeated,
             "KIND=pass|fail|error",
             "What a finding counts as: new, missing, resized, skipped, warning, or a warning's code; repeatable",
             [&registry](Settings& settings, const QStringList& values) {
                 for (const QString& value : values)
                     settings.treatments.add(value, registry);
             },
             [](const Settings& settings) {
                 QStringList values;
                 for (const QString& kind : settings.treatments.chosen.keys())
                     values << kind + u'=' + outcomeNames[int(settings.treatments.chosen[kind])];
                 return values;
             }},
            {"ignore-region",
             {},
             Form::Repeated,
             "X,Y,W,H",
             "An area that counts as no difference; repeatable",
             [](Settings& settings, const QStringList& values) {
                 settings.ignoredRegions.clear();
                 std::ranges::transform(values, std::back_inserter(settings.ignoredRegions), parseRect);
             },
             [](const Settings& settings) {
                 QStringList values;
                 std::ranges::transform(settings.ignoredRegions, std::back_inserter(values), rectText);
                 return values;
             }},
            textOption(
                "ignore-mask", Form::Path, "FILE", "An image that is white where a difference does not count",
                [](auto& all) -> auto& { return all.ignoredMask; })};
}

std::vector<OptionInfo> readingOptions()
{
    return {{"layer",
             {},
             Form::Single,
             "NAME",
             "The EXR layer or view to compare; A is the matte",
             [](Settings& settings, const QStringList& values) { settings.read.layer = values.value(0); },
             [](const Settings& settings) {
                 return settings.read.layer ? QStringList(*settings.read.layer) : QStringList();
             }},
            flagOption(
                "all-layers", "Compare every layer and view, each as a pair of its own",
                [](auto& all) -> auto& { return all.allLayers; }, true),
            flagOption(
                "normalize-data", "Map depth, normals and the like to [0, 1]; --all-layers implies it",
                [](auto& all) -> auto& { return all.normalizeData; }),
            flagOption(
                "ignore-alpha", "Take RGB as stored, not over black, and do not score the matte",
                [](auto& all) -> auto& { return all.read.ignoreAlpha; }),
            textOption(
                "color-space", Form::Single, "NAME", "The colour space of untagged files, such as ACEScg",
                [](auto& all) -> auto& { return all.read.untaggedSpace; }),
            textOption(
                "reference-color-space", Form::Single, "NAME", "The references' colour space, tagged or not",
                [](auto& all) -> auto& { return all.forcedSpaces[0]; }),
            textOption(
                "test-color-space", Form::Single, "NAME", "The tests' colour space, tagged or not",
                [](auto& all) -> auto& { return all.forcedSpaces[1]; }),
            textOption(
                "ocio", Form::Path, "FILE", "An OpenColorIO config whose names those three take too (default: $OCIO)",
                [](auto& all) -> auto& { return all.read.colorConfig; }),
            textOption(
                "view", Form::Single, "NAME",
                "Score through this view of the config, or through 'ACES 1.0 SDR' with none",
                [](auto& all) -> auto& { return all.view.view; }),
            textOption(
                "display", Form::Single, "NAME", "The display of that view (default: the config's)",
                [](auto& all) -> auto& { return all.view.display; }),
            textOption(
                "look", Form::Single, "NAME", "A look, in place of the view's own",
                [](auto& all) -> auto& { return all.view.look; }),
            flagOption(
                "resize", "Bring a test of another size, but the same shape, to the reference's size",
                [](auto& all) -> auto& { return all.resize; }),
            flagOption(
                "ignore-color-tags", "Take the stored values, whatever the profile or chromaticities",
                [](auto& all) -> auto& { return all.read.ignoreColorTags; }),
            flagOption(
                "align-start", "Pair sequences that begin at different frame numbers",
                [](auto& all) -> auto& { return all.alignStart; }, true)};
}

OptionInfo parameterOption(const MetricInfo& metric, const ParameterInfo& parameter)
{
    QStringList parts;
    for (const TuplePart& part : parameter.parts)
        parts << part.key.toUpper();
    QStringList choices;
    for (const NamedValue& choice : parameter.choices)
        choices << choice.value.toString();
    const bool isTuple = parameter.type == ParameterInfo::Type::Tuple;
    const auto set = [&metric, &parameter, isTuple](Settings& settings, const QStringList& values) {
        const QVariant value = checkedValue(parameter, isTuple ? QVariant(values) : QVariant(values.value(0)));
        settings.parameters[metric.id][parameter.key] = value;
        if (settings.locked.contains(metric.id))
            settings.locked[metric.id][parameter.key] = value;
    };
    const auto get = [&metric, &parameter, isTuple](const Settings& settings) {
        const QVariant value = settings.parameters[metric.id].value(parameter.key);
        return isTuple || value.isNull() ? value.toStringList() : QStringList(value.toString());
    };
    return {optionName(metric, parameter),
            metric.name.english(),
            Form::Single,
            isTuple                                         ? parts.join(u' ')
            : parameter.type == ParameterInfo::Type::Choice ? choices.join(u'|')
                                                            : "N",
            parameter.description.english(),
            set,
            get,
            false,
            isTuple ? int(parts.size()) : 1,
            parameter.option};
}

} // namespace

std::vector<OptionInfo> settingOptions(const MetricRegistry& registry)
{
    std::vector<OptionInfo> all;
    for (const auto& [group, options] :
         {std::pair("Scoring", scoringOptions(registry)), {"Reading", readingOptions()}}) {
        for (const OptionInfo& option : options)
            all.emplace_back(option).group = group;
    }
    for (const Metric* metric : registry.metrics()) {
        for (const ParameterInfo& parameter : metric->info().parameters)
            all.push_back(parameterOption(metric->info(), parameter));
    }
    return all;
}

void applyOptions(const Options& options, Settings& settings, const MetricRegistry& registry)
{
    const std::vector<OptionInfo> known = settingOptions(registry);
    for (const Option& option : options) {
        const auto info = std::ranges::find(known, option.name, &OptionInfo::name);
        if (info == known.end())
            throw Error(Text("Settings", "there is no setting '%1'").arg(option.name));
        info->set(settings, option.values);
    }
}

Options optionsBetween(const Settings& base, const Settings& settings, const MetricRegistry& registry)
{
    Options options;
    for (const OptionInfo& info : settingOptions(registry)) {
        if (const QStringList values = info.get(settings); values != info.get(base))
            options.push_back({info.name, values});
    }
    return options;
}

QStringList valuesOf(const Options& options, const QString& name)
{
    const auto found = std::ranges::find(options, name, &Option::name);
    return found == options.end() ? QStringList() : found->values;
}

} // namespace flipside
