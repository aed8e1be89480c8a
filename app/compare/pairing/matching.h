#pragma once

#include <QStringList>

#include <vector>

namespace flipside {

/// Two relative paths that belong together, or one that has no partner.
struct Match {
    /// What paired them.
    enum class Rule { Name, Tokens, Frame };

    QString reference{};
    QString test{};
    QStringList rivals{}; ///< The files of an ambiguous match.
    QString position{};   ///< A path that sorts where this belongs among the references.
    Rule rule = Rule::Name;
};

/// Matches by the rules of docs/files.md. Every file is in one match.
std::vector<Match> matchFiles(const QStringList& references, const QStringList& tests, bool alignStart);

/// The same for tests that were named one by one: several may share a reference, and a reference needs no test. There
/// is one match for each test, in their order.
std::vector<Match> matchEach(const QStringList& references, const QStringList& tests);

} // namespace flipside
