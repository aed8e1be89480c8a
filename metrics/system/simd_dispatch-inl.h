// Include this before any header of Highway's. Only its headers are used: loading its library calibrates a timer, which
// takes longer than scoring a small pair.
#pragma once

#include "metrics/system/simd.h"

#if defined(__x86_64__)
/// Nothing between the levels of Simd, and nothing above them.
#define HWY_DISABLED_TARGETS ((HWY_AVX3 - 1) | HWY_SSSE3)
/// The version of a function that suits this processor.
#define FLIPSIDE_DISPATCH(function)                                                                                    \
    (flipside::simdLevel() == flipside::Simd::Avx512 ? HWY_CHOOSE_AVX3(function)                                       \
     : flipside::simdLevel() == flipside::Simd::Avx2 ? HWY_CHOOSE_AVX2(function)                                       \
     : flipside::simdLevel() == flipside::Simd::Sse4 ? HWY_CHOOSE_SSE4(function)                                       \
                                                     : &HWY_STATIC_DISPATCH(function))
#define HWY_COMPILE_ALL_ATTAINABLE
#else
// The baseline, which is NEON on arm64. The kernels keep vectors in arrays and members, so those of SVE, which have no
// fixed size, will not do.
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128)
#define HWY_COMPILE_ONLY_STATIC
#define FLIPSIDE_DISPATCH(function) HWY_STATIC_DISPATCH(function)
#endif
