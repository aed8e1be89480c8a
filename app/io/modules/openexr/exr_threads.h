#pragma once

#include "metrics/system/parallel.h"
#include "metrics/system/platform.h"

#include <ImfThreading.h>

#include <algorithm>
#include <mutex>

namespace flipside {

/// Starts OpenEXR's own thread pool, sized by the first caller that wants one, and returns how many threads a file
/// should use.
inline int exrThreads(const Execution& execution)
{
    const int threads = execution.threadCount() > 1 ? std::min(execution.threadCount(), 16) : 0;
    // A forked child would wait for ever on threads that it lacks, so they end first, and the next read starts them.
    static std::once_flag registered;
    std::call_once(registered, [] { platform::onFork([] { Imf::setGlobalThreadCount(0); }, nullptr); });
    static std::mutex mutex;
    if (const std::scoped_lock lock(mutex); threads > 0 && Imf::globalThreadCount() == 0)
        Imf::setGlobalThreadCount(threads);
    return threads;
}

} // namespace flipside
