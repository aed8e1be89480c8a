#include "app/gui/panels/timeline.h"

#include "app/compare/pairing/sequences.h"
#include "app/compare/wording.h"
#include "app/draw/chart.h"
#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/frame_bars.h"
#include "app/gui/widgets/theme.h"
#include "metrics/api/temporal.h"

#include <QAction>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QToolButton>

#include <cmath>

namespace flipside::gui {

Timeline::Timeline(Workspace& workspace, const std::function<QAction&(const char*)>& action)
    : workspace_(workspace),
      plot_(make<FrameBars>(
          {"timelinePlot", tr("Timeline"),
           tr("Each frame's score. Drag along it to scrub. Red marks a failure, stripes a missing frame, "
              "amber dots a gap in the numbers, and the blue line the frames that are in memory.")})),
      number_(make<QLineEdit>({"frameNumber", tr("Frame"), tr("The frame on view. Type a number to go there.")})),
      realRate_(makeLabel({}, "dim"))
{
    QAction* play = &action("go.play");
    QDoubleSpinBox* rate = makeSpin({"frameRate", tr("Frames per second")}, {1, 120, 1}, 0, u' ' + tr("fps"));
    rate->setButtonSymbols(QAbstractSpinBox::NoButtons);
    plot_->setMinimumSize(80, 9 * theme::unit);
    number_->setFixedWidth(fontMetrics().horizontalAdvance("0000000"));
    number_->setAlignment(Qt::AlignCenter);
    realRate_->setObjectName("realRate");
    realRate_->setToolTip(tr("The frames per second that are reached"));
    realRate_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    realRate_->setFixedWidth(fontMetrics().horizontalAdvance("000.0"));
    connect(number_, &QLineEdit::returnPressed, this, &Timeline::goToTypedFrame);
    connect(number_, &QLineEdit::editingFinished, this, &Timeline::showFrame);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(theme::unit, 0, theme::unit, 0);
    layout->setSpacing(0);
    for (const char* id : {"go.previousFrame", "go.play", "go.nextFrame"})
        layout->addWidget(makeActionButton(action(id)));
    layout->addWidget(number_);
    layout->addWidget(plot_, 1);
    for (const char* id : {"go.in", "go.out", "go.pingPong"})
        layout->addWidget(makeActionButton(action(id)));
    layout->addWidget(makeRow({realRate_, rate}));

    connect(&workspace.session, &Session::invalidated, &throttle_, &Throttle::request);
    connect(&workspace.session, &Session::scored, &throttle_, &Throttle::request);
    connect(&workspace.session, &Session::selectionChanged, this, [this, version = 0]() mutable {
        showFrame();
        if (std::exchange(version, workspace_.session.version()) != workspace_.session.version())
            refresh();
    });
    connect(&workspace.session, &Session::pairsChanged, this, &Timeline::refresh);
    connect(&workspace.view, &ViewState::changed, this, [this, rate](const View& before) {
        showValue(*rate, workspace_.view->framesPerSecond);
        const View& view = *workspace_.view;
        if (std::tie(before.metric, before.inPoint, before.outPoint) !=
            std::tie(view.metric, view.inPoint, view.outPoint))
            refresh();
    });
    connect(&workspace.playback, &Playback::playingChanged, play,
            [play](bool playing) { play->setIcon(theme::icon(playing ? "pause" : "play")); });
    connect(&workspace.frames, &FrameCache::frameAdded, &throttle_, &Throttle::request);
    connect(&workspace.playback, &Playback::playingChanged, this, [this](bool playing) {
        realRate_->clear();
        playing ? rateTimer_.start(250) : rateTimer_.stop();
    });
    connect(&rateTimer_, &QTimer::timeout, this, [this] {
        const double real = workspace_.playback.realRate();
        realRate_->setText(QString::number(real, 'f', 1));
        restyle(*realRate_, "tone", real < 0.95 * workspace_.view->framesPerSecond ? "warning" : "dim");
    });
    connect(rate, &QDoubleSpinBox::valueChanged, this,
            [this](double value) { workspace_.view.set(&View::framesPerSecond, value); });
    connect(plot_, &FrameBars::scrubbed, &workspace.session, &Session::selectFrame);
    showValue(*rate, workspace.view->framesPerSecond);
}

/// Or to the nearest, of the layer on view.
void Timeline::goToTypedFrame()
{
    Session& session = workspace_.session;
    const QString typed = number_->text().trimmed();
    bool isNumber = false;
    const double wanted = typed.toDouble(&isNumber);
    const std::vector<Pair>& pairs = session.pairing().pairs;
    const auto distanceOf = [&](const Pair& pair) {
        const QString label = axisLabelOf(pair.name);
        bool hasNumber = false;
        const double away = std::abs(label.toDouble(&hasNumber) - wanted);
        return std::tuple(label == typed                                 ? 0
                          : isNumber && hasNumber && std::isfinite(away) ? away
                                                                         : HUGE_VAL,
                          pair.layer != pairs[session.current()].layer, std::abs(pair.frame - session.frame()));
    };
    if (const auto nearest = std::ranges::min_element(pairs, {}, distanceOf);
        nearest != pairs.end() && std::get<0>(distanceOf(*nearest)) < HUGE_VAL)
        session.selectFrame(nearest->frame);
    number_->setModified(false);
    number_->clearFocus(); // The keys drive the view again.
    showFrame();
}

void Timeline::showFrame()
{
    const Session& session = workspace_.session;
    if (session.isOpen() && (!number_->hasFocus() || !number_->isModified()))
        number_->setText(axisLabelOf(session.pairing().pairs[session.current()].name));
    plot_->setCurrent(session.frame());
}

void Timeline::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    refresh();
}

