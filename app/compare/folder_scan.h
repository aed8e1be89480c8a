#pragma once

#include "metrics/api/text.h"
#include "metrics/system/parallel.h"

#include <QStringList>

namespace flipside {

/// A folder that holds a file of this name is Flipside's own output, and scans pass over it.
inline constexpr char outputMarker[] = ".flipside-output"; // NOLINT(modernize-avoid-c-arrays)

struct Listing {
    QStringList files; ///< Relative, in natural order.

    std::vector<std::pair<QString, Text>> unreadable; ///< Relative folders, with the cause.
};

/// The images below `root`, but not those below the `excluded` folders. Links are followed unless they loop.
Listing listImages(const QString& root, const QStringList& excluded = {}, const Execution& execution = {});

/// The path without an image's extension.
QString withoutExtension(const QString& path);

} // namespace flipside
