#pragma once

#include "metrics/api/text.h"
#include "metrics/system/parallel.h"

#include <QStringList>

namespace flipside {

/// A folder that holds a file of this name is Flipside's own output, and scans pass over it.
inline constexpr char outputMarker[] = ".flipside-output"; // NOLINT(modernize-avoid-c-arrays)

inline constexpr char rulesFileName[] = "flipside.toml"; // NOLINT(modernize-avoid-c-arrays)

/// Paths are relative, and in natural order.
struct Listing {
    QStringList files;
    QStringList unread;     ///< Images and movies of kinds that are not read.
    QStringList others;     ///< The files that are neither by their extensions.
    QStringList rulesFiles; ///< In subfolders, and in no order.

    std::vector<std::pair<QString, Text>> unreadable; ///< Folders, with the cause.
};

/// The images below `root`, but not those below the `excluded` folders. Links are followed unless they loop.
Listing listImages(const QString& root, const QStringList& excluded = {}, const Execution& execution = {});

/// Only Listing::rulesFiles, which is quicker.
QStringList listRulesFiles(const QString& root, const QStringList& excluded);

/// The folders that a relative path lies in, the innermost first, each with its slash.
QStringList foldersAbove(const QString& path);

/// The path without an image's extension.
QString withoutExtension(const QString& path);

/// Whether a file in a folder may be a stray source file, and so needs a reason to take part.
bool isOptional(const QString& path);

} // namespace flipside
