#pragma once

#include "app/compare/settings/settings_stack.h"

// --also-reference: a test may pass against a reference of its name in any of several folders.
namespace flipside {

/// The pair again for each other folder that has such a reference, in their order.
std::vector<Pair> withOtherReferences(const Pair& pair, const Settings& settings);

/// Those of every pair, which no output may replace.
QStringList filesOfOtherReferences(const std::vector<Pair>& pairs, const SettingsStack& settings);

/// Changes with those references, and with all that decides among them. Empty if there are none.
QString digestOfOtherReferences(const Settings& settings, const Pair& pair);

/// Throws Error for a folder that is not there.
void checkOtherReferences(const Settings& settings);

} // namespace flipside
