#include "app/compare/settings/settings_stack.h"

#include <set>

namespace flipside {
namespace {

/// One layer and all layers exclude each other, so choosing either overrides the other in the layers below.
void applyLayer(const Options& options, Settings& settings, const OptionTable& table)
{
    if (!valuesOf(options, "layer").isEmpty() || valuesOf(options, "all-layers") == QStringList("true")) {
        settings.allLayers = false;
        settings.read.layer.reset();
    }
    table.apply(options, settings);
}

/// The locked parameters, which were found for `general`, with what a pair's own parameters change.
QMap<QString, Parameters> lockedFor(const Settings& pair, const Settings& general)
{
    QMap<QString, Parameters> locked = general.locked;
    for (auto metric = locked.begin(); metric != locked.end(); ++metric) {
        const Parameters own = pair.parameters[metric.key()];
        const Parameters common = general.parameters[metric.key()];
        for (const QString& key : own.keys() + common.keys()) {
            if (!own.contains(key))
                metric->remove(key);
            else if (own[key] != common[key])
                metric->insert(key, own[key]);
        }
    }
    return locked;
}

} // namespace

struct SettingsStack::Data {
    std::shared_ptr<const OptionTable> table{};
    SettingsLayers layers{};
    Settings general{};
    std::vector<NumberedRule> rules{};
    std::vector<Threshold> allThresholds{};

    Settings beforeRules() const
    {
        Settings settings = layers.defaults;
        applyLayer(layers.preferences, settings, *table);
        for (const RulesFile& file : layers.files)
            applyLayer(file.content.options, settings, *table);
        applyLayer(layers.chosen, settings, *table);
        applyLayer(layers.temporary, settings, *table);
        return settings;
    }
};

SettingsStack::SettingsStack() : data_(std::make_shared<const Data>()) {}

SettingsStack::SettingsStack(const MetricRegistry& registry, SettingsLayers layers)
    : SettingsStack(std::make_shared<const OptionTable>(registry), std::move(layers))
{
}

SettingsStack::SettingsStack(std::shared_ptr<const OptionTable> table, SettingsLayers layers)
{
    const auto data = std::make_shared<Data>(Data{std::move(table), std::move(layers)});
    data_ = data;
    const std::vector<RulesFile>& files = data->layers.files;
    for (size_t file = 0; file < files.size(); ++file) {
        for (size_t place = 0; place < files[file].content.rules.size(); ++place)
            data->rules.push_back({&files[file].content.rules[place], file, place});
    }
    data->general = data->beforeRules();
    data->general.locked = data->layers.locked;

    std::set<std::tuple<QString, QString, Threshold::Side, double>> seen;
    forEachVariant([&](const Settings& settings) {
        for (const Threshold& limit : settings.thresholds) {
            if (seen.emplace(limit.metric, limit.value, limit.failsWhen, limit.limit).second)
                data->allThresholds.push_back(limit);
        }
    });
    // A limit turns on a metric that is off by default.
    QStringList& metrics = data->general.metrics;
    const QStringList onByDefault = defaultMetrics(registry());
    for (const Threshold& limit : data->allThresholds) {
        if (!metrics.contains(limit.metric) && !onByDefault.contains(limit.metric))
            metrics << limit.metric;
    }
}

SettingsStack SettingsStack::of(const MetricRegistry& registry, const Options& chosen)
{
    return {registry, {.defaults = {.metrics = defaultMetrics(registry)}, .chosen = chosen}};
}

SettingsStack SettingsStack::edited(const std::function<void(SettingsLayers&)>& edit) const
{
    SettingsLayers changed = layers();
    edit(changed);
    return changed == layers() ? *this : SettingsStack(data_->table, std::move(changed));
}

SettingsStack SettingsStack::withChosen(const Options& options) const
{
    return edited([&](SettingsLayers& layers) {
        for (const Option& option : options) {
            if (option.name == "layer" && !option.values.isEmpty())
                removeOption(layers.chosen, "all-layers");
            if (option == flagOption("all-layers", true))
                removeOption(layers.chosen, "layer");
            removeOption(layers.temporary, option.name);
            putOption(layers.chosen, option);
        }
    });
}

const OptionTable& SettingsStack::table() const
{
    return *data_->table;
}

const SettingsLayers& SettingsStack::layers() const
{
    return data_->layers;
}

const Settings& SettingsStack::general() const
{
    return data_->general;
}

const std::vector<SettingsStack::NumberedRule>& SettingsStack::rules() const
{
    return data_->rules;
}

const std::vector<Threshold>& SettingsStack::allThresholds() const
{
    return data_->allThresholds;
}

Settings SettingsStack::forPair(const Pair& pair) const
{
    std::vector<int> numbers;
    for (size_t i = 0; i < rules().size(); ++i) {
        if (pair.fits(rules()[i].rule->match))
            numbers.push_back(int(i));
    }
    return withRules(pair, numbers);
}

Settings SettingsStack::withRules(const Pair&, const std::vector<int>& numbers) const
{
    Settings settings = general();
    for (const int number : numbers) {
        if (size_t(number) < rules().size())
            table().apply(rules()[number].rule->options, settings);
    }
    settings.rules = numbers;
    settings.locked = lockedFor(settings, general());
    return settings;
}

QStringList SettingsStack::matchesOf(const std::vector<int>& numbers) const
{
    QStringList matches;
    for (const int number : numbers)
        matches << (size_t(number) < rules().size() ? rules()[number].rule->match : QString());
    return matches;
}

void SettingsStack::forEachVariant(const std::function<void(const Settings&)>& visit) const
{
    visit(general());
    for (size_t i = 0; i < rules().size(); ++i)
        visit(withRules({}, {int(i)}));
}

QStringList SettingsStack::allValuesOf(const QString& name) const
{
    QStringList values = table()[name].type.get(general());
    for (const RulesFile& file : layers().files)
        values << valuesOf(file.content.options, name);
    for (const NumberedRule& numbered : rules())
        values << valuesOf(numbered.rule->options, name);
    values.removeAll(QString());
    values.removeDuplicates();
    return values;
}

QStringList SettingsStack::inputFiles() const
{
    QStringList paths;
    for (const RulesFile& file : layers().files)
        paths << file.path;
    for (const OptionInfo& info : table().rows()) {
        if (info.type.form == OptionType::Form::Path)
            paths << allValuesOf(info.name);
    }
    return paths;
}

PairingOptions SettingsStack::pairing() const
{
    return {.alignStart = general().alignStart, .allLayers = general().allLayers, .masks = allValuesOf("ignore-mask")};
}

void SettingsStack::check() const
{
    forEachVariant([this](const Settings& settings) { settings.check(registry()); });
}

void SettingsStack::checkColorSpaces() const
{
    forEachVariant(&Settings::checkColorSpaces);
}

} // namespace flipside
