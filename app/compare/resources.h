#pragma once

#include "app/compare/pairing/pairing.h"

namespace flipside {

/// The bundled reference and test sequences.
Inputs sampleInputs();

/// The codes of the languages that Flipside speaks, English first.
inline const QStringList languageCodes{"en", "de", "ja"};

/// Loads Flipside's and Qt's catalogues for a language, or for the system's if `code` is empty, in place of any loaded
/// before. Returns the language in use.
QString installTranslations(const QString& code);

/// In the tarball, lets fontconfig work on a host that has no settings for it, and keeps Qt from the plugins of another
/// Qt that the environment names. Call it before the application is made.
void useBundledFiles();
/// The tarball's, for a host that has none.
QStringList bundledFonts();

/// Where something about a reference is kept for the user, outside their own folders: below $XDG_STATE_HOME/flipside.
QString statePathFor(const QString& kind, const QString& reference);

} // namespace flipside