void Timeline::refresh()
{
    const Session& session = workspace_.session;
    const MetricInfo* metric = workspace_.metric();
    if (!metric || !session.isOpen() || !isVisible())
        return;
    const Pairing& pairing = session.pairing();
    // A pop in one place barely moves a frame's mean.
    const bool showsSpikes = asTemporal(requireMetric(workspace_.registry, metric->id)) && metric->value("worst_tile");
    const QString key = showsSpikes ? "worst_tile" : Ranking(*metric).key();
    const size_t count = pairing.frames.size();
    FrameBars::Content content{
        .bars = std::vector<FrameBars::Bar>(count), .current = session.frame(), .played = workspace_.playback.range()};
    for (int version = 0; version < pairing.versions.size(); ++version)
        content.lines.push_back(
            {seriesColor(version), std::vector<double>(version == session.version() ? 0 : count, NAN)});
    const QSet<quint64> inMemory = workspace_.frames.filesInMemory();
    for (const Pair& pair : pairing.pairs) {
        const auto& result = session.entry(pair.index).result;
        const double score = result ? result->value(metric->id, key).value_or(NAN) : NAN;
        if (pair.version == session.version())
            content.bars[pair.frame] = {.score = score,
                                        .hasFailed = result && !result->passed(),
                                        .isMissing = !pair.isComplete() && !pair.isAlone,
                                        .followsGap = pair.followsGap,
                                        .isInMemory = inMemory.contains(session.ticket(pair.index).files) &&
                                                      workspace_.frames.hasPictures(pair.index)};
        else
            content.lines[pair.version].scores[pair.frame] = score;
    }
    for (const Threshold& threshold : session.settings().thresholds) {
        if (threshold.metric == metric->id && threshold.value == key)
            content.limit = threshold.limit;
    }
    content.describe = [this, names = pairing.frames,
                        label = metric->name.translated() + " · " + metric->value(key)->label.translated()](int frame) {
        const double score = plot_->content().bars.at(frame).score;
        return names.value(frame) + (std::isnan(score) ? QString() : u'\n' + label + u' ' + formatValue(score));
    };
    plot_->setContent(std::move(content));
}

} // namespace flipside::gui
