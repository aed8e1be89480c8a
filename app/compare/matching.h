#pragma once

#include <QStringList>

#include <vector>

namespace flipside {

/// Two relative paths that belong together, or one that has no partner.
struct Match {
    QString reference{};
    QString test{};
    QStringList rivals{}; ///< The files of an ambiguous match.
    QString position{};   ///< A path that sorts where this belongs among the references.
};

/// Matches by path; then ignoring case, extension and padding; then by frame number. Every file is in one match.
std::vector<Match> matchFiles(const QStringList& references, const QStringList& tests, bool alignStart);

/// Finds each test's reference by the same rules, but as if it were the only test. There is one match for each test.
std::vector<Match> matchEach(const QStringList& references, const QStringList& tests);

} // namespace flipside
