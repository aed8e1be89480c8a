#include "app/gui/window/status_bar.h"

#include "app/gui/view/canvas.h"
#include "app/gui/widgets/controls.h"

#include <QProgressBar>
#include <QToolButton>

namespace flipside::gui {

StatusBar::StatusBar(Workspace& workspace, const Canvas& canvas)
    : workspace_(workspace), canvas_(canvas), work_(makeLabel({}, "dim")),
      progress_(make<QProgressBar>({"progress", tr("Progress")})),
      pause_(make<QToolButton>({"pauseScoring", tr("Stop or resume the work in the background")})),
      facts_(makeLabel({}, "dim"))
{
    work_->setObjectName("work");
    facts_->setObjectName("facts");
    progress_->setFixedSize(140, 8);
    progress_->setTextVisible(false);
    pause_->setAutoRaise(true);
    pause_->setFocusPolicy(Qt::TabFocus);
    pause_->setFixedHeight(fontMetrics().height() + 4);
    work_->setMinimumHeight(pause_->height());
    work_->setIndent(4);
    facts_->setMinimumWidth(1);
    for (QWidget* widget : QWidgetList{work_, progress_, pause_})
        addWidget(widget);
    addPermanentWidget(facts_);
    setSizeGripEnabled(false);

    connect(&workspace.session, &Session::scored, &throttle_, &Throttle::request);
    connect(&workspace.session, &Session::invalidated, &throttle_, &Throttle::request);
    connect(&workspace.session, &Session::openingChanged, &throttle_, &Throttle::request);
    connect(&workspace.frames, &FrameCache::busyChanged, this, [this] {
        pairDone_ = 0;
        throttle_.request();
    });
    connect(&workspace.frames, &FrameCache::progressed, this, [this](double done) {
        pairDone_ = done;
        throttle_.request();
    });
    connect(&workspace.scorer, &Scorer::pausedChanged, this, &StatusBar::showWork);
    connect(&canvas, &Canvas::sceneChanged, this, &StatusBar::showFacts);
    connect(&canvas, &Canvas::fellBack, this, &StatusBar::showFacts);
    connect(&workspace.frames, &FrameCache::shownChanged, this, &StatusBar::showFacts);
    connect(pause_, &QToolButton::clicked, this, [this] {
        if (workspace_.session.isOpening() || workspace_.session.isLocking())
            workspace_.session.cancel();
        else
            workspace_.scorer.setPaused(!workspace_.scorer.isPaused());
    });
    showWork();
    showFacts();
}

void StatusBar::showWork()
{
    const Session& session = workspace_.session;
    const int total = int(session.pairing().pairs.size());
    const int scored = session.scoredCount();
    const bool isPreparing = session.isOpening() || session.isLocking();
    const bool isBusy = workspace_.frames.isBusy() && !workspace_.playback.isPlaying();
    if (isPreparing)
        work_->setText(session.isOpening() ? tr("Reading the folders…") : tr("Finding the exposure range…"));
    else if (scored < total)
        work_->setText(tr("Scored %1 of %2").arg(scored).arg(total));
    else
        work_->setText(isBusy      ? tr("Loading…")
                       : total > 0 ? (session.isAlone() ? tr("Images: %1") : tr("Pairs: %1")).arg(total)
                                   : QString());
    progress_->setRange(0, isPreparing ? 0 : 1000);
    progress_->setValue(int(1000 * (scored < total ? (scored + pairDone_) / total : pairDone_)));
    progress_->setVisible(isPreparing || isBusy || scored < total);
    pause_->setText(isPreparing ? tr("Cancel") : workspace_.scorer.isPaused() ? tr("Resume") : tr("Stop"));
    pause_->setVisible(isPreparing || scored < total);
}

void StatusBar::showFacts()
{
    QStringList facts;
    const View& view = *workspace_.view;
    if (const Frame* frame = workspace_.frames.shown().get(); frame && frame->anyImage()) {
        const PairResult& result = frame->comparison.result;
        if (view.spotNumber > 0)
            facts << tr("Worst region %1").arg(view.spotNumber);
        facts << QStringLiteral("%1 × %2").arg(frame->size().width()).arg(frame->size().height());
        if (result.isCompared())
            facts << (result.hdr ? "HDR" : "LDR");
        if (const auto score = result.metrics.find(view.metric); score != result.metrics.end())
            facts << tr("%1 in %2 ms on %3")
                         .arg(workspace_.metric()->name.translated())
                         .arg(std::max(1, qRound(1000 * score->second.seconds)))
                         .arg(score->second.backend == "gl" ? "OpenGL" : "CPU");
        facts << tr("Zoom %1%").arg(qRound(100 * canvas_.scene().zoom));
    }
    if (canvas_.renderer() == Renderer::Cpu)
        facts << tr("Painting on the CPU");
    facts_->setText(facts.join("   ·   ") + u' ');
}

} // namespace flipside::gui
