#include "app/io/formats/gif_container.h"

namespace flipside {

void coverGifBlocks(Bytes file, Ledger& ledger)
{
    ByteReader reader(file, ByteReader::Order::Little);
    const auto skipPalette = [&](int flags) { reader.take(flags & 0x80 ? size_t(6) << (flags & 7) : 0); };
    try {
        skipPalette(reader.take(13)[10]);
        for (int kind = reader.u8(); kind == '!' || kind == ','; kind = reader.u8()) {
            if (kind == ',')
                skipPalette(reader.take(9)[8]);
            reader.take(1);
            for (size_t size = reader.u8(); size > 0; size = reader.u8())
                reader.take(size);
        }
    } catch (const Error&) {
        // What remains is not accounted for.
    }
    ledger.coverUpTo(reader);
}

} // namespace flipside
