#include "app/gui/session/cause_finder.h"

namespace flipside::gui {

CauseFinder::CauseFinder(Session& session, const FrameCache& frames, const ViewState& view)
    : session_(session), frames_(frames), view_(view)
{
    // A pair's causes depend on the frames around it too.
    for (const auto signal : {&Session::opened, &Session::pairsChanged, &Session::invalidated})
        connect(&session, signal, this, [this] { known_.clear(); });
    connect(&frames, &FrameCache::shownChanged, this, &CauseFinder::follow);
    connect(&frames, &FrameCache::busyChanged, this, &CauseFinder::follow);
    connect(&session, &Session::settingsChanged, this, &CauseFinder::follow);
    connect(&session, &Session::selectionChanged, this, &CauseFinder::follow);
    connect(&view, &ViewState::changed, this, [this](const View& before) {
        if (std::tie(before.undoesCauses, before.mode, before.rival) !=
            std::tie(view_->undoesCauses, view_->mode, view_->rival))
            follow();
    });
    connect(&task_, &Task::failed, this, &CauseFinder::failed);
    connect(&task_, &Task::failed, this, &CauseFinder::changed);
}

bool CauseFinder::canUndoInThisView() const
{
    const int versions = int(session_.pairing().versions.size());
    const bool showsOthers = view_->mode >= ViewMode::Grid || view_->rivalOf(session_.version(), versions) >= 0;
    return !frames_.isPlaying() && !session_.isArchive() && (versions == 1 || !showsOthers);
}

void CauseFinder::follow()
{
    const std::shared_ptr<const Frame>& frame = frames_.shown();
    const bool isCurrent = frames_.isUpToDate();
    const Settings settings = isCurrent ? session_.viewSettings(session_.current()) : Settings();
    const bool isWanted =
        isCurrent && !session_.isArchive() && wantsExplaining(frame->comparison.result, settings, true);
    // While the next pair loads, the last one stays as it is shown.
    if (!shouldUndo() || !isUndone() || (isCurrent && !isWanted))
        undone_.reset();
    const auto known = isWanted
                           ? std::ranges::find(known_, frame->ticket, [](const auto& entry) { return entry.first; })
                           : known_.end();
    explanation_ = known != known_.end() ? std::optional(known->second) : std::nullopt;
    if (session_.isOpen() && session_.isArchive() && !session_.isLookingAside()) {
        const std::optional<PairResult>& stored = session_.entry(session_.current()).result;
        explanation_ = stored ? stored->explanation : std::nullopt;
    }
    const bool needsUndoing = shouldUndo() && !undone_ && explanation_ && explanation_->canBeUndone();
    task_.cancel();
    if (isWanted && frame->isComplete && !frames_.isPlaying() && (!explanation_ || needsUndoing))
        start(frame, settings);
    announce();
}

void CauseFinder::announce()
{
    const bool wasOther = announced_.owner_before(onView()) || onView().owner_before(announced_);
    announced_ = onView();
    if (wasOther)
        Q_EMIT onViewChanged();
    Q_EMIT changed();
}

void CauseFinder::start(const std::shared_ptr<const Frame>& frame, const Settings& settings)
{
    struct Found {
        std::optional<Explanation> explanation{};
        std::shared_ptr<const Frame> undone{};
    };

    const auto find = [&engine = session_.engine(), frame, settings,
                       undoes = shouldUndo()](const Execution& execution) {
        const std::optional<Explained> explained = explain(engine, frame->comparison, settings, execution);
        if (!explained)
            return Found();
        const bool isUndone = undoes && explained->without[0];
        return Found{explained->explanation,
                     isUndone ? makeFrameWithoutCauses(engine, *frame, *explained, settings, execution) : nullptr};
    };
    task_.start(find, [this, ticket = frame->ticket, own = std::weak_ptr(frame)](const Found& found) {
        constexpr size_t mostKnown = 2000;
        if (found.explanation && !explanation_)
            known_.emplace_front(ticket, *found.explanation);
        if (known_.size() > mostKnown)
            known_.pop_back();
        if (found.explanation)
            std::tie(explanation_, undone_, undoneOf_) = std::tie(found.explanation, found.undone, own);
        else
            Q_EMIT failed(tr("The cause could not be looked for. There may be too little memory."));
        announce();
    });
}

} // namespace flipside::gui
