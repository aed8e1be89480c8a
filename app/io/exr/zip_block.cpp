#include "app/io/exr/zip_block.h"

#include "app/io/write/deflate.h"

#include <libdeflate.h>

#include <cstring>
#include <memory>

namespace flipside {
namespace {

/// Each byte is stored less the one before, plus 128.
void undoZipPredictor(std::span<uint8_t> bytes)
{
    using Sixteen = uint8_t __attribute__((vector_size(16)));
    const Sixteen zero{};
    Sixteen carry = zero + 128;
    size_t i = 0;
    for (; i + sizeof(Sixteen) <= bytes.size(); i += sizeof(Sixteen)) {
        Sixteen sums;
        std::memcpy(&sums, &bytes[i], sizeof sums);
        sums += 128;
        sums += __builtin_shufflevector(sums, zero, 16, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14);
        sums += __builtin_shufflevector(sums, zero, 16, 16, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13);
        sums += __builtin_shufflevector(sums, zero, 16, 16, 16, 16, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11);
        sums += __builtin_shufflevector(sums, zero, 16, 16, 16, 16, 16, 16, 16, 16, 0, 1, 2, 3, 4, 5, 6, 7);
        const Sixteen values = sums + carry;
        std::memcpy(&bytes[i], &values, sizeof values);
        carry += sums[15];
    }
    for (uint8_t previous = carry[0]; i < bytes.size(); ++i)
        previous = bytes[i] = uint8_t(bytes[i] + previous + 128);
}

} // namespace

void unpackZipBlock(Bytes packed, std::span<uint8_t> raw, uint8_t* scratch)
{
    if (packed.size() >= raw.size()) { // A block that would not shrink is stored as it is.
        std::copy_n(packed.begin(), raw.size(), raw.begin());
        return;
    }
    const std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)> decompressor(
        libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
    if (!decompressor)
        throw std::bad_alloc();
    if (libdeflate_zlib_decompress(decompressor.get(), packed.data(), packed.size(), scratch, raw.size(), nullptr) !=
        LIBDEFLATE_SUCCESS)
        throw badPixelsError();
    undoZipPredictor({scratch, raw.size()});
    // The even bytes come first, and then the odd. Every sample has an even number.
    const size_t half = raw.size() / 2;
    for (size_t i = 0; i < half; ++i) {
        raw[2 * i] = scratch[i];
        raw[2 * i + 1] = scratch[half + i];
    }
}

QByteArray packZipBlock(Bytes raw, uint8_t* scratch)
{
    const size_t half = raw.size() / 2;
    const uint8_t* in = raw.data();
    scratch[0] = in[0];
    scratch[half] = uint8_t(in[1] - in[2 * half - 2] + 128);
    for (size_t i = 1; i < half; ++i) {
        scratch[i] = uint8_t(in[2 * i] - in[2 * i - 2] + 128);
        scratch[half + i] = uint8_t(in[2 * i + 1] - in[2 * i - 1] + 128);
    }
    const QByteArray packed = deflated({scratch, raw.size()});
    return size_t(packed.size()) < raw.size() ? packed : copyOf(raw);
}

} // namespace flipside
