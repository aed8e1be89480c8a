#include "app/gui/session/reviewer.h"

#include "app/compare/resources.h"
#include "app/compare/settings/globs.h"
#include "app/io/write/outputs.h"
#include "metrics/api/plural.h"

#include <QFile>

#include <numeric>

namespace flipside::gui {

Reviewer::Reviewer(Session& session, ViewState& view, History& history)
    : session_(session), view_(view), history_(history)
{
    connect(&session, &Session::opened, this, [this] {
        review_ = {};
        attempt([this] { review_ = QFile::exists(storePath()) ? Review::read(storePath()) : Review(); });
        Q_EMIT changed();
    });
    connect(&approving_, &Task::failed, this, &Reviewer::said);
    connect(&approving_, &Task::busyChanged, this, &Reviewer::changed);
}

QString Reviewer::storePath() const
{
    return statePathFor("reviews", session_.inputs().reference) + ".json";
}

void Reviewer::attempt(const std::function<void()>& action)
{
    try {
        action();
    } catch (const Error& error) {
        Q_EMIT said(error.text().translated());
    }
}

void Reviewer::change(const std::function<void()>& edit)
{
    attempt([&] {
        if (QFile::exists(storePath()))
            review_ = Review::read(storePath());
        edit();
        Outputs().write(storePath(), review_.text());
    });
    Q_EMIT changed();
}

void Reviewer::changePair(int index, const QString& text, const std::function<void(PairReview&)>& edit)
{
    const Pair pair = session_.pairing().pairs[index];
    change([&] {
        const PairReview before = review_.of(pair);
        PairReview after = before;
        edit(after);
        review_.set(pair, after);
        if (review_.of(pair) != before)
            history_.record({text.arg(pair.label()), [this, pair, before] { restore(pair, before); },
                             [this, pair, after] { restore(pair, after); }});
    });
}

void Reviewer::restore(const Pair& pair, const PairReview& review)
{
    change([&] { review_.set(pair, review); });
    const std::vector<Pair>& pairs = session_.pairing().pairs;
    const auto found = std::ranges::find_if(pairs, [&](const Pair& one) {
        return std::tie(one.reference, one.test, one.layer) == std::tie(pair.reference, pair.test, pair.layer);
    });
    if (found != pairs.end())
        goTo(found->index, {});
}

void Reviewer::changeSelected(const QString& text, const std::function<void(PairReview&)>& edit)
{
    const int index = session_.current();
    const Pair& pair = session_.pairing().pairs[index];
    const auto& result = session_.entry(index).result;
    changePair(index, text, [&](PairReview& review) {
        const QStringList digests =
            result && session_.isScored(index)
                ? result->digests
                : QStringList{digestOfFile(pair.reference).toHex(), digestOfFile(pair.test).toHex()};
        if (std::exchange(review.digests, digests) != digests)
            review.mark = Mark::None;
        edit(review);
    });
}

bool Reviewer::isOutdated(int index) const
{
    const auto& result = session_.entry(index).result;
    return result && of(index).isOutdatedBy(*result);
}

std::vector<int> Reviewer::pairsToCome() const
{
    std::vector<int> frames(session_.pairing().frames.size());
    std::iota(frames.begin(), frames.end(), 0);
    std::vector<int> indices;
    for (const int frame : order_ ? order_() : frames) {
        for (int version = 0; version < session_.pairing().versions.size(); ++version)
            indices.push_back(session_.indexAt(frame, version));
    }
    std::rotate(indices.begin(), std::ranges::find(indices, session_.current()), indices.end());
    std::erase_if(indices, [this](int index) { return index < 0 || index == session_.current(); });
    return indices;
}

void Reviewer::mark(Mark mark)
{
    const std::vector<int> next = mark == Mark::None ? std::vector<int>() : pairsToCome();
    const bool isNews = of(session_.current()).mark != mark || isOutdated(session_.current());
    changeSelected(tr("the mark on %1"), [&](PairReview& review) { review.mark = mark; });
    if (mark == Mark::NeedsWork && isNews)
        return;
    for (const int index : next) {
        if (of(index).mark == Mark::None || isOutdated(index)) {
            goTo(index, {});
            return;
        }
    }
}

void Reviewer::pin(QPoint pixel, const QString& text)
{
    const Pair& pair = session_.pairing().pairs[session_.current()];
    changeSelected(tr("the note on %1"), [&](PairReview& review) {
        review.notes.push_back({pixel, text, view_->exposure, pair.layer ? pair.layer : session_.layerOnView(),
                                int(view_->mode), view_->zoom.value_or(0)});
    });
}

void Reviewer::removeNote(int index, size_t note)
{
    const ReviewNote unwanted = of(index).notes.at(note);
    changePair(index, tr("deleting a note on %1"), [&](PairReview& review) { std::erase(review.notes, unwanted); });
}

void Reviewer::goTo(int index, std::optional<size_t> note)
{
    const Pair pair = session_.pairing().pairs[index];
    session_.selectVersion(pair.version);
    session_.selectFrame(pair.frame);
    if (!note)
        return;
    const ReviewNote pinned = of(index).notes.at(*note);
    if (!pair.layer)
        session_.lookAt(pinned.layer);
    view_.change([&](View& view) {
        view.exposure = pinned.exposure;
        view.mode = ViewMode(std::clamp(pinned.viewMode, 0, int(ViewMode::Advantage)));
        view.zoom = pinned.zoom > 0 ? std::optional(pinned.zoom) : std::nullopt;
        view.centre = pinned.pixel + QPointF(0.5, 0.5);
    });
}

void Reviewer::takeIn(const QString& path)
{
    change([&] {
        Q_EMIT said(Plural("Window", "The review applies to %n pair.|The review applies to %n pairs.")
                        .of(review_.takeIn(Review::read(path), session_.pairing().pairs))
                        .translated());
    });
}

Review Reviewer::ofOpenPairs() const
{
    return review_.ofFiles(session_.pairing().pairs);
}

void Reviewer::saveAs(const QString& path)
{
    attempt([&] { Outputs(session_.pairing().files()).write(path, ofOpenPairs().text()); });
}

bool Reviewer::doesSelectedNeedWork() const
{
    const std::vector selected{session_.pairing().pairs[session_.current()]};
    return !review_.ofFiles(selected).namesNeedingWork(selected).isEmpty();
}

void Reviewer::startApproving(const std::function<Approval(const Execution&)>& work, const QString& success)
{
    if (approving_.isBusy())
        return;
    approving_.start(work, [this, success, reference = session_.inputs().reference](const Approval& approval) {
        const std::vector<ApprovalStep>& steps = approval.first;
        if (!approval.second.isEmpty() && reference == session_.inputs().reference)
            history_.record({tr("an approval"), [this, identity = approval.second] { undoApproval(identity); }});
        QStringList lines;
        for (const ApprovalStep& step : steps.size() > 3 ? std::vector(steps.begin(), steps.begin() + 3) : steps)
            lines << (step.isChange() ? success.arg(step.reference) : step.reason.translated());
        Q_EMIT said(lines.isEmpty() ? tr("The reference is the same file already.") : lines.join(u' '));
        session_.reload();
    });
}

void Reviewer::approveSelected()
{
    const Pair& pair = session_.pairing().pairs[session_.current()];
    Inputs inputs = session_.inputs();
    inputs.tests = {inputs.tests.size() == session_.pairing().versions.size() ? inputs.tests[pair.version] : pair.test};
    const ApprovalOrder order{
        .only = {globFor(pair.name.sliced(pair.versionPrefix))}, .evenIfPassing = true, .renames = true};
    startApproving(
        [&engine = session_.engine(), inputs, settings = session_.stack(), order](const Execution& execution) {
            std::vector<ApprovalStep> steps = planApproval(engine, inputs, settings, order, execution);
            const QString identity = approve(inputs.reference, steps);
            return Approval(steps, identity);
        },
        tr("Approved %1. Undo takes it back."));
}

void Reviewer::undoApproval(const QString& expected)
{
    startApproving([reference = session_.inputs().reference, expected](
                       const Execution&) { return Approval(flipside::undoApproval(reference, false, expected), {}); },
                   tr("%1 is as it was."));
}

} // namespace flipside::gui
