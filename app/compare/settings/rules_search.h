#pragma once

#include "app/compare/settings/settings_stack.h"

// Finding the rules files of a comparison.
namespace flipside {

/// Where the rules of a reference folder, pattern or file are, whether or not they exist.
QString rulesPathFor(const QString& reference);

/// `settings` with the rules of these inputs in place of any that they had, and checked. The rules are the file that is
/// `named` or, if that is empty, those above, among and below the references. Images in memory have no reference path,
/// and so no rules of their own. Throws Error.
SettingsStack withRulesOf(const SettingsStack& settings, const Inputs& inputs, const QString& named = {});

/// Likewise, for settings that have had these inputs' rules. A file with unsaved edits stays as it is.
SettingsStack withRulesReadAgain(const SettingsStack& settings, const Inputs& inputs);

/// Puts a file at its place from outer to inner, or in place of the one with its path.
RulesFile& putRulesFile(std::vector<RulesFile>& files, const RulesFile& file);

} // namespace flipside
