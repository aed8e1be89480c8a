// ISA-L packs several times as fast as libdeflate, and can end a piece on a byte, so pieces pack side by side.
#include "app/io/write/deflate.h"

#include "metrics/system/buffer.h"

#include <QtEndian>

#include <isa-l/igzip_lib.h>
#include <libdeflate.h>

namespace flipside {
namespace {

QByteArray deflatePiece(Bytes piece, bool isLast)
{
    const Buffer memory(sizeof(isal_zstream) + ISAL_DEF_LVL1_MEDIUM);
    auto& stream = *memory.as<isal_zstream>();
    QByteArray packed(qsizetype(piece.size() + piece.size() / 8 + 1024), Qt::Uninitialized);
    isal_deflate_stateless_init(&stream);
    stream.level = 1;
    stream.level_buf = memory.data() + sizeof stream;
    stream.level_buf_size = ISAL_DEF_LVL1_MEDIUM;
    stream.next_in = const_cast<uint8_t*>(piece.data());
    stream.avail_in = uint32_t(piece.size());
    stream.next_out = reinterpret_cast<uint8_t*>(packed.data());
    stream.avail_out = uint32_t(packed.size());
    stream.end_of_stream = isLast;
    stream.flush = isLast ? NO_FLUSH : FULL_FLUSH;
    if (isal_deflate_stateless(&stream) != COMP_OK)
        throw std::runtime_error("compressing failed");
    packed.resize(stream.total_out);
    return packed;
}

} // namespace

QByteArray deflated(Bytes bytes, const Execution& execution)
{
    constexpr size_t pieceBytes = size_t(1) << 18;
    std::vector<QByteArray> pieces(std::max<size_t>(1, (bytes.size() + pieceBytes - 1) / pieceBytes));
    parallelFor(int(pieces.size()), execution.quiet(), [&](int i) {
        const Bytes rest = bytes.subspan(i * pieceBytes);
        pieces[i] = deflatePiece(rest.first(std::min(rest.size(), pieceBytes)), rest.size() <= pieceBytes);
    });
    qsizetype size = 6;
    for (const QByteArray& piece : pieces)
        size += piece.size();
    QByteArray stream("\x78\x01");
    stream.reserve(size);
    for (const QByteArray& piece : pieces)
        stream += piece;
    const auto checksum = qToBigEndian(libdeflate_adler32(1, bytes.data(), bytes.size()));
    return stream.append(reinterpret_cast<const char*>(&checksum), sizeof checksum);
}

} // namespace flipside
