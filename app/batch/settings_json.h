#pragma once

#include "app/compare/settings/fingerprint.h"

#include <QJsonObject>

// The `settings` of docs/json.md.
namespace flipside {

/// A field for each option.
QJsonObject toJson(const Settings& settings, const OptionTable& table);
/// The options that have such a field. Their values are not checked.
Options optionsFromJson(const QJsonObject& json, const OptionTable& table);

/// The general settings as above, with the rules and the layers.
QJsonObject toJson(const SettingsStack& settings, const LoadedContent& loaded);
/// Throws Error for a metric that is not loaded, or a bad value.
SettingsStack settingsFromJson(const QJsonObject& json, const MetricRegistry& registry);
LoadedContent loadedContentFromJson(const QJsonObject& json, const OptionTable& table);

/// The names of the fields in which two runs' settings differ. Where their rules files were does not count.
QStringList differingFields(const QJsonObject& first, const QJsonObject& second);

} // namespace flipside
