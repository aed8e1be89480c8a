#include "app/gui/window/key_choices.h"

namespace flipside::gui {
namespace {

KeyMap keysOf(KeyChoices::Preset preset)
{
    if (preset == KeyChoices::Preset::Flipside)
        return {};
    return {{"go.previousFrame", keysNamed({"Left", ","})},
            {"go.nextFrame", keysNamed({"Right", "."})},
            {"display.red", keysNamed({"R"})},
            {"display.green", keysNamed({"G"})},
            {"display.blue", keysNamed({"B"})},
            {"display.alpha", keysNamed({"A"})},
            // These give way to those.
            {"display.previousLayer", keysNamed({"PgUp"})},
            {"display.nextLayer", keysNamed({"PgDown"})},
            {"display.reset", keysNamed({"Shift+R"})},
            {"display.moreGamma", keysNamed({"Ctrl+G"})},
            {"view.flipBook", keysNamed({"Shift+B"})},
            {"view.alternate", keysNamed({"Shift+X"})}};
}

void give(KeyMap& map, const QString& command, const QList<QKeySequence>& keys)
{
    for (QList<QKeySequence>& others : map)
        others.removeIf([&](const QKeySequence& key) { return keys.contains(key); });
    map[command] = keys;
}

} // namespace

KeyMap KeyChoices::appliedTo(KeyMap defaults) const
{
    for (const KeyMap& layer : {keysOf(preset), own}) {
        for (auto entry = layer.begin(); entry != layer.end(); ++entry)
            give(defaults, entry.key(), entry.value());
    }
    return defaults;
}

void KeyChoices::assign(const QString& command, const QList<QKeySequence>& keys)
{
    give(own, command, keys);
}

QList<QKeySequence> keysNamed(const QStringList& names)
{
    QList<QKeySequence> keys;
    for (const QString& name : names) {
        const QKeySequence key(name, QKeySequence::PortableText);
        if (key.count() == 1 && key[0].key() != Qt::Key_unknown && !keys.contains(key))
            keys << key;
    }
    return keys;
}

QString keysInWords(const QList<QKeySequence>& keys)
{
    QStringList words;
    for (const QKeySequence& key : keys)
        words << key.toString(QKeySequence::NativeText);
    return words.join("   ");
}

} // namespace flipside::gui
