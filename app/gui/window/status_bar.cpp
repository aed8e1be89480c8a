#include "app/gui/window/status_bar.h"

#include "app/gui/panels/pixel_values.h"
#include "app/gui/panels/tones.h"
#include "app/gui/session/answers.h"
#include "app/gui/view/canvas.h"
#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/elided_label.h"
#include "app/gui/widgets/theme.h"
#include "metrics/api/plural.h"

#include <QProgressBar>
#include <QToolButton>

namespace flipside::gui {

StatusBar::StatusBar(Workspace& workspace, const Canvas& canvas)
    : workspace_(workspace), canvas_(canvas), work_(new ElidedLabel),
      progress_(make<QProgressBar>({"progress", tr("Progress")})),
      pause_(make<QToolButton>({"pauseScoring", tr("Stop or resume the work in the background")})),
      pixel_(new ElidedLabel), facts_(makeLabel({}, "dim"))
{
    work_->setObjectName("runVerdict");
    pixel_->setObjectName("pixelValues");
    pixel_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    facts_->setObjectName("facts");
    progress_->setFixedSize(140, theme::unit);
    progress_->setTextVisible(false);
    pause_->setAutoRaise(true);
    pause_->setFocusPolicy(Qt::TabFocus);
    setContentsMargins(theme::unit, 0, 2 * theme::unit, 0);
    setFixedHeight(fontMetrics().height() + 6);
    for (QWidget* widget : QWidgetList{work_, progress_, pause_})
        addWidget(widget);
    addPermanentWidget(pixel_);
    pixel_->setMinimumWidth(1);
    addPermanentWidget(facts_);
    facts_->setIndent(4 * theme::unit);
    setSizeGripEnabled(false);

    connect(&workspace.session, &Session::scored, this, [this] { verdict_.reset(); });
    connect(&workspace.session, &Session::invalidated, this, [this] { verdict_.reset(); });
    connect(&workspace.session, &Session::scored, &throttle_, &Throttle::request);
    connect(&workspace.session, &Session::invalidated, &throttle_, &Throttle::request);
    connect(&workspace.layers, &LayerSurvey::learned, &throttle_, &Throttle::request);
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
    connect(&workspace.view, &ViewState::cursorMoved, this, &StatusBar::showPixel);
    connect(&workspace.causes, &CauseFinder::onViewChanged, this, &StatusBar::showPixel);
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
    if (!verdict_ && !session.isAlone())
        verdict_ = verdictOnRun(session);
    std::optional<Verdict> verdict = isPreparing ? std::nullopt : verdict_;
    const auto mayHideChange = [this](const PairResult* result) {
        return workspace_.layers.hiddenIn(*result).isPossible();
    };
    if (verdict && verdict->tone == Tone::Good && std::ranges::any_of(session.results(), mayHideChange))
        verdict->tone = Tone::Caution;
    work_->say(session.isOpening() ? tr("Reading the folders…")
               : isPreparing       ? tr("Finding the exposure range…")
               : verdict           ? verdict->headline.translated()
               : scored < total    ? tr("Scored %1 of %2").arg(scored).arg(total)
               : total > 0         ? Plural("Window", "%n image|%n images").of(total).translated()
                                   : QString());
    restyle(*work_, "tone", verdict ? styleOf(verdict->tone) : "dim");
    progress_->setRange(0, isPreparing ? 0 : 1000);
    progress_->setValue(int(1000 * (scored < total ? (scored + pairDone_) / total : pairDone_)));
    progress_->setVisible(isPreparing || isBusy || scored < total);
    pause_->setText(isPreparing ? tr("Cancel") : workspace_.scorer.isPaused() ? tr("Resume") : tr("Stop"));
    pause_->setVisible(isPreparing || scored < total);
}

void StatusBar::showPixel()
{
    const Frame* frame = workspace_.causes.onView().get();
    const std::optional<QPoint> pixel = workspace_.view.cursor();
    if (!frame || !pixel || frame->isCompact) {
        pixel_->clear();
        return;
    }
    const PixelValues values = valuesOfPixel(workspace_, *frame, *pixel);
    QStringList parts{QStringLiteral("x %1, y %2").arg(pixel->x()).arg(pixel->y())};
    for (int column = 1; column <= (values.heading.isEmpty() ? 1 : 2); ++column) {
        QStringList side(values.heading.value(column));
        for (const QStringList& row : values.stored)
            side << row[column];
        parts << side.join("  ");
    }
    const MetricInfo* metric = workspace_.metric();
    const MapInfo* info = metric ? metric->map(MapInfo::Role::Error) : nullptr;
    if (const Plane* map = info ? frame->comparison.map(metric->id, info) : nullptr;
        map && map->rect().contains(*pixel))
        parts << metric->name.translated() + "  " + formatPixelValue(map->at(pixel->x(), pixel->y()));
    pixel_->setText(parts.join("      "));
}

void StatusBar::showFacts()
{
    QStringList facts;
    QStringList details;
    const View& view = *workspace_.view;
    if (const Frame* frame = workspace_.frames.shown().get(); frame && frame->anyImage()) {
        const PairResult& result = frame->comparison.result;
        if (view.spotNumber > 0)
            facts << tr("Worst region %1").arg(view.spotNumber);
        facts << QStringLiteral("%1 × %2").arg(frame->size().width()).arg(frame->size().height());
        if (result.isCompared())
            facts << (result.hdr ? "HDR" : "LDR");
        if (const auto score = result.metrics.find(view.metric); score != result.metrics.end())
            details << tr("%1 in %2 ms on %3")
                           .arg(workspace_.metric()->name.translated())
                           .arg(std::max(1, qRound(1000 * score->second.seconds)))
                           .arg(score->second.backend == "gl" ? "OpenGL" : "CPU");
    }
    if (canvas_.renderer() == Renderer::Cpu)
        details << tr("Painting on the CPU");
    facts_->setText(facts.join(" · "));
    facts_->setToolTip(asPlainTooltip(details.join(u'\n')));
}

} // namespace flipside::gui
