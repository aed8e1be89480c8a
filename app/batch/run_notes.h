#pragma once

#include "app/compare/settings/settings_stack.h"

// What there is to say about a comparison before any pair is scored.
namespace flipside {

/// On limits and rules that are unlikely to do what was meant.
std::vector<Warning> notesOnSettings(const SettingsStack& settings);

/// Those, and the notes on the pairing and on how the rules fit it. One may be `run-failed`.
std::vector<Warning> notesOnRun(const SettingsStack& settings, const Inputs& inputs, const Pairing& pairing);

} // namespace flipside
