#pragma once

#include "app/compare/pair_result.h"
#include "app/compare/settings/rules_file.h"

namespace flipside {

/// Where settings come from. Each layer overrides those before it, and the files' matching rules override them all.
struct SettingsLayers {
    Settings defaults{};
    Options preferences{};
    std::vector<RulesFile> files{};     ///< From outer to inner.
    Options chosen{};                   ///< By the user, for this comparison.
    QMap<QString, Parameters> locked{}; ///< What Engine::lockedParameters() found.

    bool operator==(const SettingsLayers&) const = default;
};

/// Gives each pair its settings. It never changes, and is cheap to copy.
class SettingsStack {
public:
    /// Of a run that has no settings. Only layers() and general() may be called.
    SettingsStack();
    /// Throws Error for an option that is unknown or has a bad value.
    SettingsStack(const MetricRegistry& registry, SettingsLayers layers);
    /// Flipside's defaults, and what the user chose.
    static SettingsStack of(const MetricRegistry& registry, const Options& chosen = {});

    /// Another stack, with these layers changed. Throws likewise.
    [[nodiscard]] SettingsStack edited(const std::function<void(SettingsLayers&)>& edit) const;
    /// Likewise, with these options put among the chosen ones.
    [[nodiscard]] SettingsStack withChosen(const Options& options) const;

    const OptionTable& table() const;
    const MetricRegistry& registry() const { return table().registry(); }
    const SettingsLayers& layers() const;

    /// Of a pair that no rule matches, and that is in no subfolder with a rules file.
    const Settings& general() const;
    /// Likewise for a pair in one of the files' subfolders.
    const Settings& inSubfolder(const QString& subfolder) const;
    Settings forPair(const Pair& pair) const;
    /// With the rules that a result says were applied.
    Settings forResult(const PairResult& result) const { return withRules(result.pair, result.rules); }
    Settings withRules(const Pair& pair, const std::vector<int>& numbers) const;
    bool hasLimit(const PairResult& result) const { return !forResult(result).thresholds.empty(); }

    /// A rule, with the place of its file among the layers' and its own place in that file.
    struct NumberedRule {
        const Rule* rule;
        size_t file;
        size_t place;
    };
    /// Of all files in their order. Settings::rules counts these.
    const std::vector<NumberedRule>& rules() const;
    QStringList labelsOf(const std::vector<int>& numbers) const;

    /// The first metric, which ranks the pairs and is pictured in reports.
    const MetricInfo& leadMetric() const { return general().leadMetric(registry()); }
    /// The general ones, and then those that only some pairs have.
    const std::vector<Threshold>& allThresholds() const;
    /// Every value that an option has in any layer or rule.
    QStringList allValuesOf(const QString& name) const;
    /// The rules files, and the files that options name.
    QStringList inputFiles() const;
    PairingOptions pairing() const;

    /// Throws Error as Settings::check() does, for whatever a pair could get.
    void check() const;
    /// Likewise for what needs this machine's files: the colour spaces, and the folders of other references.
    void checkOnThisMachine() const;

private:
    struct Data;

    SettingsStack(std::shared_ptr<const OptionTable> table, SettingsLayers layers);
    void forEachVariant(const std::function<void(const Settings&)>& visit) const;

    std::shared_ptr<const Data> data_;
};

} // namespace flipside
