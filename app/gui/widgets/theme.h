#pragma once

#include <QColor>
#include <QIcon>

/// Neutral greys, so that nothing around a render tints how it is seen.
namespace flipside::gui::theme {

inline const QColor text(0xE4E4E4);
inline const QColor dimText(0x9E9E9E);
inline const QColor accent(0x56B4E9);
inline const QColor good(0x62C98A);
inline const QColor warning(0xF2B04C);
inline const QColor error(0xFF7B72);

void apply();

QIcon icon(const QString& name);

} // namespace flipside::gui::theme
