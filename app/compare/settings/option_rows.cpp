// Every option, once. A new one needs a row here, a member of Settings, and the code that reads that member.
#include "app/compare/other_references.h"
#include "app/compare/rectangles.h"
#include "app/compare/settings/options.h"

namespace flipside {
namespace {

using Form = OptionType::Form;
using Effect = OptionInfo::Effect;
using Scope = OptionInfo::Scope;

/// A member of Settings, whether those are const or not.
// clang-format off
#define FLIPSIDE_MEMBER(member) ([](auto& settings) -> auto& { return settings.member; })
// clang-format on

template <typename Member>
OptionType flagType(Member member)
{
    return {.form = Form::Flag,
            .set = [=](Settings& settings, const QStringList& values) { member(settings) = values.value(0) == "true"; },
            .get = [=](const Settings& settings) { return QStringList(member(settings) ? "true" : "false"); }};
}

template <typename Member>
OptionType nameType(Member member)
{
    return {.placeholder = "NAME",
            .set = [=](Settings& settings, const QStringList& values) { member(settings) = values.value(0); },
            .get = [=](const Settings& settings) { return QStringList(member(settings)); }};
}

template <typename Member>
OptionType pathType(Member member)
{
    OptionType type = nameType(member);
    type.form = Form::Path;
    type.placeholder = "FILE";
    return type;
}

template <typename Member>
OptionType colorSpaceType(Member member)
{
    OptionType type = nameType(member);
    type.isColorSpace = true;
    return type;
}

QStringList namesOf(const std::vector<NamedValue>& choices)
{
    QStringList names;
    for (const NamedValue& choice : choices)
        names << choice.value.toString();
    return names;
}

/// The choices are in the order of the enumeration.
template <typename Enum>
OptionType choiceType(Enum Settings::*member, const std::vector<NamedValue>& choices)
{
    const QStringList names = namesOf(choices);
    const auto set = [=](Settings& settings, const QStringList& values) {
        const qsizetype index = names.indexOf(values.value(0).toLower());
        if (index < 0)
            throw Error(Text("Parameters", "'%1' is not one of: %2").arg(values.value(0)).arg(names.join(", ")));
        settings.*member = Enum(index);
    };
    const auto get = [=](const Settings& settings) { return QStringList(names[int(settings.*member)]); };
    return {.placeholder = names.join(u'|'), .choices = choices, .set = set, .get = get};
}

OptionType metricsType(const MetricRegistry& registry)
{
    const auto set = [&registry](Settings& settings, const QStringList& values) {
        settings.metrics.clear();
        for (const QString& id : values.join(u',').split(u',', Qt::SkipEmptyParts))
            settings.metrics << requireMetric(registry, id.trimmed().toLower()).info().id;
        settings.metrics.removeDuplicates();
    };
    const auto get = [](const Settings& settings) { return QStringList(settings.metrics.join(u',')); };
    return {.placeholder = registry.ids().join(u','), .set = set, .get = get};
}

/// A limit replaces the earlier ones on the same value and side, and leaves the others.
OptionType limitsType(Threshold::Side side, const MetricRegistry& registry)
{
    const auto set = [side, &registry](Settings& settings, const QStringList& values) {
        std::vector<Threshold> added;
        for (const QString& value : values)
            added.push_back(Threshold::parse(value, side, registry));
        std::erase_if(settings.thresholds, [&](const Threshold& old) {
            return std::ranges::any_of(added, [&](const Threshold& one) { return one.replaces(old); });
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
    return {.form = Form::Repeated, .placeholder = "METRIC.VALUE=N", .set = set, .get = get};
}

OptionType treatmentsType(const MetricRegistry& registry)
{
    const auto set = [&registry](Settings& settings, const QStringList& values) {
        for (const QString& value : values)
            settings.treatments.add(value, registry);
    };
    const auto get = [](const Settings& settings) {
        QStringList values;
        for (const QString& kind : settings.treatments.chosen.keys())
            values << kind + u'=' + outcomeNames[int(settings.treatments.chosen[kind])];
        return values;
    };
    return {.form = Form::Repeated, .placeholder = "KIND=pass|fail|error", .set = set, .get = get};
}

OptionType regionsType()
{
    const auto set = [](Settings& settings, const QStringList& values) {
        settings.ignoredRegions.clear();
        std::ranges::transform(values, std::back_inserter(settings.ignoredRegions), parseRect);
    };
    const auto get = [](const Settings& settings) {
        QStringList values;
        std::ranges::transform(settings.ignoredRegions, std::back_inserter(values), rectText);
        return values;
    };
    return {.form = Form::Repeated, .placeholder = "X,Y,W,H", .set = set, .get = get};
}

/// An empty name is the unnamed layer, and no name each file's default.
OptionType layerType()
{
    const auto set = [](Settings& settings, const QStringList& values) {
        settings.read.layer = values.isEmpty() ? std::nullopt : std::optional(values.front());
    };
    const auto get = [](const Settings& settings) {
        return settings.read.layer ? QStringList(*settings.read.layer) : QStringList();
    };
    return {.placeholder = "NAME", .set = set, .get = get};
}

OptionType explainType()
{
    const auto set = [](Settings& settings, const QStringList& values) {
        settings.explain = values.isEmpty() ? std::nullopt : std::optional(values.front() == "true");
    };
    const auto get = [](const Settings& settings) {
        return settings.explain ? QStringList(*settings.explain ? "true" : "false") : QStringList();
    };
    return {.form = Form::Flag, .helpForOff = "Look for no causes", .set = set, .get = get};
}

std::vector<OptionInfo> scoringRows(const MetricRegistry& registry)
{
    const Text automatic = Text("Options", "Automatic");
    return {
        {.name = "metrics",
         .type = metricsType(registry),
         .help =
             "The metrics to run; the first ranks the pairs (default: " + defaultMetrics(registry).join(u',') + u')',
         .scope = Scope::Run},
        {.name = "mode",
         .type = choiceType(&Settings::mode,
                            {{automatic, "auto"}, {Text::verbatim("LDR"), "ldr"}, {Text::verbatim("HDR"), "hdr"}}),
         .help = "auto is HDR if either file stores floats",
         .label = Text("Options", "Range"),
         .tooltip = Text("Options", "Automatic is HDR if either file stores floats.")},
        {.name = "backend",
         .type = choiceType(&Settings::backend,
                            {{automatic, "auto"}, {Text::verbatim("OpenGL"), "gl"}, {Text::verbatim("CPU"), "cpu"}}),
         .help = "auto is OpenGL where it has proved right and faster, else the CPU; gl never falls back",
         .label = Text("Options", "Compute with"),
         .tooltip =
             Text("Options", "Automatic is OpenGL on a GPU that has proved right and faster, and the CPU otherwise."),
         .isRemembered = true},
        {.name = "lock-exposures",
         .type = flagType(FLIPSIDE_MEMBER(lockExposures)),
         .help = "One exposure range for all frames",
         .label = Text("Options", "Lock exposures"),
         .tooltip = Text("Options", "Judge every frame over one exposure range, so that a firefly in one reference "
                                    "does not shift its score."),
         .scope = Scope::Run,
         .isRemembered = true},
        {.name = "fail-above",
         .type = limitsType(Threshold::Side::Above, registry),
         .help = "Fail a pair whose value is above N, as in flip.mean=0.05; repeatable",
         .effect = Effect::Verdict},
        {.name = "fail-below",
         .type = limitsType(Threshold::Side::Below, registry),
         .help = "Fail a pair whose value is below N, as in ssim.mean=0.9; repeatable",
         .effect = Effect::Verdict},
        {.name = "treat",
         .type = treatmentsType(registry),
         .help = "What a finding counts as: new, missing, resized, skipped, unscored, warning, or a warning's code; "
                 "repeatable",
         .label = Text("Options", "Counts as"),
         .effect = Effect::Verdict},
        {.name = "explain",
         .type = explainType(),
         .help = "Say why each pair differs (default: those that fail, and those that a report pictures)",
         .effect = Effect::Verdict},
        {.name = "also-reference",
         .type = {.form = Form::Repeated,
                  .placeholder = "FOLDER",
                  .namesFolders = true,
                  .set = [](Settings& settings, const QStringList& values) { settings.otherReferences = {values}; },
                  .get = [](const Settings& settings) { return settings.otherReferences.folders; }},
         .help = "More references; a test passes if it passes against any of its name; repeatable",
         .label = Text("Options", "Other references"),
         .loadedContent = digestOfOtherReferences},
        {.name = "ignore-region",
         .type = regionsType(),
         .help = "An area that counts as no difference; repeatable",
         .label = Text("Options", "Ignored region")},
        {.name = "ignore-mask",
         .type = pathType(FLIPSIDE_MEMBER(ignoredMask)),
         .help = "An image that is white where a difference does not count",
         .label = Text("Options", "Mask"),
         .loadedContent = [](const Settings& settings, const Pair&) { return settings.maskDigest(); }},
    };
}

std::vector<OptionInfo> readingRows()
{
    const Text overridesTag = Text("Options", "Anything but Automatic overrides the file's tag.");
    return {
        {.name = "layer",
         .type = layerType(),
         .help = "The EXR layer or view to compare; A is the matte",
         .label = Text("Options", "Layer")},
        {.name = "all-layers",
         .type = flagType(FLIPSIDE_MEMBER(allLayers)),
         .help = "Compare every layer and view, each as a pair of its own",
         .label = Text("Options", "All layers"),
         .tooltip = Text("Options", "Give each layer and each stereo view a row of its own."),
         .scope = Scope::Folder,
         .isRemembered = true},
        {.name = "normalize-data",
         .type = flagType(FLIPSIDE_MEMBER(normalizeData)),
         .help = "Map depth, normals and the like to [0, 1]; --all-layers implies it",
         .label = Text("Options", "Normalise data layers"),
         .tooltip = Text("Options",
                         "Map depth, normals and the like to the range from black to white. All layers implies this."),
         .isRemembered = true},
        {.name = "ignore-alpha",
         .type = flagType(FLIPSIDE_MEMBER(read.ignoreAlpha)),
         .help = "Take RGB as stored, not over black, and do not score the matte",
         .label = Text("Options", "Ignore alpha"),
         .tooltip = Text("Options", "Take RGB as stored, instead of over black."),
         .isRemembered = true},
        {.name = "ignore-color-tags",
         .type = flagType(FLIPSIDE_MEMBER(read.ignoreColorTags)),
         .help = "Take the stored values, whatever the profile or chromaticities",
         .label = Text("Options", "Ignore colour tags"),
         .tooltip = Text("Options", "Take the stored values, whatever the profile or chromaticities say."),
         .isRemembered = true},
        {.name = "color-space",
         .type = colorSpaceType(FLIPSIDE_MEMBER(read.untaggedSpace)),
         .help = "The colour space of untagged files, such as ACEScg",
         .label = Text("Options", "Untagged files"),
         .tooltip = Text("Options", "Automatic is sRGB for integers, and linear Rec.709 for floats."),
         .isRemembered = true},
        {.name = "reference-color-space",
         .type = colorSpaceType(FLIPSIDE_MEMBER(forcedSpaces[0])),
         .help = "The references' colour space, tagged or not",
         .label = Text("Options", "Reference"),
         .tooltip = overridesTag},
        {.name = "test-color-space",
         .type = colorSpaceType(FLIPSIDE_MEMBER(forcedSpaces[1])),
         .help = "The tests' colour space, tagged or not",
         .label = Text("Options", "Test"),
         .tooltip = overridesTag},
        {.name = "ocio",
         .type = pathType(FLIPSIDE_MEMBER(read.colorConfig)),
         .help = "An OpenColorIO config, or ocio://NAME, whose names those three take too (default: $OCIO)",
         .label = Text("Options", "OpenColorIO config"),
         .isRemembered = true,
         .loadedContent = [](const Settings& settings, const Pair& pair) { return settings.colorDigest(pair); }},
        {.name = "view",
         .type = nameType(FLIPSIDE_MEMBER(view.view)),
         .help = "Score through this view of the config, or through 'ACES 1.0 SDR' with none",
         .label = Text("Options", "Scored through"),
         .isRemembered = true},
        {.name = "display",
         .type = nameType(FLIPSIDE_MEMBER(view.display)),
         .help = "The display of that view (default: the config's)",
         .label = Text("Options", "Display"),
         .isRemembered = true},
        {.name = "look",
         .type = nameType(FLIPSIDE_MEMBER(view.look)),
         .help = "A look, in place of the view's own",
         .label = Text("Options", "Look"),
         .isRemembered = true},
        {.name = "resize",
         .type = flagType(FLIPSIDE_MEMBER(resize)),
         .help = "Bring a test of another size, but the same shape, to the reference's size",
         .label = Text("Options", "Resize the test to match"),
         .tooltip = Text("Options", "For a test of the same shape, such as one at half the resolution."),
         .isRemembered = true},
        {.name = "align-start",
         .type = flagType(FLIPSIDE_MEMBER(alignStart)),
         .help = "Pair sequences that begin at different frame numbers",
         .label = Text("Options", "Align sequence starts"),
         .tooltip = Text("Options", "Pair sequences that begin at different frame numbers."),
         .scope = Scope::Run,
         .isRemembered = true},
    };
}

#undef FLIPSIDE_MEMBER

OptionInfo parameterRow(const MetricInfo& metric, const ParameterInfo& parameter)
{
    QStringList parts;
    for (const TuplePart& part : parameter.parts)
        parts << part.key.toUpper();
    const bool isTuple = parameter.type == ParameterInfo::Type::Tuple;
    const bool isChoice = parameter.type == ParameterInfo::Type::Choice;
    const auto set = [&metric, &parameter, isTuple](Settings& settings, const QStringList& values) {
        Parameters& parameters = settings.parameters[metric.id];
        if (values.isEmpty())
            parameters.remove(parameter.key);
        else
            parameters[parameter.key] = checkedValue(parameter, isTuple ? QVariant(values) : QVariant(values.front()));
        if (parameters.isEmpty())
            settings.parameters.remove(metric.id);
    };
    const auto get = [&metric, &parameter](const Settings& settings) {
        return optionValues(settings.parameters[metric.id].value(parameter.key));
    };
    return {.name = optionName(metric, parameter),
            .shortName = parameter.option,
            .group = metric.name.english(),
            .type = {.placeholder = isTuple    ? parts.join(u' ')
                                    : isChoice ? namesOf(parameter.choices).join(u'|')
                                               : "N",
                     .count = isTuple ? int(parts.size()) : 1,
                     .choices = isChoice ? parameter.choices : std::vector<NamedValue>(),
                     .set = set,
                     .get = get},
            .help = parameter.description.english(),
            .label = parameter.label,
            .tooltip = parameter.description,
            .isRemembered = true,
            .metric = &metric,
            .parameter = &parameter};
}

} // namespace

std::vector<OptionInfo> optionRows(const MetricRegistry& registry)
{
    std::vector<OptionInfo> all;
    for (const auto& [group, rows] : {std::pair("Scoring", scoringRows(registry)), {"Reading", readingRows()}}) {
        for (const OptionInfo& row : rows)
            all.emplace_back(row).group = group;
    }
    for (const Metric* metric : registry.metrics()) {
        for (const ParameterInfo& parameter : metric->info().parameters)
            all.push_back(parameterRow(metric->info(), parameter));
    }
    return all;
}

} // namespace flipside
