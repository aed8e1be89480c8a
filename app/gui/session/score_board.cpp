#include "app/gui/session/score_board.h"

namespace flipside::gui {
namespace {

QStringList identityOf(const Pair& pair)
{
    return {pair.reference, pair.test, pair.layer.value_or(QString()), pair.layer ? "layer" : ""};
}

} // namespace

bool areSamePairs(const std::vector<Pair>& a, const std::vector<Pair>& b)
{
    return std::ranges::equal(a, b, {}, identityOf, identityOf);
}

void ScoreBoard::replace(std::vector<Entry> entries)
{
    entries_ = std::move(entries);
    indexOfFiles_.clear();
    for (size_t index = 0; index < entries_.size(); ++index)
        indexOfFiles_[entries_[index].ticket.files] = int(index);
}

void ScoreBoard::reset(const Opened& opened)
{
    std::vector<Entry> entries(opened.snapshot.pairing.pairs.size());
    for (size_t i = 0; i < entries.size(); ++i) {
        entries[i].ticket.files = ++lastNumber_;
        if (opened.stored.empty())
            entries[i].stamps = opened.snapshot.stamps[i];
        else // A shard's pairs have their numbers in the whole run.
            entries[i].result.emplace(opened.stored[i]).pair = opened.snapshot.pairing.pairs[i];
    }
    replace(std::move(entries));
    setFingerprints(opened.snapshot.fingerprints.ofPairs);
}

void ScoreBoard::follow(const std::vector<Pair>& before, const Snapshot& snapshot, bool looksBack)
{
    QHash<QStringList, int> indexBefore;
    for (const Pair& pair : before)
        indexBefore[identityOf(pair)] = pair.index;
    std::vector<Entry> entries;
    for (const Pair& pair : snapshot.pairing.pairs) {
        const auto found = indexBefore.constFind(identityOf(pair));
        Entry& entry = entries.emplace_back(found == indexBefore.cend() ? Entry() : entries_[*found]);
        entry.isBeingWritten = found == indexBefore.cend() || entry.stamps != snapshot.stamps[pair.index];
        entry.stamps = snapshot.stamps[pair.index];
        if (entry.isBeingWritten)
            entry.ticket.files = ++lastNumber_;
        if (entry.result)
            entry.result->pair = pair;
        if (entry.result && !entry.result->otherReference.isEmpty())
            entry.result->pair.reference = entry.result->otherReference;
    }
    for (const Pair& pair : snapshot.pairing.pairs) {
        if (looksBack && pair.previous && entries[pair.previous->index].isBeingWritten)
            entries[pair.index].ticket.files = ++lastNumber_;
    }
    replace(std::move(entries));
    setFingerprints(snapshot.fingerprints.ofPairs);
}

bool ScoreBoard::isSettledAt(const Snapshot& snapshot) const
{
    return !isAnyBeingWritten() && std::ranges::equal(snapshot.stamps, entries_, {}, {}, &Entry::stamps) &&
           std::ranges::equal(snapshot.fingerprints.ofPairs, entries_, {}, {}, &Entry::fingerprint);
}

bool ScoreBoard::setFingerprints(const QStringList& fingerprints)
{
    const quint64 number = ++lastNumber_;
    bool hasChanged = false;
    for (qsizetype i = 0; i < fingerprints.size(); ++i) {
        if (std::exchange(entries_[i].fingerprint, fingerprints[i]) != fingerprints[i]) {
            entries_[i].ticket.settings = number;
            hasChanged = true;
        }
    }
    return hasChanged;
}

void ScoreBoard::outdateAll()
{
    ++lastNumber_;
    for (Entry& entry : entries_) {
        entry.ticket.settings = lastNumber_;
        entry.isBeingWritten = false;
    }
}

int ScoreBoard::store(Ticket ticket, const PairResult& result, const Glance& glance)
{
    const int index = indexOfFiles_.value(ticket.files, -1);
    if (index < 0 || entries_[index].ticket != ticket || entries_[index].scored == ticket)
        return -1;
    Entry& entry = entries_[index];
    entry.scored = ticket;
    entry.result = result;
    entry.glance = glance;
    return index;
}

void ScoreBoard::changeResults(const std::function<void(PairResult&)>& change)
{
    for (Entry& entry : entries_) {
        if (entry.result)
            change(*entry.result);
    }
}

} // namespace flipside::gui
