#pragma once

#include "metrics/api/text.h"
#include "metrics/system/parallel.h"

#include <QObject>

#include <condition_variable>
#include <mutex>
#include <thread>

namespace flipside::gui {

/// One job at a time on a thread of its own. A new job supersedes the last, whose outcome is then never delivered.
class Task : public QObject {
    Q_OBJECT

public:
    Task();
    /// Stops the job and waits for it.
    ~Task() override;

    /// Calls `work(execution)` on the task's thread, then `deliver(result)` on this object's.
    template <typename Work, typename Deliver>
    void start(Work work, Deliver deliver)
    {
        submit([work = std::move(work), deliver = std::move(deliver)](const Execution& execution) -> Delivery {
            return [result = std::make_shared<decltype(work(execution))>(work(execution)), deliver] {
                deliver(std::move(*result));
            };
        });
    }

    void cancel();
    bool isBusy() const { return busy_; }

Q_SIGNALS:
    void progressed(double done);
    /// The work threw. The message is translated.
    void failed(const QString& message);
    void busyChanged(bool busy);

private:
    using Delivery = std::function<void()>;
    using Job = std::function<Delivery(const Execution&)>;

    void submit(Job job);
    void serve(const std::stop_token& closing);
    void post(const std::stop_token& stop, Delivery delivery);
    Q_INVOKABLE void collect();
    void setBusy(bool busy);

    bool busy_ = false;
    std::mutex mutex_;
    std::condition_variable_any wake_;
    Job waiting_;
    std::stop_source stop_;
    std::vector<Delivery> mail_;
    std::jthread thread_;
};

} // namespace flipside::gui
