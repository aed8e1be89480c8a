#pragma once

#include "app/batch/verdict.h"
#include "app/gui/session/opening.h"

#include <QImage>

namespace flipside::gui {

/// Says which files and settings a result is of, so that a stale one is known on delivery.
struct Ticket {
    quint64 files = 0;
    quint64 settings = 0;
    quint64 layer = 0; ///< Not 0 for a layer that is only looked at.

    bool operator==(const Ticket&) const = default;
};

/// What is kept of a pair's pixels, for its row in the list.
struct Glance {
    QImage thumbnail{};
    Visibility visibility = Visibility::Unknown;
};

/// The latest that is known of a pair.
struct Entry {
    std::array<FileStamp, 2> stamps{};
    QString fingerprint{};
    Ticket ticket{}; ///< Changes with those two.
    bool isBeingWritten = false;
    Ticket scored{};
    std::optional<PairResult> result{}; ///< Kept on show while it is being replaced.
    Glance glance{};
};

/// An entry for each pair, and which of their results still hold.
class ScoreBoard {
public:
    void reset(const Opened& opened);
    /// Keeps the entries of the pairs that are still there. A changed file counts as written once two snapshots in a
    /// row agree about it. With `looksBack`, a change also outdates the frame after.
    void follow(const std::vector<Pair>& before, const Snapshot& snapshot, bool looksBack);
    /// Whether follow() would change nothing, given the same pairs.
    bool isSettledAt(const Snapshot& snapshot) const;
    /// Returns whether any result went stale.
    bool setFingerprints(const QStringList& fingerprints);
    /// Every result goes stale, and every file counts as written.
    void outdateAll();

    const std::vector<Entry>& entries() const { return entries_; }
    bool isAnyBeingWritten() const { return std::ranges::any_of(entries_, &Entry::isBeingWritten); }
    /// Returns the pair's index, or -1 if the result is stale or is there already.
    int store(Ticket ticket, const PairResult& result, const Glance& glance);
    void changeResults(const std::function<void(PairResult&)>& change);

private:
    void replace(std::vector<Entry> entries);

    std::vector<Entry> entries_;
    QHash<quint64, int> indexOfFiles_;
    quint64 lastNumber_ = 0;
};

/// Whether two lists have the same files and layers in the same order.
bool areSamePairs(const std::vector<Pair>& a, const std::vector<Pair>& b);

} // namespace flipside::gui
