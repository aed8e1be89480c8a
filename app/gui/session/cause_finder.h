#pragma once

#include "app/gui/session/frame_cache.h"
#include "app/gui/session/view_state.h"

namespace flipside::gui {

/// Looks for the causes of the pair on view in the background, and undoes them on screen if the view asks for that.
class CauseFinder : public QObject {
    Q_OBJECT

public:
    CauseFinder(Session& session, const FrameCache& frames, const ViewState& view);

    /// Of the pair on view, once it is known.
    const std::optional<Explanation>& explanation() const { return explanation_; }
    bool isBusy() const { return task_.isBusy(); }

    /// Not while playing, and not beside other versions, which would then seem worse than they are.
    bool canUndoInThisView() const;
    bool isUndone() const { return undone_ && undoneOf_.lock() == frames_.shown(); }
    /// What is drawn: the cache's frame, or that frame without its causes. Verdicts and exports take the former.
    const std::shared_ptr<const Frame>& onView() const { return isUndone() ? undone_ : frames_.shown(); }

Q_SIGNALS:
    void changed();
    void onViewChanged();
    void failed(const QString& message);

private:
    bool shouldUndo() const { return view_->undoesCauses && canUndoInThisView(); }
    void follow();
    void announce();
    void start(const std::shared_ptr<const Frame>& frame, const Settings& settings);

    Session& session_;
    const FrameCache& frames_;
    const ViewState& view_;
    std::optional<Explanation> explanation_;
    std::list<std::pair<Ticket, Explanation>> known_; ///< The newest first.
    std::shared_ptr<const Frame> undone_;
    std::weak_ptr<const Frame> undoneOf_;
    std::weak_ptr<const Frame> announced_;
    Task task_;
};

} // namespace flipside::gui
