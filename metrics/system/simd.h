#pragma once

#include <QString>

namespace flipside {

/// The instruction set that the vectorised kernels run on: the processor's best, unless FLIPSIDE_SIMD names a lesser
/// one ("avx2", "sse4") when the library is loaded.
QString simdTarget();

} // namespace flipside
