#pragma once

#include "app/io/formats/byte_reader.h"

#include <map>

class QDataStream;

namespace flipside {

/// The picture content of a file that did not become the pixels that are scored. Only a digest of each part is kept,
/// which is enough to tell whether two files differ there.
class UnreadContent {
public:
    enum class Kind {
        LaterFrames,
        GainMap,
        ExtraChannels,
        LowBits,
        Overscan,
        Layer,
        MipLevels,
        HiddenSamples, ///< Of deep pixels.
        ColorTag,      ///< One that could not be applied.
        Unknown,       ///< Bytes that the reader did not account for.
    };

    struct Part {
        Kind kind;
        QString name{}; ///< A layer's, or the format's own for what is unknown.
        /// The picture is whole without it, as without mip levels. So it counts only where both files have it.
        bool isOptional = false;
    };

    /// Adds to a part's digest. Equal content must come in equal pieces.
    void add(const Part& part, Bytes content);
    bool has(Kind kind) const { return digests_.contains({kind, {}}); }
    /// The name of each part that is not the same in both.
    std::vector<Text> differencesFrom(const UnreadContent& other) const;

    friend QDataStream& operator<<(QDataStream& stream, const UnreadContent& content);
    friend QDataStream& operator>>(QDataStream& stream, UnreadContent& content);

private:
    struct Digest {
        QByteArray bytes{};
        bool isOptional = true;
    };

    std::map<std::pair<Kind, QString>, Digest> digests_;
};

/// The bytes of some numbers, for UnreadContent::add().
template <typename Numbers>
Bytes bytesOfNumbers(const Numbers& numbers)
{
    return {reinterpret_cast<const uint8_t*>(numbers.data()), numbers.size() * sizeof(*numbers.data())};
}

} // namespace flipside
