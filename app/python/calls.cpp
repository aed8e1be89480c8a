#include "app/python/calls.h"

#include <nanobind/nanobind.h>

#include <condition_variable>
#include <future>
#include <list>
#include <optional>
#include <thread>

namespace flipside::python {
namespace {

namespace nb = nanobind;

/// Its mutex is never held while the GIL is being taken.
struct Calls {
    std::mutex mutex;
    std::condition_variable changed;
    std::list<std::stop_source> running;
    int holds = 0;
    std::optional<std::thread::id> survivor; ///< Once the interpreter is ending, the thread that ends it.

    bool isEnded() const { return survivor && *survivor != std::this_thread::get_id(); }
};

/// Never destroyed, since daemon threads may wait on it to the very end.
Calls* calls = new Calls; // NOLINT(cert-err58-cpp)

/// A call counts as running until its thread has the GIL back, which is when the interpreter must not end.
class RunningCall {
public:
    RunningCall()
    {
        std::unique_lock lock(calls->mutex);
        if (calls->holds == 0 && !calls->isEnded()) {
            entry_ = calls->running.emplace(calls->running.end());
            return;
        }
        lock.unlock();
        const nb::gil_scoped_release released;
        lock.lock();
        calls->changed.wait(lock, [] { return calls->holds == 0 && !calls->isEnded(); });
        entry_ = calls->running.emplace(calls->running.end());
        lock.unlock();
    }

    ~RunningCall()
    {
        std::unique_lock lock(calls->mutex);
        calls->running.erase(entry_);
        calls->changed.notify_all();
        if (!calls->isEnded())
            return;
        PyEval_SaveThread();
        calls->changed.wait(lock, [] { return false; });
    }

    RunningCall(const RunningCall&) = delete;
    RunningCall& operator=(const RunningCall&) = delete;

    std::stop_source& stop() { return *entry_; }

private:
    std::list<std::stop_source>::iterator entry_;
};

/// Makes a change to `calls`, and waits until none is running.
void drainAfter(const std::function<void()>& change)
{
    const nb::gil_scoped_release released;
    std::unique_lock lock(calls->mutex);
    change();
    calls->changed.wait(lock, [] { return calls->running.empty(); });
}

} // namespace

void runWithoutGil(int threads, const std::function<void(const Execution&)>& work)
{
    RunningCall call;
    const Execution execution{threads, call.stop().get_token()};
    // Only the calling thread can run Python's signal handlers, so another does the work.
    std::future<void> done = std::async(std::launch::async, [&] { work(execution); });
    const auto isDone = [&] {
        const nb::gil_scoped_release released;
        return done.wait_for(std::chrono::milliseconds(50)) == std::future_status::ready;
    };
    while (!isDone()) {
        if (PyErr_CheckSignals() == 0)
            continue;
        call.stop().request_stop();
        while (!isDone()) {
        }
        throw nb::python_error();
    }
    done.get();
}

void holdCalls()
{
    drainAfter([] { ++calls->holds; });
}

void releaseCalls()
{
    const std::scoped_lock lock(calls->mutex);
    --calls->holds;
    calls->changed.notify_all();
}

void forgetCallsInChild()
{
    calls = new Calls;
}

void endCalls()
{
    drainAfter([] {
        calls->survivor = std::this_thread::get_id();
        for (std::stop_source& call : calls->running)
            call.request_stop();
    });
}

} // namespace flipside::python
