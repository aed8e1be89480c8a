#pragma once

#include "app/compare/settings/settings_stack.h"

// Finding the rules files of a comparison.
namespace flipside {

/// Where the rules of a reference folder, pattern or file are, whether or not they exist.
QString rulesPathFor(const QString& reference);

/// The rules of a folder above the reference's, which do not apply to it. Empty if there are none.
QString rulesAbove(const QString& reference);

/// Reads the file that is `named` or, if that is empty, the reference's. Throws Error.
std::vector<RulesFile> findRules(const Inputs& inputs, const QString& named, const OptionTable& table);

/// `settings` with the rules of these inputs in place of any that they had, and checked. Throws Error.
SettingsStack withRulesOf(const SettingsStack& settings, const Inputs& inputs, const QString& named = {});

/// Likewise, for settings that have had these inputs' rules. A file with unsaved edits stays as it is.
SettingsStack withRulesReadAgain(const SettingsStack& settings, const Inputs& inputs);

} // namespace flipside
