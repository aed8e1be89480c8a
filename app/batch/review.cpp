#include "app/batch/review.h"

#include "app/batch/results_json.h"
#include "app/io/file_errors.h"
#include "app/io/file_stamp.h"
#include "app/io/write/outputs.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QSet>

namespace flipside {
namespace {

constexpr int reviewVersion = 1;
const QStringList markNames{"", "fine", "needs-work"};

/// Its last part, its last two parts, and so on.
QStringList tailsOf(const QString& path)
{
    QStringList tails;
    for (qsizetype slash = path.size(); slash > 0;) {
        slash = path.lastIndexOf(u'/', slash - 1);
        tails << path.sliced(slash + 1);
    }
    return tails;
}

} // namespace

Text wordsFor(Mark mark)
{
    return std::array{Text(), Text("Review", "Fine"), Text("Review", "Needs work")}[size_t(mark)];
}

QJsonObject PairReview::toJson() const
{
    QJsonArray list;
    for (const ReviewNote& note : notes)
        list << QJsonObject{{"x", note.pixel.x()},
                            {"y", note.pixel.y()},
                            {"text", note.text},
                            {"exposure", note.exposure},
                            {"layer", note.layer ? QJsonValue(*note.layer) : QJsonValue()},
                            {"view", note.viewMode},
                            {"zoom", note.zoom}};
    return {{"mark", markNames[int(mark)]}, {"digests", QJsonArray::fromStringList(digests)}, {"notes", list}};
}

PairReview PairReview::fromJson(const QJsonObject& json)
{
    PairReview review{Mark(std::max<qsizetype>(0, markNames.indexOf(json["mark"].toString()))),
                      json["digests"].toVariant().toStringList()};
    for (const QJsonValue note : json["notes"].toArray())
        review.notes.push_back({{std::clamp(note["x"].toInt(), 0, 1 << 16), std::clamp(note["y"].toInt(), 0, 1 << 16)},
                                note["text"].toString(),
                                std::clamp(note["exposure"].toDouble(), -30.0, 30.0),
                                note["layer"].isString() ? std::optional(note["layer"].toString()) : std::nullopt,
                                note["view"].toInt(),
                                std::clamp(note["zoom"].toDouble(), 0.0, 256.0)});
    return review;
}

Review::Key Review::keyOf(const Pair& pair)
{
    return {QDir::cleanPath(QFileInfo(pair.test.isEmpty() ? pair.reference : pair.test).absoluteFilePath()),
            pair.layer.value_or(QString())};
}

Review Review::read(const QString& path)
{
    const QJsonObject json = QJsonDocument::fromJson(readFile(path)).object();
    if (json["flipside_review"] != reviewVersion)
        throw cannotRead(path, Text("Review", "it is no review, or is from a later version of Flipside"));
    Review review;
    for (const QJsonValue pair : json["pairs"].toArray())
        review.pairs_[{pair["file"].toString(), pair["layer"].toString()}] = PairReview::fromJson(pair.toObject());
    return review;
}

QByteArray Review::text() const
{
    QJsonArray list;
    for (const auto& [key, review] : pairs_) {
        QJsonObject json = review.toJson();
        json["file"] = key.first;
        json["layer"] = key.second;
        list << json;
    }
    return jsonText({{"flipside_review", reviewVersion}, {"pairs", list}});
}

PairReview Review::of(const Pair& pair) const
{
    const auto found = pairs_.empty() ? pairs_.end() : pairs_.find(keyOf(pair));
    return found == pairs_.end() ? PairReview() : found->second;
}

void Review::set(const Pair& pair, const PairReview& review)
{
    if (review.isEmpty())
        pairs_.erase(keyOf(pair));
    else
        pairs_[keyOf(pair)] = review;
}

Review Review::ofFiles(const std::vector<Pair>& pairs) const
{
    QSet<QString> files;
    for (const Pair& pair : pairs)
        files << keyOf(pair).first;
    Review own = *this;
    std::erase_if(own.pairs_, [&](const auto& entry) { return !files.contains(entry.first.first); });
    return own;
}

QStringList Review::namesNeedingWork(const std::vector<Pair>& pairs) const
{
    Review marked;
    for (const auto& [key, review] : pairs_) {
        if (review.mark == Mark::NeedsWork)
            marked.pairs_[{key.first, {}}] = review;
    }
    if (marked.isEmpty())
        return {};
    std::vector<Pair> files;
    QSet<Key> seen;
    for (Pair pair : pairs) {
        pair.layer.reset();
        if (!seen.contains(keyOf(pair)))
            files.push_back(pair);
        seen << keyOf(pair);
    }
    Review found;
    found.takeIn(marked, files);
    QStringList names;
    for (const Pair& pair : files) {
        if (found.of(pair).mark == Mark::NeedsWork)
            names << pair.name;
    }
    return names;
}

int Review::takeIn(const Review& other, const std::vector<Pair>& pairs)
{
    QHash<Key, std::vector<const Pair*>> byTail;
    for (const Pair& pair : pairs) {
        const Key key = keyOf(pair);
        for (const QString& tail : tailsOf(key.first))
            byTail[{tail, key.second}].push_back(&pair);
    }
    // An entry goes to the one pair whose path ends most like its own, unless another entry is nearer to that pair.
    std::map<const Pair*, std::pair<qsizetype, const PairReview*>> nearest;
    for (const auto& [key, review] : other.pairs_) {
        const QStringList tails = tailsOf(key.first);
        qsizetype tail = tails.size();
        while (tail > 0 && !byTail.contains({tails[tail - 1], key.second}))
            --tail;
        if (tail == 0 || byTail[{tails[tail - 1], key.second}].size() > 1)
            continue;
        const Pair* pair = byTail[{tails[tail - 1], key.second}].front();
        // A name alone may be another version's frame, so then the content must agree.
        if (tail > nearest[pair].first && (tail > 1 || digestOfFile(pair->test).toHex() == review.digests.value(1)))
            nearest[pair] = {tail, &review};
    }
    int count = 0;
    for (const auto& [pair, found] : nearest) {
        if (!found.second)
            continue;
        const PairReview& theirs = *found.second;
        PairReview merged = of(*pair);
        if (theirs.mark != Mark::None || merged.isEmpty())
            std::tie(merged.mark, merged.digests) = std::tie(theirs.mark, theirs.digests);
        std::ranges::copy_if(theirs.notes, std::back_inserter(merged.notes),
                             [&](const ReviewNote& note) { return std::ranges::count(merged.notes, note) == 0; });
        set(*pair, merged);
        ++count;
    }
    return count;
}

} // namespace flipside
