#pragma once

#include "app/compare/settings/settings.h"

#include <QDir>
#include <QHash>

// The table of options. The flags, the keys of flipside.toml, Python's keywords, the JSON, the fingerprint, the
// window's panel and the reports' facts all come from it. option_rows.cpp has its rows.
namespace flipside {

/// An option by its long name, with its values as the command line spells them.
struct Option {
    QString name{};
    QStringList values{}; ///< None unsets it, or empties its list.

    bool operator==(const Option&) const = default;
};

using Options = std::vector<Option>;

/// Null if it is not among them.
const Option* findOption(const Options& options, const QString& name);
QStringList valuesOf(const Options& options, const QString& name);
/// In place of the option of that name, if there is one.
void putOption(Options& options, const Option& option);
void removeOption(Options& options, const QString& name);

/// What an option's values look like, and how they reach Settings.
struct OptionType {
    enum class Form {
        Flag,     ///< Its value is "true" or "false".
        Single,   ///< It has `count` values.
        Path,     ///< It names a file, which a rules file gives relative to itself.
        Repeated, ///< It has any number of values.
    };

    Form form = Form::Single;
    QString placeholder{}; ///< For its values, in the help.
    int count = 1;
    std::vector<NamedValue> choices{};
    bool isColorSpace = false;
    /// Set for a flag that is neither on nor off unless it is given. This is the help of its twin, --no-NAME.
    QString helpForOff{};
    bool namesFolders = false;                                ///< Each value is a path, as that of Form::Path is.
    std::function<void(Settings&, const QStringList&)> set{}; ///< Throws Error.
    std::function<QStringList(const Settings&)> get{};

    /// The values, with the paths among them taken from a folder on.
    QStringList resolved(QStringList values, const QDir& folder) const;
};

struct OptionInfo {
    /// What has to be done again when it changes.
    enum class Effect { Verdict, Score };
    /// The least that it can be set for.
    enum class Scope { Pair, Folder, Run };

    QString name{};
    QString shortName{};
    QString group{}; ///< Its heading in the help.
    OptionType type{};
    QString help{};
    Text label{};   ///< In the window and the reports.
    Text tooltip{}; ///< Of its control in the window's Parameters panel. Flags, choices and colour spaces get one.
    Effect effect = Effect::Score;
    Scope scope = Scope::Pair;
    bool isRemembered = false;          ///< The window keeps it among the preferences.
    const MetricInfo* metric = nullptr; ///< Set for a plugin's parameter, with the next.
    const ParameterInfo* parameter = nullptr;
    /// A digest of the files that it makes a pair load, or an empty string. Throws Error.
    std::function<QString(const Settings&, const Pair&)> loadedContent{};
};

class OptionTable {
public:
    explicit OptionTable(const MetricRegistry& registry);

    const MetricRegistry& registry() const { return registry_; }
    /// Flipside's own, and then the plugins' parameters.
    const std::vector<OptionInfo>& rows() const { return rows_; }
    /// By its long or its short name. Null if there is none.
    const OptionInfo* find(const QString& name) const;
    /// Throws Error if there is none.
    const OptionInfo& operator[](const QString& name) const;

    /// Throws Error for a bad value or an unknown name.
    void apply(const Options& options, Settings& settings) const;
    /// The options that turn `base` into `settings`.
    Options between(const Settings& base, const Settings& settings) const;

private:
    const MetricRegistry& registry_;
    std::vector<OptionInfo> rows_;
    QHash<QString, size_t> places_;
};

std::vector<OptionInfo> optionRows(const MetricRegistry& registry);

/// A parameter's long option, without the dashes.
inline QString optionName(const MetricInfo& metric, const ParameterInfo& parameter)
{
    return QString(metric.id + u'-' + parameter.key).replace(u'_', u'-');
}

/// Unset is each file's default layer.
inline Option layerOption(const std::optional<QString>& layer)
{
    return {"layer", layer ? QStringList(*layer) : QStringList()};
}

inline Option flagOption(const QString& name, bool isOn)
{
    return {name, {isOn ? "true" : "false"}};
}

/// A parameter's value as an option's. Null, which is automatic, gives none.
QStringList optionValues(const QVariant& parameter);

} // namespace flipside
