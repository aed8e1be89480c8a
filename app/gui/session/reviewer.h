#pragma once

#include "app/batch/approval.h"
#include "app/batch/review.h"
#include "app/gui/session/session.h"
#include "app/gui/session/view_state.h"

namespace flipside::gui {

/// The user's judgement of what is open: marks, notes and approvals. Each change is saved at once.
class Reviewer : public QObject {
    Q_OBJECT

public:
    Reviewer(Session& session, ViewState& view);

    const Review& review() const { return review_; }
    PairReview of(int index) const { return review_.of(session_.pairing().pairs[index]); }
    /// Whether a file of the pair has changed since its mark or its last note.
    bool isOutdated(int index) const;

    /// Marks the selected pair, and selects the next that has no mark or an outdated one.
    void mark(Mark mark);
    /// To the selected pair, with the view as it is.
    void pin(QPoint pixel, const QString& text);
    void removeNote(int index, size_t note);
    void goTo(int index, std::optional<size_t> note);

    void takeIn(const QString& path);
    void saveAs(const QString& path);

    void approveSelected();
    void undoApproval();

Q_SIGNALS:
    void changed();
    /// For the user to read.
    void said(const QString& message);

private:
    QString storePath() const;
    /// Reads the store first, since another window may have written to it.
    void change(const std::function<void()>& edit);
    void changeSelected(const std::function<void(PairReview&)>& edit);
    void attempt(const std::function<void()>& action);
    void startApproving(const std::function<std::vector<ApprovalStep>(const Execution&)>& work, const QString& success);

    Session& session_;
    ViewState& view_;
    Review review_;
    Task approving_;
};

} // namespace flipside::gui
