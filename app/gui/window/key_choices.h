#pragma once

#include <QKeySequence>
#include <QMap>

namespace flipside::gui {

/// By the id of a command. A command with an empty list has no key.
using KeyMap = QMap<QString, QList<QKeySequence>>;

/// Which keys the user wants: a preset, and their own changes to it.
struct KeyChoices {
    enum class Preset { Flipside, RvAndNuke };

    Preset preset = Preset::Flipside;
    KeyMap own{};

    /// The preset replaces the defaults, and the user's own replace both. Each takes its keys away from the commands
    /// that had them, so no key ever has two.
    KeyMap appliedTo(KeyMap defaults) const;
    /// Takes the keys away from the user's other choices too.
    void assign(const QString& command, const QList<QKeySequence>& keys);

    bool operator==(const KeyChoices&) const = default;
};

/// The names of KeyChoices::Preset's values, in their order.
inline const QStringList keyPresetNames{"flipside", "rv-nuke"};

/// From Qt's portable spellings. Those that name no key are left out.
QList<QKeySequence> keysNamed(const QStringList& names);
/// For people.
QString keysInWords(const QList<QKeySequence>& keys);

} // namespace flipside::gui
