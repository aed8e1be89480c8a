#pragma once

#include <QHash>
#include <QStringList>

#include <set>
#include <vector>

// The globs of rules, and of `approve --only`.
namespace flipside {

/// `*` is any text, slashes too; `?` is one character; and `[a-c]` or `[!a-c]` is one of a set.
bool fitsGlob(QStringView text, QStringView glob);
/// A glob that fits only this text.
QString globFor(const QString& text);

/// A glob on pairs' names. Those end in " [layer]" where each layer is a pair, which looks like a set.
class NameGlob {
public:
    explicit NameGlob(const QString& glob);

    /// A name always fits itself.
    bool fits(const QString& name) const;
    bool fitsAny(const QStringList& names) const;

    /// What is in a last bracket that could be meant either way, as in `*[depth]`. Empty if there is no such bracket.
    const QString& doubtfulBracket() const { return doubtfulBracket_; }
    /// Whether the last bracket holds a word, and so is a layer's name and no set.
    bool endsInWord() const { return endsInWord_; }

private:
    QString glob_;
    QString withLayer_; ///< The glob with its last bracket as text, if that could be a layer.
    QString doubtfulBracket_;
    bool endsInWord_ = false;
};

/// Finds the few globs among many that may fit a text, in a time that does not grow with their number.
class GlobIndex {
public:
    explicit GlobIndex(const QStringList& globs = {});

    /// Adds the places of those that may fit, in any order and perhaps twice.
    void addCandidates(const QString& text, std::vector<int>& places) const;

private:
    QHash<QString, std::vector<int>> byPiece_; ///< Each glob is under a piece of text that all its matches contain.
    std::set<qsizetype> pieceLengths_;
    std::vector<int> withoutPiece_;
};

} // namespace flipside
