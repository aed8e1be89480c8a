#include "metrics/system/simd.h"

#include <QStringList>

#include <atomic>

namespace flipside {
namespace {

Simd bestSupported()
{
#if defined(__x86_64__)
    __builtin_cpu_init();
    if (!__builtin_cpu_supports("sse4.2") || !__builtin_cpu_supports("pclmul") || !__builtin_cpu_supports("aes"))
        return Simd::Baseline;
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma") || !__builtin_cpu_supports("bmi2"))
        return Simd::Sse4;
    const bool hasAvx512 =
        __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw");
    return hasAvx512 ? Simd::Avx512 : Simd::Avx2;
#else
    return Simd::Baseline;
#endif
}

std::atomic<Simd>& chosenLevel()
{
    static std::atomic<Simd> level = [] {
        const QString wanted = qEnvironmentVariable("FLIPSIDE_SIMD").toLower();
        const bool isBaseline = QStringList{"baseline", "ssse3", "sse2", "scalar", "emu128"}.contains(wanted);
        return std::min(bestSupported(), isBaseline         ? Simd::Baseline
                                         : wanted == "sse4" ? Simd::Sse4
                                         : wanted == "avx2" ? Simd::Avx2
                                                            : Simd::Avx512);
    }();
    return level;
}

} // namespace

Simd simdLevel()
{
    return chosenLevel();
}

void limitSimd(Simd highest)
{
    chosenLevel() = std::min(bestSupported(), highest);
}

QString simdTarget()
{
#if defined(__aarch64__)
    return QStringLiteral("NEON");
#else
    return std::array{"baseline", "SSE4", "AVX2", "AVX-512"}[size_t(simdLevel())];
#endif
}

} // namespace flipside
