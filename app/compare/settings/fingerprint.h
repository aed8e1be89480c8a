#pragma once

#include "app/compare/settings/settings_stack.h"

namespace flipside {

/// By option, the digests of the files that it made a run load.
using LoadedContent = QMap<QString, QStringList>;

/// Says whether scores still hold, for `--resume`, `merge` and the window alike.
struct Fingerprints {
    /// For each pair: changes with every option that changes its scores, and with the content of every file that one
    /// of them names or loads. It leaves out the pair's own files.
    QStringList ofPairs{};
    LoadedContent loaded{};
};

Fingerprints fingerprintsOf(const SettingsStack& settings, const std::vector<Pair>& pairs);

/// A digest of the options that have this effect.
QString digestOfOptions(const Settings& settings, OptionInfo::Effect effect, const OptionTable& table);

/// A short digest, in hexadecimal.
QString hashOf(const QStringList& parts);

} // namespace flipside
