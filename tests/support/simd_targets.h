#pragma once

#include <QScopeGuard>

#include <hwy/targets.h>

namespace flipside::test {

/// Calls `action(name)` with each instruction set in turn that this processor has and the kernels were built for.
template <typename Action>
void forEachSimdTarget(Action action)
{
    const auto restore = qScopeGuard([] { hwy::SetSupportedTargetsForTest(0); });
    for (const auto target : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(target);
        action(hwy::TargetName(target));
    }
}

} // namespace flipside::test
