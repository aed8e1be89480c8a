#pragma once

#include "app/compare/pair_result.h"
#include "app/io/source_image.h"

namespace flipside {

/// Both files' headers side by side: the rows that differ first, and among them those that tend to explain a
/// difference. Either image may be null.
std::vector<HeaderRow> headerRows(const SourceImage* reference, const SourceImage* test);

/// The rows that differ, few and short enough to be stored with every result.
std::vector<HeaderRow> headerDifferences(const SourceImage& reference, const SourceImage& test);

} // namespace flipside
