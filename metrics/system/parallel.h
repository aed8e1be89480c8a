#pragma once

#include <exception>
#include <functional>
#include <stop_token>

namespace flipside {

/// Thrown to unwind work whose stop token was triggered. It is not a failure.
class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "cancelled"; }
};

/// How a piece of work may run.
struct Execution {
    int threads = 0; ///< 0 is every core.
    std::stop_token stop{};
    /// Hears of the fraction done, from any thread but from one at a time.
    std::function<void(double)> progress{};

    int threadCount() const;
    /// The same without progress reports, for the lesser steps of a job.
    Execution quiet() const { return {threads, stop, {}}; }
    void throwIfStopped() const
    {
        if (stop.stop_requested())
            throw Cancelled();
    }
};

/// Calls `body(0)` to `body(count - 1)` on the calling thread and on shared workers. Calls may nest. The first
/// exception is rethrown once all have ended; a stop request throws Cancelled.
void parallelFor(int count, const Execution& execution, const std::function<void(int)>& body);

/// Calls `body(first, end)` for bands of `rowsPerBand` rows. The bands do not depend on the number of threads.
void parallelRows(int height, int rowsPerBand, const Execution& execution, const std::function<void(int, int)>& body);

} // namespace flipside
