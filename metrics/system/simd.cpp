#include "metrics/system/simd.h"

#include <hwy/targets.h>

namespace flipside {
namespace {

/// A better target has a lower bit.
[[maybe_unused]] const bool targetsLimited = [] {
    const QString wanted = qEnvironmentVariable("FLIPSIDE_SIMD");
    if (wanted.isEmpty())
        return false;
    for (const int64_t target : hwy::SupportedAndGeneratedTargets()) {
        if (wanted.compare(QLatin1String(hwy::TargetName(target)), Qt::CaseInsensitive) == 0) {
            hwy::DisableTargets(target - 1);
            return true;
        }
    }
    return false;
}();

} // namespace

QString simdTarget()
{
    const int64_t best = hwy::SupportedAndGeneratedTargets().front();
    return best == HWY_AVX3 ? QStringLiteral("AVX-512") : QString::fromLatin1(hwy::TargetName(best));
}

} // namespace flipside
