#include "app/batch/kept_inputs.h"

namespace flipside {

bool KeptInputs::offer(int index, Urgency urgency, const Comparison& comparison)
{
    const std::scoped_lock lock(mutex_);
    Entry entry{urgency, index, {}};
    if (worst_.size() == count_) {
        if (count_ == 0 || entry < *worst_.begin())
            return true;
        worst_.erase(worst_.begin());
        std::erase_if(copies_, [](const auto& known) { return known.second.expired(); });
    }
    const Pair& pair = comparison.result.pair;
    entry.copies = {copy(pair.reference, comparison.decoded[0]->digest),
                    copy(pair.test, comparison.decoded[1]->digest)};
    worst_.insert(entry);
    return entry.copies[0] && entry.copies[1];
}

KeptInputs::Copy KeptInputs::copy(const QString& path, const QByteArray& digest)
{
    if (Copy known = copies_[digest].lock())
        return known;
    if (!folder_)
        folder_.emplace();
    if (!folder_->isValid())
        return {};
    Copy kept(new QString(folder_->filePath(QString::fromLatin1(digest.toHex()))), [](const QString* file) {
        QFile::remove(*file);
        delete file;
    });
    if (FileStamp::of(path).size < 0 || !QFile::copy(path, *kept) || digestOfFile(*kept) != digest)
        return {};
    copies_[digest] = kept;
    return kept;
}

Pair KeptInputs::pairOf(int index, Pair pair) const
{
    const std::scoped_lock lock(mutex_);
    const auto found = std::ranges::find(worst_, index, &Entry::index);
    if (found != worst_.end() && found->copies[0] && found->copies[1])
        std::tie(pair.reference, pair.test) = std::tie(*found->copies[0], *found->copies[1]);
    return pair;
}

} // namespace flipside
