#pragma once

#include <QString>

/// Builds a function of plain loops for the wider vectors too. It gives the same numbers on each. The sanitizers' run
/// times are not up yet when the loader makes the choice.
#if defined(__x86_64__) && !defined(__clang__) && !defined(FLIPSIDE_SANITIZED)
#define FLIPSIDE_WIDE_LOOPS __attribute__((target_clones("avx512f", "avx2", "default"), flatten))
#else
#define FLIPSIDE_WIDE_LOOPS
#endif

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
