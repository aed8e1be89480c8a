#pragma once

#include <QString>

namespace flipside {

/// The instruction set that the vectorised kernels run on: the processor's best, unless FLIPSIDE_SIMD names a lesser
/// one ("avx2", "sse4") when the library is loaded.
QString simdTarget();

/// The instruction sets that the kernels are built for. On arm64 there is only the baseline, NEON.
enum class Simd { Baseline, Sse4, Avx2, Avx512 };

/// The best that the processor has, unless FLIPSIDE_SIMD or limitSimd() asks for less.
Simd simdLevel();
void limitSimd(Simd highest);

} // namespace flipside
