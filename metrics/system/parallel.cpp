#include "metrics/system/parallel.h"

#include "metrics/system/platform.h"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <memory>
#include <mutex>
#include <system_error>
#include <thread>
#include <tuple>
#include <utility>
#include <vector>

namespace flipside {
namespace {

class Loop {
public:
    Loop(int count, const Execution& execution, const std::function<void(int)>& body)
        : count_(count), execution_(execution), body_(body)
    {
    }

    void work()
    {
        try {
            for (int index = next_++; index < count_; index = next_++) {
                execution_.throwIfStopped();
                body_(index);
                if (execution_.progress) {
                    const std::lock_guard lock(mutex_);
                    execution_.progress(double(++done_) / count_);
                }
            }
        } catch (...) {
            next_ = count_;
            const std::lock_guard lock(mutex_);
            if (!failure_)
                failure_ = std::current_exception();
        }
    }

    bool hasWork() const { return next_ < count_; }

    void rethrowFailure() const
    {
        if (failure_)
            std::rethrow_exception(failure_);
    }

    const Loop* parent = nullptr; ///< The loop whose helper opened this one.
    // Guarded by the pool's mutex.
    int freeSeats = 0;
    int helpers = 0;

private:
    const int count_;
    const Execution& execution_;
    const std::function<void(int)>& body_;
    std::atomic<int> next_ = 0;
    int done_ = 0;
    std::mutex mutex_;
    std::exception_ptr failure_;
};

class Pool {
public:
    ~Pool()
    {
        {
            const std::lock_guard lock(mutex_);
            closing_ = true;
        }
        wake_.notify_all();
        for (std::thread& worker : workers_)
            worker.join();
    }

    void run(Loop& loop, int helpers)
    {
        std::unique_lock lock(mutex_);
        try {
            while (int(workers_.size()) < helpers)
                workers_.emplace_back([this] { serve(); });
        } catch (const std::system_error&) {
            // No more threads are to be had; those that exist do the work.
        }
        loop.freeSeats = helpers;
        loops_.push_back(&loop);
        lock.unlock();
        wake_.notify_all();
        loop.work();
        lock.lock();
        std::erase(loops_, &loop);
        // While helpers finish this loop, they may open nested ones. Joining those keeps this thread's core busy.
        while (loop.helpers > 0) {
            if (Loop* nested = findWork(&loop))
                help(*nested, lock);
            else
                wake_.wait(lock);
        }
    }

    /// The loop whose body the calling thread is in, if it is there as a helper.
    static inline thread_local Loop* helping = nullptr;

private:
    /// The newest loop that can use a helper, of those that `parent`'s helpers opened if it is given.
    Loop* findWork(const Loop* parent = nullptr) const
    {
        const auto found = std::find_if(loops_.rbegin(), loops_.rend(), [&](const Loop* loop) {
            return (!parent || loop->parent == parent) && loop->freeSeats > 0 && loop->hasWork();
        });
        return found == loops_.rend() ? nullptr : *found;
    }

    void help(Loop& loop, std::unique_lock<std::mutex>& lock)
    {
        --loop.freeSeats;
        ++loop.helpers;
        lock.unlock();
        Loop* previous = std::exchange(helping, &loop);
        loop.work();
        helping = previous;
        lock.lock();
        if (--loop.helpers == 0)
            wake_.notify_all();
    }

    void serve()
    {
        std::unique_lock lock(mutex_);
        while (!closing_) {
            if (Loop* loop = findWork())
                help(*loop, lock);
            else
                wake_.wait(lock);
        }
    }

    std::mutex mutex_;
    std::condition_variable wake_;
    std::vector<Loop*> loops_;
    std::vector<std::thread> workers_;
    bool closing_ = false;
};

Pool& sharedPool()
{
    static std::unique_ptr<Pool> pool = [] {
        // The parent's pool is abandoned: its threads do not exist in a child, and cannot be joined.
        platform::onFork(nullptr, [] {
            std::ignore = pool.release();
            pool = std::make_unique<Pool>();
        });
        return std::make_unique<Pool>();
    }();
    return *pool;
}

} // namespace

int Execution::threadCount() const
{
    static const int cores = platform::coreCount();
    return threads > 0 ? threads : cores;
}

void parallelFor(int count, const Execution& execution, const std::function<void(int)>& body)
{
    Loop loop(count, execution, body);
    loop.parent = Pool::helping;
    const int helpers = std::min(count, execution.threadCount()) - 1;
    if (helpers > 0)
        sharedPool().run(loop, helpers);
    else
        loop.work();
    loop.rethrowFailure();
}

void parallelRows(int height, int rowsPerBand, const Execution& execution, const std::function<void(int, int)>& body)
{
    parallelFor((height + rowsPerBand - 1) / rowsPerBand, execution,
                [&](int band) { body(band * rowsPerBand, std::min(height, (band + 1) * rowsPerBand)); });
}

} // namespace flipside
