#pragma once

#include "metrics/system/simd.h"

#include <QScopeGuard>

namespace flipside::test {

/// Calls `action(name)` with each instruction set in turn that this processor has and the kernels were built for.
template <typename Action>
void forEachSimdTarget(Action action)
{
    const Simd best = simdLevel();
    const auto restore = qScopeGuard([&] { limitSimd(best); });
    for (int level = int(best); level >= 0; --level) {
        limitSimd(Simd(level));
        action(qPrintable(simdTarget()));
    }
}

} // namespace flipside::test
