#pragma once

#include "app/batch/run.h"
#include "app/compare/engine.h"

#include <QTemporaryDir>

#include <set>

namespace flipside {

/// Copies of the files of the worst pairs so far. Which pairs get pictures is known only at the end of a run, and by
/// then a renderer may have rewritten them. Thread-safe.
class KeptInputs {
public:
    explicit KeptInputs(int count) : count_(size_t(count)) {}

    /// Keeps the pair's files if it is among the worst. Returns false if it is, but they could not be copied as they
    /// were scored.
    bool offer(int index, Urgency urgency, const Comparison& comparison);

    /// The pair with the paths of its copies, or with its own if it has none.
    Pair pairOf(int index, Pair pair) const;

private:
    using Copy = std::shared_ptr<const QString>; ///< The file goes with its last owner.

    struct Entry {
        Urgency urgency;
        int index;
        std::array<Copy, 2> copies;

        bool operator<(const Entry& other) const
        {
            return std::tie(urgency, other.index) < std::tie(other.urgency, index);
        }
    };

    Copy copy(const QString& path, const QByteArray& digest);

    const size_t count_;
    mutable std::mutex mutex_;
    std::optional<QTemporaryDir> folder_;
    std::set<Entry> worst_;
    std::map<QByteArray, std::weak_ptr<const QString>> copies_;
};

} // namespace flipside
