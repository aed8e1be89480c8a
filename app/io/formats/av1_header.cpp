// The fields are those of section 5.5 of the AV1 Bitstream & Decoding Process Specification.
#include "app/io/formats/av1_header.h"

namespace flipside {
namespace {

class BitReader {
public:
    explicit BitReader(Bytes bytes) : bytes_(bytes) {}

    /// Up to 32, the highest first.
    uint32_t take(uint32_t count)
    {
        if (position_ + count > 8 * bytes_.size())
            throw badHeaderError();
        uint32_t value = 0;
        for (; count > 0; --count, ++position_)
            value = value << 1 | (bytes_[position_ / 8] >> (7 - position_ % 8) & 1);
        return value;
    }
    bool flag() { return take(1) != 0; }
    /// Passes over a field that is there only if the flag before it is set.
    void skipIfFlagged(uint32_t count) { take(flag() ? count : 0); }

private:
    Bytes bytes_;
    size_t position_ = 0;
};

void skipOperatingPoints(BitReader& bits)
{
    uint32_t delayBits = 0;
    if (bits.flag()) { // Timing.
        bits.take(32);
        bits.take(32);
        if (bits.flag()) {
            uint32_t zeros = 0;
            while (!bits.flag())
                ++zeros;
            bits.take(zeros < 32 ? zeros : 0);
        }
        if (bits.flag()) { // A decoder model.
            delayBits = bits.take(5) + 1;
            bits.take(32);
            bits.take(10);
        }
    }
    const bool hasDisplayDelays = bits.flag();
    for (uint32_t points = bits.take(5) + 1; points > 0; --points) {
        bits.take(12);
        bits.take(bits.take(5) > 7 ? 1 : 0);
        if (delayBits > 0 && bits.flag()) {
            for (const uint32_t count : {delayBits, delayBits, 1U})
                bits.take(count);
        }
        if (hasDisplayDelays)
            bits.skipIfFlagged(4);
    }
}

void skipToolsBetweenFrames(BitReader& bits)
{
    bits.take(4);
    const bool hasOrderHints = bits.flag();
    bits.take(hasOrderHints ? 2 : 0);
    const bool choosesScreenTools = bits.flag();
    if ((choosesScreenTools || bits.flag()) && !bits.flag())
        bits.take(1);
    bits.take(hasOrderHints ? 3 : 0);
}

bool saysLimitedGrey(BitReader bits)
{
    const uint32_t profile = bits.take(3);
    bits.take(1);
    const bool isReduced = bits.flag();
    if (isReduced)
        bits.take(5);
    else
        skipOperatingPoints(bits);
    const uint32_t widthBits = bits.take(4) + 1;
    bits.take(widthBits + bits.take(4) + 1);
    if (!isReduced)
        bits.skipIfFlagged(7); // Frame ids.
    bits.take(3);
    if (!isReduced)
        skipToolsBetweenFrames(bits);
    bits.take(3);
    bits.skipIfFlagged(profile == 2 ? 1 : 0); // The depth.
    const bool isGrey = profile != 1 && bits.flag();
    bits.skipIfFlagged(24); // Primaries, curve and matrix.
    return isGrey && !bits.flag();
}

} // namespace

bool isAv1GreyLimited(Bytes stream)
{
    constexpr int sequenceHeader = 1;
    for (ByteReader reader(stream, ByteReader::Order::Big); reader.remaining() > 0;) {
        const int head = reader.u8();
        reader.take(head & 4 ? 1 : 0);
        uint64_t size = head & 2 ? 0 : reader.remaining();
        for (int shift = 0, more = head & 2; more && shift < 56; shift += 7) {
            const uint8_t digit = reader.u8();
            size |= uint64_t(digit & 127) << shift;
            more = digit & 128;
        }
        if (const Bytes unit = reader.take(size); (head >> 3 & 15) == sequenceHeader)
            return saysLimitedGrey(BitReader(unit));
    }
    return false;
}

} // namespace flipside
