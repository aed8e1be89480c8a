#pragma once

#include "app/io/formats/byte_reader.h"

#include <algorithm>
#include <vector>

namespace flipside {

/// A box of the ISO base media format, of which HEIF, AVIF and JPEG 2000 files consist.
struct Box {
    std::string_view type{};
    Bytes content{};
    Bytes whole{};

    ByteReader reader() const { return {content, ByteReader::Order::Big}; }
    bool isAnyOf(std::initializer_list<std::string_view> types) const { return std::ranges::count(types, type) > 0; }
};

/// Those that follow one another in `bytes`, up to the first that does not fit.
inline std::vector<Box> boxesIn(Bytes bytes)
{
    std::vector<Box> boxes;
    while (bytes.size() >= 8) {
        ByteReader reader(bytes, ByteReader::Order::Big);
        uint64_t size = reader.u32();
        const std::string_view type = asText(reader.take(4));
        if (size == 1 && reader.remaining() >= 8)
            size = reader.number(8);
        else if (size == 0)
            size = bytes.size();
        const size_t header = bytes.size() - reader.remaining();
        if (size < header || size > bytes.size())
            break;
        boxes.push_back({type, bytes.subspan(header, size - header), bytes.first(size)});
        bytes = bytes.subspan(size);
    }
    return boxes;
}

/// The first of that type, or an empty one.
inline Box boxOfType(const std::vector<Box>& boxes, std::string_view type)
{
    const auto found = std::ranges::find(boxes, type, &Box::type);
    return found == boxes.end() ? Box() : *found;
}

} // namespace flipside
