#pragma once

#include <QStringList>

#include <optional>
#include <vector>

namespace flipside {

/// The images that a pattern such as `shot.####.exr` or `*-expected.png` stands for.
struct PatternFiles {
    QString folder;        ///< The pattern up to its first part with a wildcard. Empty for the current folder.
    QStringList files{};   ///< Below that folder, in natural order.
    QStringList matched{}; ///< For each file, what the wildcards stood for.
    QStringList unread{};  ///< Images and movies of kinds that are not read.
    int wildcards = 0;
};

/// Unset if the path exists, or if no image matches it.
std::optional<PatternFiles> expandPattern(const QString& path);

/// Whether a pattern would stand for the file at this path below its folder, if there were one.
bool fitsPattern(const QString& relative, const QString& pattern, const PatternFiles& found);

/// The pattern of the sequence that a file is a frame of. Empty if it has no number, or is the only frame.
QString sequenceOf(const QString& path);

/// Whether a path names a file or a folder, or is a pattern that matches.
bool inputExists(const QString& path);

/// The two patterns that a shell seems to have expanded into these arguments, if it did.
std::optional<std::pair<QString, QString>> guessExpandedPatterns(const QStringList& paths);

/// As one word for a POSIX shell.
QString shellQuoted(const QString& text);

} // namespace flipside
