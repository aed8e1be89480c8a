// The fields are those of the image header in ISO/IEC 18181-1, and the boxes those of 18181-2.
#include "app/io/formats/jxl_container.h"

#include "app/io/formats/boxes.h"

namespace flipside {
namespace {

class JxlBits {
public:
    explicit JxlBits(Bytes bytes) : bytes_(bytes) {}

    /// Up to 32, the lowest first.
    uint32_t take(uint32_t count)
    {
        if (position_ + count > 8 * bytes_.size())
            throw truncatedError();
        uint32_t value = 0;
        for (uint32_t bit = 0; bit < count; ++bit, ++position_)
            value |= uint32_t(bytes_[position_ / 8] >> position_ % 8 & 1) << bit;
        return value;
    }
    bool flag() { return take(1) != 0; }

    /// Two bits choose among four codings, each of which adds `bits` further bits to `least`.
    uint32_t number(const std::array<uint32_t, 4>& bits, const std::array<uint32_t, 4>& least = {})
    {
        const uint32_t coding = take(2);
        return least[coding] + take(bits[coding]);
    }

    /// A height, and a width unless it is in one of the usual ratios.
    void skipSize(bool isPreview)
    {
        const bool isInEights = flag();
        const auto skipSide = [&] {
            if (isPreview)
                return isInEights ? number({0, 0, 5, 9}) : number({6, 8, 10, 12});
            return isInEights ? take(5) : number({9, 13, 18, 30});
        };
        skipSide();
        if (take(3) == 0)
            skipSide();
    }

    void skipBitDepth()
    {
        const bool isFloat = flag();
        number({0, 0, 0, 6});
        take(isFloat ? 4 : 0);
    }

private:
    Bytes bytes_;
    size_t position_ = 0;
};

JxlImage readJxlHeader(Bytes stream)
{
    JxlBits bits(stream);
    if (bits.take(16) != 0x0AFF)
        throw badHeaderError();
    bits.skipSize(false);
    if (bits.flag()) // Everything is as by default.
        return {};
    if (bits.flag()) {
        bits.take(3); // The orientation, which the decoder applies.
        for (const bool isPreview : {false, true}) {
            if (bits.flag())
                bits.skipSize(isPreview);
        }
        if (bits.flag())
            throw Error(Text("Reading", "it is an animated JPEG XL, which Flipside does not read; save its frames"));
    }
    bits.skipBitDepth();
    bits.flag();
    const uint32_t extraChannels = bits.number({0, 0, 4, 12}, {0, 1, 2, 1});
    if (extraChannels == 0 || (extraChannels == 1 && bits.flag()))
        return {};
    constexpr uint32_t alpha = 0;
    if (extraChannels > 1 || bits.number({0, 0, 4, 6}, {0, 1, 2, 18}) != alpha)
        throw Error(Text("Reading", "it is a JPEG XL with channels beyond colour and alpha, which Flipside does not "
                                    "read; save it as EXR"));
    bits.skipBitDepth();
    bits.number({0, 0, 0, 3});
    for (uint32_t letters = bits.number({0, 4, 5, 10}, {0, 0, 16, 48}); letters > 0; --letters)
        bits.take(8);
    return {bits.flag()};
}

} // namespace

JxlImage inspectJxl(Bytes file, Ledger& ledger)
{
    if (asText(file).starts_with('\xFF')) {
        ledger.cover(file);
        return readJxlHeader(file);
    }
    constexpr qsizetype enoughForHeader = 2048;
    QByteArray start;
    for (const Box& box : boxesIn(file)) {
        if (box.isAnyOf({"JXL ", "ftyp", "jxll", "jxlc", "jxlp", "jxli", "jbrd", "Exif", "xml ", "jumb", "free"}))
            ledger.cover(box.whole);
        // A compressed box starts with the type of what it holds.
        const std::string_view held = box.type == "brob" ? asText(box.content).substr(0, 4) : box.type;
        if (held == "jhgm")
            ledger.leaveOut({Ledger::Kind::GainMap}, box.whole);
        else if (held == "Exif" || held == "xml " || held == "jumb")
            ledger.cover(box.whole);
        if (box.isAnyOf({"jxlc", "jxlp"}) && start.size() < enoughForHeader) {
            ByteReader part = box.reader();
            part.take(box.type == "jxlp" ? 4 : 0);
            start += copyOf(part.take(std::min<size_t>(part.remaining(), enoughForHeader)));
        }
    }
    return readJxlHeader(asBytes(start));
}

QByteArray paddedJxl(const QByteArray& file)
{
    constexpr qsizetype leastBytes = 128;
    if (file.size() >= leastBytes)
        return file;
    const QByteArray box = file.startsWith('\xFF') ? QByteArray()
                                                   : QByteArray("\0\0\0\x88"
                                                                "free",
                                                                8);
    return file + box + QByteArray(leastBytes, 0);
}

} // namespace flipside
