#include "app/compare/settings/settings_stack.h"

#include "app/compare/other_references.h"
#include "app/compare/pairing/folder_scan.h"
#include "app/compare/settings/rule_matcher.h"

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

/// After options of this file were applied.
void placeOtherReferences(const Options& options, const RulesFile& file, Settings& settings)
{
    if (findOption(options, "also-reference"))
        settings.otherReferences = {settings.otherReferences.folders, file.toReferences, file.subfolder};
}

/// The user's own limits stay, and so do the parameters of a metric for which they have set a limit or a parameter.
void applyLearned(const Options& options, Settings& settings, const OptionTable& table)
{
    const std::vector<Threshold> own = settings.thresholds;
    for (const Option& option : options) {
        const MetricInfo* metric = table[option.name].metric;
        if (option.name != "layer" && !(metric && (settings.parameters.contains(metric->id) ||
                                                   std::ranges::count(own, metric->id, &Threshold::metric) > 0)))
            table.apply({option}, settings);
    }
    std::erase_if(settings.thresholds, [&](const Threshold& limit) {
        return std::ranges::any_of(own, [&](const Threshold& one) { return one.replaces(limit); });
    });
    settings.thresholds.insert(settings.thresholds.begin(), own.begin(), own.end());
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
    /// The reference folder, or a subfolder that has a rules file.
    struct Folder {
        std::vector<size_t> files{};   ///< Those that apply in it, from outer to inner.
        Settings settings{};           ///< Before any rule.
        bool filesSplitLayers = false; ///< Their rules then mean `layer` as a filter, whatever the user chooses.

        bool letsRulesChooseLayer(const Pair& pair) const
        {
            return !pair.layer && !settings.allLayers && !filesSplitLayers;
        }
    };

    std::shared_ptr<const OptionTable> table{};
    SettingsLayers layers{};
    std::map<QString, Folder> folders{{QString(), {}}};
    std::vector<NumberedRule> rules{};
    std::vector<RuleMatcher> matchers{}; ///< For each file.
    std::vector<int> firstRules{};       ///< Likewise: the number of its first rule.
    std::vector<Threshold> allThresholds{};

    Settings& general() { return folders.begin()->second.settings; }

    const Folder& folderOf(const QString& place) const
    {
        for (const QString& above : folders.size() > 1 ? foldersAbove(place) : QStringList()) {
            if (const auto found = folders.find(above); found != folders.end())
                return found->second;
        }
        return folders.begin()->second;
    }

    void addFile(size_t number)
    {
        const RulesFile& file = layers.files[number];
        std::vector<size_t> chain = file.content.isRoot ? std::vector<size_t>() : folderOf(file.subfolder).files;
        chain.push_back(number);
        folders[file.subfolder].files = chain;
        matchers.emplace_back(file);
        firstRules.push_back(int(rules.size()));
        for (size_t place = 0; place < file.content.rules.size(); ++place)
            rules.push_back({&file.content.rules[place], number, place});
    }

    void resolve(Folder& folder) const
    {
        folder.settings = layers.defaults;
        applyLayer(layers.preferences, folder.settings, *table);
        for (const size_t file : folder.files) {
            const Options& options = layers.files[file].content.options;
            applyLayer(options, folder.settings, *table);
            placeOtherReferences(options, layers.files[file], folder.settings);
            if (findOption(options, "all-layers") || findOption(options, "layer"))
                folder.filesSplitLayers = folder.settings.allLayers;
        }
        applyLayer(layers.chosen, folder.settings, *table);
    }

    /// A run has one list of metrics. It holds those of every folder, and any that has a limit. But where the user
    /// chose both the metrics and a limit, it is a mistake to leave out one that is on by default.
    void joinMetrics()
    {
        QStringList metrics;
        for (const auto& [subfolder, folder] : folders)
            metrics << folder.settings.metrics;
        Settings chosen;
        if (findOption(layers.chosen, "metrics"))
            table->apply(layers.chosen, chosen);
        const QStringList onByDefault = defaultMetrics(table->registry());
        for (const Threshold& limit : allThresholds) {
            if (!onByDefault.contains(limit.metric) || std::ranges::count(chosen.thresholds, limit) == 0)
                metrics << limit.metric;
        }
        metrics.removeDuplicates();
        for (auto& [subfolder, folder] : folders)
            folder.settings.metrics = metrics;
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
    for (size_t file = 0; file < data->layers.files.size(); ++file)
        data->addFile(file);
    for (auto& [subfolder, folder] : data->folders)
        data->resolve(folder);
    data->general().locked = data->layers.locked;

    std::set<std::tuple<QString, QString, Threshold::Side, double>> seen;
    forEachVariant([&](const Settings& settings) {
        for (const Threshold& limit : settings.thresholds) {
            if (seen.emplace(limit.metric, limit.value, limit.failsWhen, limit.limit).second)
                data->allThresholds.push_back(limit);
        }
    });
    data->joinMetrics();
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
    return inSubfolder({});
}

const Settings& SettingsStack::inSubfolder(const QString& subfolder) const
{
    return data_->folderOf(subfolder).settings;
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
    const Data::Folder& folder = data_->folderOf(pair.placeOrName());
    QString layer = pair.layer.value_or(folder.settings.read.layer.value_or(QString()));
    const bool mayChoose = folder.letsRulesChooseLayer(pair);
    std::vector<int> numbers;
    const auto add = [&](size_t file, const std::vector<int>& places) {
        for (const int place : places)
            numbers.push_back(data_->firstRules[file] + place);
    };
    for (const size_t file : folder.files)
        add(file, data_->matchers[file].byName(pair, layer, mayChoose));
    const auto choosesLayer = [&](int number) { return mayChoose && rules()[number].rule->canChooseLayer(); };
    for (const int number : numbers) {
        if (choosesLayer(number))
            layer = rules()[number].rule->layer().value_or(QString());
    }
    for (const size_t file : folder.files)
        add(file, data_->matchers[file].candidatesFor(layer));
    std::ranges::sort(numbers);
    numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
    std::erase_if(numbers,
                  [&](int number) { return !choosesLayer(number) && !fitsLayer(*rules()[number].rule, layer); });
    return withRules(pair, numbers);
}

Settings SettingsStack::withRules(const Pair& pair, const std::vector<int>& numbers) const
{
    const Data::Folder& folder = data_->folderOf(pair.placeOrName());
    Settings settings = folder.settings;
    const Rule* learned = nullptr;
    for (const int number : numbers) {
        if (size_t(number) >= rules().size()) // Stored results may have been edited.
            continue;
        const Rule& rule = *rules()[number].rule;
        if (rule.isLearned) {
            learned = &rule;
            continue;
        }
        for (const Option& option : rule.options) {
            if (option.name != "layer" || (folder.letsRulesChooseLayer(pair) && rule.canChooseLayer()))
                table().apply({option}, settings);
        }
        placeOtherReferences(rule.options, layers().files[rules()[number].file], settings);
    }
    if (learned)
        applyLearned(learned->options, settings, table());
    settings.rules = numbers;
    settings.locked = lockedFor(settings, general());
    return settings;
}

QStringList SettingsStack::labelsOf(const std::vector<int>& numbers) const
{
    QStringList matches;
    for (const int number : numbers)
        matches << (size_t(number) < rules().size() ? rules()[number].rule->label() : QString());
    return matches;
}

void SettingsStack::forEachVariant(const std::function<void(const Settings&)>& visit) const
{
    for (const auto& [subfolder, folder] : data_->folders)
        visit(folder.settings);
    for (size_t i = 0; i < rules().size(); ++i)
        visit(withRules({.place = layers().files[rules()[i].file].subfolder}, {int(i)}));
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
    PairingOptions options{
        .alignStart = general().alignStart, .allLayers = general().allLayers, .masks = allValuesOf("ignore-mask")};
    options.otherReferences = allValuesOf("also-reference");
    for (const auto& [subfolder, folder] : data_->folders) {
        // Once one folder differs, the later ones are listed too: a subfolder of it may switch back.
        if (folder.settings.allLayers != options.allLayers || !options.allLayersIn.empty())
            options.allLayersIn[subfolder] = folder.settings.allLayers;
    }
    return options;
}

void SettingsStack::check() const
{
    forEachVariant([this](const Settings& settings) { settings.check(registry()); });
}

void SettingsStack::checkOnThisMachine() const
{
    forEachVariant(&Settings::checkColorSpaces);
    forEachVariant(checkOtherReferences);
}

} // namespace flipside
