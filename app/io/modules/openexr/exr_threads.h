#pragma once

#include "metrics/system/parallel.h"

#include <ImfThreading.h>

#include <algorithm>
#include <mutex>

namespace flipside {

/// Starts OpenEXR's own thread pool, sized by the first caller, and returns how many threads a file should use.
inline int exrThreads(const Execution& execution)
{
    const int threads = execution.threadCount() > 1 ? std::min(execution.threadCount(), 16) : 0;
    static std::once_flag started;
    std::call_once(started, Imf::setGlobalThreadCount, threads);
    return threads;
}

} // namespace flipside
