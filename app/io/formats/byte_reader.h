#pragma once

#include "metrics/api/text.h"

#include <cstdint>
#include <span>
#include <string_view>

namespace flipside {

using Bytes = std::span<const uint8_t>;

inline Bytes asBytes(const QByteArray& array)
{
    return {reinterpret_cast<const uint8_t*>(array.constData()), size_t(array.size())};
}
inline std::string_view asText(Bytes bytes)
{
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}
inline QByteArray copyOf(Bytes bytes)
{
    return {asText(bytes).data(), qsizetype(bytes.size())};
}

inline Error truncatedError()
{
    return Error(Text("Reading", "the file ends too early; it is cut short or still being written"));
}
inline Error damagedError(const Text& detail)
{
    return Error(Text("Reading", "the file is damaged (%1)").arg(detail));
}
inline Error badHeaderError()
{
    return damagedError(Text("Reading", "its header is not valid"));
}
inline Error badPixelsError()
{
    return damagedError(Text("Reading", "its pixel data is not valid"));
}

/// Reads through a file in memory. Reading past the end throws truncatedError().
class ByteReader {
public:
    enum class Order { Little, Big };

    ByteReader(Bytes bytes, Order order) : bytes_(bytes), order_(order) {}

    size_t remaining() const { return bytes_.size(); }

    Bytes rest() const { return bytes_; }

    Bytes take(size_t count)
    {
        if (count > bytes_.size())
            throw truncatedError();
        const Bytes taken = bytes_.first(count);
        bytes_ = bytes_.subspan(count);
        return taken;
    }

    /// Up to the next `end`, which is passed over.
    std::string_view takeUntil(char end)
    {
        const std::string_view text = asText(take(asText(bytes_).find(end)));
        take(1);
        return text;
    }

    uint8_t u8() { return take(1)[0]; }
    uint16_t u16() { return uint16_t(number(2)); }
    uint32_t u32() { return uint32_t(number(4)); }
    /// Of this many bytes.
    uint64_t number(size_t count)
    {
        const Bytes digits = take(count);
        uint64_t value = 0;
        for (size_t i = 0; i < count; ++i)
            value = value << 8 | digits[order_ == Order::Big ? i : count - 1 - i];
        return value;
    }

private:
    Bytes bytes_;
    Order order_;
};

} // namespace flipside
