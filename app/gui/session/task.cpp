#include "app/gui/session/task.h"

namespace flipside::gui {

Task::Task() : thread_([this](const std::stop_token& closing) { serve(closing); }) {}

Task::~Task()
{
    stop_.request_stop();
    thread_.request_stop();
    thread_.join();
}

void Task::submit(Job job)
{
    stop_.request_stop();
    {
        const std::scoped_lock lock(mutex_);
        stop_ = {};
        mail_.clear();
        waiting_ = std::move(job);
    }
    wake_.notify_one();
    setBusy(true);
}

void Task::cancel()
{
    stop_.request_stop();
    {
        const std::scoped_lock lock(mutex_);
        mail_.clear();
        waiting_ = {};
    }
    setBusy(false);
}

void Task::serve(const std::stop_token& closing)
{
    std::unique_lock lock(mutex_);
    while (wake_.wait(lock, closing, [this] { return bool(waiting_); })) {
        Job job = std::exchange(waiting_, {});
        const std::stop_token stop = stop_.get_token();
        lock.unlock();

        int reported = -1;
        const auto progress = [&](double done) {
            if (std::exchange(reported, int(done * 200)) != int(done * 200))
                post(stop, [this, done] { Q_EMIT progressed(done); });
        };
        Delivery outcome;
        try {
            outcome = job({0, stop, progress});
        } catch (...) {
            outcome = [this, text = describeCurrentException()] { Q_EMIT failed(text.translated()); };
        }
        job = {};
        post(stop, [this, outcome = std::move(outcome)] {
            busy_ = false;
            outcome();
            if (!busy_)
                Q_EMIT busyChanged(false);
        });
        lock.lock();
    }
}

void Task::post(const std::stop_token& stop, Delivery delivery)
{
    const std::scoped_lock lock(mutex_);
    if (stop.stop_requested())
        return;
    mail_.push_back(std::move(delivery));
    QMetaObject::invokeMethod(this, "collect", Qt::QueuedConnection);
}

void Task::collect()
{
    std::unique_lock lock(mutex_);
    if (mail_.empty())
        return;
    const Delivery delivery = std::move(mail_.front());
    mail_.erase(mail_.begin());
    lock.unlock();
    delivery();
}

void Task::setBusy(bool busy)
{
    if (std::exchange(busy_, busy) != busy)
        Q_EMIT busyChanged(busy);
}

} // namespace flipside::gui
