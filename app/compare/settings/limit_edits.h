#pragma once

#include "app/compare/settings/settings_stack.h"
#include "app/io/write/outputs.h"

// Changing limits, ignored regions and masks. The changes go into the content of a rules file, and no other layer.
namespace flipside {

/// What an edit is for: all pairs of a reference, or one of them.
struct EditScope {
    QString reference;
    std::optional<Pair> pair{};
};

/// The settings that hold there.
Settings settingsIn(const EditScope& scope, const SettingsStack& settings);
/// Those that would hold there if it said nothing itself. Its edits can change these limits, but not remove them.
Settings inheritedIn(const EditScope& scope, const SettingsStack& settings);

/// Gives the scope the limits, the regions and the mask of `wanted`.
SettingsStack withLimits(const SettingsStack& settings, const EditScope& scope, const Settings& wanted);

/// `settings` with the limits and the regions that they had in an earlier state. What is saved stays saved.
SettingsStack withLimitsOf(const SettingsLayers& earlier, const SettingsStack& settings);

/// Whether a limit or a region was given as an option, and so is in no file.
bool hasChosenLimits(const SettingsStack& settings);
/// The paths of those with edits that are not saved.
QStringList editedFiles(const SettingsStack& settings);
/// Those of them that have changed on disk too.
QStringList editedOnBothSides(const SettingsStack& settings);

/// Writes the files that were edited, and returns the settings with those marked as saved. Throws Error.
SettingsStack saveEdits(const SettingsStack& settings, const Outputs& outputs);

} // namespace flipside
