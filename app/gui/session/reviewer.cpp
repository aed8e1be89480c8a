#include "app/gui/session/reviewer.h"

#include "app/compare/resources.h"
#include "app/compare/settings/globs.h"
#include "app/io/write/outputs.h"

#include <QFile>

namespace flipside::gui {

Reviewer::Reviewer(Session& session, ViewState& view) : session_(session), view_(view)
{
    connect(&session, &Session::opened, this, [this] {
        review_ = {};
        attempt([this] { review_ = QFile::exists(storePath()) ? Review::read(storePath()) : Review(); });
        Q_EMIT changed();
    });
    connect(&approving_, &Task::failed, this, &Reviewer::said);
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

void Reviewer::changeSelected(const std::function<void(PairReview&)>& edit)
{
    const int index = session_.current();
    const Pair& pair = session_.pairing().pairs[index];
    const auto& result = session_.entry(index).result;
    change([&] {
        PairReview review = of(index);
        const QStringList digests =
            result && session_.isScored(index)
                ? result->digests
                : QStringList{digestOfFile(pair.reference).toHex(), digestOfFile(pair.test).toHex()};
        if (std::exchange(review.digests, digests) != digests)
            review.mark = Mark::None;
        edit(review);
        review_.set(pair, review);
    });
}

bool Reviewer::isOutdated(int index) const
{
    const auto& result = session_.entry(index).result;
    return result && of(index).isOutdatedBy(*result);
}

void Reviewer::mark(Mark mark)
{
    changeSelected([&](PairReview& review) { review.mark = mark; });
    const int count = int(session_.pairing().pairs.size());
    for (int step = 1; mark != Mark::None && step < count; ++step) {
        if (const int index = (session_.current() + step) % count; of(index).mark == Mark::None || isOutdated(index)) {
            goTo(index, {});
            return;
        }
    }
}

void Reviewer::pin(QPoint pixel, const QString& text)
{
    const Pair& pair = session_.pairing().pairs[session_.current()];
    changeSelected([&](PairReview& review) {
        review.notes.push_back({pixel, text, view_->exposure, pair.layer ? pair.layer : session_.settings().read.layer,
                                int(view_->mode), view_->zoom.value_or(0)});
    });
}

void Reviewer::removeNote(int index, size_t note)
{
    const ReviewNote unwanted = of(index).notes.at(note);
    change([&] {
        PairReview review = of(index);
        std::erase(review.notes, unwanted);
        review_.set(session_.pairing().pairs[index], review);
    });
}

void Reviewer::goTo(int index, std::optional<size_t> note)
{
    const Pair pair = session_.pairing().pairs[index];
    session_.selectVersion(pair.version);
    session_.selectFrame(pair.frame);
    if (!note)
        return;
    const ReviewNote pinned = of(index).notes.at(*note);
    if (!pair.layer && pinned.layer != session_.settings().read.layer)
        attempt([&] { session_.choose({layerOption(pinned.layer)}); });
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
        Q_EMIT said(tr("Pairs that the review applies to: %1.")
                        .arg(review_.takeIn(Review::read(path), session_.pairing().pairs)));
    });
}

void Reviewer::saveAs(const QString& path)
{
    Review own;
    for (const Pair& pair : session_.pairing().pairs)
        own.set(pair, review_.of(pair));
    attempt([&] { Outputs(session_.pairing().files()).write(path, own.text()); });
}

void Reviewer::startApproving(const std::function<std::vector<ApprovalStep>(const Execution&)>& work,
                              const QString& success)
{
    if (approving_.isBusy())
        return;
    approving_.start(work, [this, success](const std::vector<ApprovalStep>& steps) {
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
    const ApprovalOrder order{{globFor(pair.name.sliced(pair.versionPrefix))}, false, true};
    startApproving(
        [&engine = session_.engine(), inputs, settings = session_.stack(), order](const Execution& execution) {
            std::vector<ApprovalStep> steps = planApproval(engine, inputs, settings, order, execution);
            approve(inputs.reference, steps);
            return steps;
        },
        tr("Approved %1. Ctrl+Z takes it back."));
}

void Reviewer::undoApproval()
{
    startApproving(
        [reference = session_.inputs().reference](const Execution&) { return flipside::undoApproval(reference); },
        tr("%1 is as it was."));
}

} // namespace flipside::gui
