#pragma once

#include "app/gui/session/frame.h"

#include <QSet>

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

    /// Whatever is here of the pair, stale or not.
    std::shared_ptr<const Frame> find(int index) const;
    /// Whether the pair's pictures are here, though its map may not be.
    bool hasPictures(int index) const;
    /// Ticket::files of every frame that is here.
    QSet<quint64> filesInMemory() const;
    /// Whether all the pictures that the view shows of a frame are here.
    bool canShow(int frame) const;

    /// What the view shows beyond the selected pair's two pictures.
    struct Needs {
        QString metric{}; ///< Empty if no map is on view.
        QString map{};
        bool differences = false;
        std::vector<int> versions{};

        bool operator==(const Needs&) const = default;
    };
    void setNeeds(Needs needs);
    /// While playing, compact frames are made in the order of `frames`: first their pictures, and then their maps. None
    /// ends it.
    void setPlaying(std::vector<int> frames);
    bool isPlaying() const { return !playing_.empty(); }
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

    std::vector<int> indicesOf(int frame) const;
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
    Needs needs_;
    std::vector<int> playing_;
    bool wasBusy_ = false;
    size_t capacity_ = size_t(2) << 30;
    std::array<Worker, 3> workers_;
};

} // namespace flipside::gui
