#pragma once

#include "app/batch/approval.h"
#include "app/batch/review.h"
#include "app/gui/session/history.h"
#include "app/gui/session/session.h"
#include "app/gui/session/view_state.h"

namespace flipside::gui {

/// The user's judgement of what is open: marks, notes and approvals. Each change is saved at once.
class Reviewer : public QObject {
    Q_OBJECT

public:
    Reviewer(Session& session, ViewState& view, History& history);

    const Review& review() const { return review_; }
    /// Without what it says of files that are not open.
    Review ofOpenPairs() const;
    PairReview of(int index) const { return review_.of(session_.pairing().pairs[index]); }
    /// Whether a file of the pair has changed since its mark or its last note.
    bool isOutdated(int index) const;

    /// Marks the selected pair, and selects the next that has no mark or an outdated one. A pair that needs work stays,
    /// for a note on why, until it is marked so again.
    void mark(Mark mark);
    /// The frames that mark() goes through, in their order. Without this, it goes through all.
    void setOrder(std::function<std::vector<int>()> frames) { order_ = std::move(frames); }
    /// To the selected pair, with the view as it is.
    void pin(QPoint pixel, const QString& text);
    void removeNote(int index, size_t note);
    void goTo(int index, std::optional<size_t> note);

    void takeIn(const QString& path);
    void saveAs(const QString& path);

    /// Whether any layer of the selected test is marked so.
    bool doesSelectedNeedWork() const;
    void approveSelected();
    /// The last one into this reference, wherever it was made. With `expected`, only if it is that one.
    void undoApproval(const QString& expected = {});
    bool isApproving() const { return approving_.isBusy(); }

Q_SIGNALS:
    void changed();
    /// For the user to read.
    void said(const QString& message);

private:
    QString storePath() const;
    /// The other pairs, from the selected one on and round again.
    std::vector<int> pairsToCome() const;
    /// Reads the store first, since another window may have written to it.
    void change(const std::function<void()>& edit);
    /// As a step that can be undone.
    void changePair(int index, const QString& text, const std::function<void(PairReview&)>& edit);
    void changeSelected(const QString& text, const std::function<void(PairReview&)>& edit);
    void restore(const Pair& pair, const PairReview& review);
    void attempt(const std::function<void()>& action);
    /// The steps, and what identifies them if they can be undone.
    using Approval = std::pair<std::vector<ApprovalStep>, QString>;
    void startApproving(const std::function<Approval(const Execution&)>& work, const QString& success);

    Session& session_;
    ViewState& view_;
    History& history_;
    std::function<std::vector<int>()> order_;
    Review review_;
    Task approving_;
};

} // namespace flipside::gui
