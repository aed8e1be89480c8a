#pragma once

#include "app/gui/session/frame.h"

#include <list>

namespace flipside::gui {

/// Makes the selected pair's frame, then those likely to be wanted next, and keeps frames up to a memory cap.
class FrameCache : public QObject {
    Q_OBJECT

public:
    explicit FrameCache(Session& session);

    /// The selected pair's frame or, until there is one, the frame that was shown before. It may be null.
    const std::shared_ptr<const Frame>& shown() const { return shown_; }
    /// Whether shown() is of the selected pair and the current settings.
    bool isUpToDate() const;
    /// The pair's frame, if it is here with all that the view needs.
    std::shared_ptr<const Frame> ready(int index) const;

    /// The metric whose map is on view, or none.
    void setMetricOnView(const QString& id);
    /// While playing, only what is on view is made, but far ahead.
    void setPlaying(bool playing);
    /// The frame on show is kept even if it alone is larger.
    void setCapacity(size_t bytes);
    size_t bytes() const;

    /// Whether the selected pair is still being worked on.
    bool isBusy() const;

Q_SIGNALS:
    void shownChanged();
    void frameAdded();
    void busyChanged();
    void progressed(double done);

private:
    struct Worker {
        Task task;
        Ticket ticket;
    };

    std::shared_ptr<const Frame> find(int index) const;
    bool isSatisfied(int index) const;
    std::vector<int> wanted() const;
    void update();
    void show();
    void start(Worker& worker, int index);
    void add(const std::shared_ptr<const Frame>& frame);
    void trim(const std::vector<int>& indices);

    Session& session_;
    std::list<std::shared_ptr<const Frame>> frames_; ///< The last used first.
    std::shared_ptr<const Frame> shown_;
    QString metricOnView_;
    bool isPlaying_ = false;
    bool wasBusy_ = false;
    size_t capacity_ = size_t(2) << 30;
    std::array<Worker, 3> workers_;
};

} // namespace flipside::gui
