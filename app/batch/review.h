#pragma once

#include "app/compare/pair_result.h"

#include <QJsonObject>

namespace flipside {

enum class Mark { None, Fine, NeedsWork };

/// Words pinned to a pixel, with the view in which they were written.
struct ReviewNote {
    QPoint pixel{};
    QString text{};
    double exposure = 0;
    std::optional<QString> layer{};
    int viewMode = 0;
    double zoom = 0; ///< 0 fits the image.

    bool operator==(const ReviewNote&) const = default;
};

struct PairReview {
    Mark mark = Mark::None;
    QStringList digests{}; ///< Of the files, when it was last marked or noted.
    std::vector<ReviewNote> notes{};

    bool isEmpty() const { return mark == Mark::None && notes.empty(); }
    bool isOutdatedBy(const PairResult& result) const { return !isEmpty() && result.digests != digests; }

    QJsonObject toJson() const;
    static PairReview fromJson(const QJsonObject& json);
    bool operator==(const PairReview&) const = default;
};

/// A mark in words. Empty for none.
Text wordsFor(Mark mark);

/// A person's marks and notes on pairs, which are known by their test's whole path and their layer.
class Review {
public:
    /// Throws an Error that names the file.
    static Review read(const QString& path);
    QByteArray text() const;

    bool isEmpty() const { return pairs_.empty(); }
    PairReview of(const Pair& pair) const;
    void set(const Pair& pair, const PairReview& review);
    /// What it says of these pairs' files, whichever layers it is about.
    Review ofFiles(const std::vector<Pair>& pairs) const;
    /// The names of the pairs whose file needs work in any layer, or as a whole. Their paths may differ as for
    /// takeIn().
    QStringList namesNeedingWork(const std::vector<Pair>& pairs) const;

    /// Takes in what another review says of these pairs, though it was made where they had other paths. Its marks win,
    /// and its notes are added. Returns how many pairs that was.
    int takeIn(const Review& other, const std::vector<Pair>& pairs);

private:
    using Key = std::pair<QString, QString>;
    static Key keyOf(const Pair& pair);

    std::map<Key, PairReview> pairs_;
};

} // namespace flipside
