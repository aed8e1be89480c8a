#pragma once

#include <cstddef>
#include <cstdint>

namespace flipside {

/// Undoes the filters of `rows` PNG rows in place. Each row is a filter byte and `rowBytes` of data; `pixelBytes` is 1
/// for depths below a byte. Eight bytes past the last row must be readable. Throws Error for an unknown filter.
void unfilterPngRows(uint8_t* data, int rows, size_t rowBytes, size_t pixelBytes);

} // namespace flipside
