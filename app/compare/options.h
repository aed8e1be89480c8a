#pragma once

#include "app/compare/settings.h"

// The settings by their long names. The command line and the rules file both come from this one list.
namespace flipside {

struct OptionInfo {
    enum class Form {
        Flag,     ///< Its value is "true" or "false".
        Single,   ///< It has `count` values.
        Path,     ///< One value, which a rules file gives relative to itself.
        Repeated, ///< It has any number of values.
    };

    QString name;
    QString group;
    Form form;
    QString type;
    QString help;
    std::function<void(Settings&, const QStringList&)> set; ///< Throws Error.
    std::function<QStringList(const Settings&)> get;
    bool isForWholeRun = false; ///< No rule can set it.
    int count = 1;
    QString shortName{};
};

std::vector<OptionInfo> settingOptions(const MetricRegistry& registry);

/// Throws Error for a bad value or an unknown name.
void applyOptions(const Options& options, Settings& settings, const MetricRegistry& registry);

/// The options that turn `base` into `settings`.
Options optionsBetween(const Settings& base, const Settings& settings, const MetricRegistry& registry);

QStringList valuesOf(const Options& options, const QString& name);

/// A parameter's long option, without the dashes.
inline QString optionName(const MetricInfo& metric, const ParameterInfo& parameter)
{
    return QString(metric.id + u'-' + parameter.key).replace(u'_', u'-');
}

} // namespace flipside
