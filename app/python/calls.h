#pragma once

#include "metrics/system/parallel.h"

// How work runs inside an interpreter.
namespace flipside::python {

/// Runs `work` without the GIL, and rethrows what it throws. If a signal handler raises, as on Ctrl+C, the work is
/// stopped and that exception comes out.
void runWithoutGil(int threads, const std::function<void(const Execution&)>& work);

/// Before a fork: waits for the calls that are running and holds new ones back, so that no lock is copied while held.
void holdCalls();
void releaseCalls();
void forgetCallsInChild();

/// Before the interpreter ends: stops the calls of other threads. Those threads never go on, as Python has it for
/// daemons.
void endCalls();

} // namespace flipside::python
