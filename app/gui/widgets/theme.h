#pragma once

#include <QColor>
#include <QIcon>

/// Neutral greys, so that nothing around a render tints how it is seen.
namespace flipside::gui::theme {

inline const QColor text(0xE4E4E4);
inline const QColor dimText(0xA4A4A4);
inline const QColor accent(0x56B4E9);
inline const QColor good(0x62C98A);
inline const QColor warning(0xF2B04C);
inline const QColor error(0xFF7B72);
inline const QColor quiet(0x6A6A6A); ///< For a bar that needs no attention.

/// Every gap is a multiple of this.
constexpr int unit = 4;

void apply();

QIcon icon(const QString& name);

} // namespace flipside::gui::theme
