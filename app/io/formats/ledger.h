#pragma once

#include "app/io/formats/raster.h"

namespace flipside {

/// A decoder's account of a file: what became pixels, what is no picture, and what it left out. Every byte that it does
/// not account for counts as picture content that was not read. So what a decoder has never heard of cannot change
/// without a verdict noticing.
class Ledger {
public:
    using Kind = UnreadContent::Kind;

    /// Of what is left out. Beyond that a decoder gives the stored bytes, so that a small file cannot take for ever.
    static constexpr double mostPixelsToDecode = 1 << 26;

    explicit Ledger(Bytes file) : file_(file) {}

    /// These bytes of the file became pixels, or are known to hold no picture.
    void cover(Bytes part);
    /// The same for all that a reader of the file has passed.
    void coverUpTo(const ByteReader& reader) { cover(file_.first(file_.size() - reader.remaining())); }

    /// Picture content that is left out. It is bytes of the file, which this accounts for, or what they decode to.
    void leaveOut(const UnreadContent::Part& part, Bytes content);
    /// The same for a decoded picture. Its digest does not depend on how it was stored.
    void leaveOut(const UnreadContent::Part& part, const Raster& picture);
    /// What to call the bytes that remain unaccounted for, where the decoder has an idea.
    void callTheRest(Kind kind) { restKind_ = kind; }

    /// All that was left out or not accounted for, but for mere padding.
    UnreadContent close();

private:
    Bytes file_;
    std::vector<std::pair<size_t, size_t>> covered_; ///< Where each part starts and ends.
    UnreadContent unread_;
    Kind restKind_ = Kind::Unknown;
};

} // namespace flipside
