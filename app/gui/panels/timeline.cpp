#include "app/gui/panels/timeline.h"

#include "app/compare/pairing/sequences.h"
#include "app/compare/wording.h"
#include "app/gui/widgets/chart_view.h"
#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/theme.h"
#include "metrics/api/temporal.h"

#include <QAction>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QToolButton>

#include <cmath>

namespace flipside::gui {

Timeline::Timeline(Workspace& workspace, QAction* play, const QList<QAction*>& others)
    : workspace_(workspace),
      plot_(make<ChartView>({"timelinePlot", tr("Timeline"),
                             tr("Each frame's score. Drag along it to scrub. Red marks a failure, amber dots a gap, "
                                "and the green bar the frames that are in memory.")})),
      number_(make<QLineEdit>({"frameNumber", tr("Frame"), tr("The frame on view. Type a number to go there.")})),
      realRate_(makeLabel({}, "dim"))
{
    auto* button = make<QToolButton>({"playButton", tr("Play")});
    button->setDefaultAction(play);
    button->setFocusPolicy(Qt::TabFocus);
    button->setIconSize({22, 22});
    button->setAutoRaise(true);
    QDoubleSpinBox* rate = makeSpin({"frameRate", tr("Frames per second")}, {1, 120, 1}, 0, u' ' + tr("fps"));
    plot_->setMinimumHeight(62);
    number_->setFixedWidth(fontMetrics().horizontalAdvance("00000000"));
    number_->setAlignment(Qt::AlignRight);
    connect(number_, &QLineEdit::returnPressed, this, &Timeline::goToTypedFrame);
    connect(number_, &QLineEdit::editingFinished, this, &Timeline::refresh);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(4, 0, 0, 0);
    QWidgetList small;
    for (QAction* action : others) {
        auto* other = make<QToolButton>({{}, action->text()});
        other->setDefaultAction(action);
        other->setFocusPolicy(Qt::TabFocus);
        other->setAutoRaise(true);
        const auto label = [other, symbol = QStringView(u"⇤⇥⇄").mid(small.size(), 1).toString()] {
            other->setText(symbol);
        };
        connect(action, &QAction::changed, other, label, Qt::QueuedConnection);
        label();
        small << other;
    }
    realRate_->setObjectName("realRate");
    auto* controls = new QVBoxLayout;
    controls->setSpacing(1);
    for (QWidget* widget : QWidgetList{makeRow({button, number_, rate}), makeRow(small), realRate_})
        controls->addWidget(widget);
    layout->addLayout(controls);
    layout->addWidget(plot_, 1);

    connect(&workspace.session, &Session::scored, &throttle_, &Throttle::request);
    connect(&workspace.session, &Session::selectionChanged, this, &Timeline::refresh);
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
        realRate_->setText(tr("Playing at %1").arg(real, 0, 'f', 1));
        restyle(*realRate_, "tone", real < 0.95 * workspace_.view->framesPerSecond ? "warning" : "dim");
    });
    connect(rate, &QDoubleSpinBox::valueChanged, this,
            [this](double value) { workspace_.view.set(&View::framesPerSecond, value); });
    connect(plot_, &ChartView::scrubbed, this, [this](double x) {
        workspace_.session.selectFrame(std::clamp(qRound(x), 1, int(workspace_.session.pairing().frames.size())) - 1);
    });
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
    refresh();
}

void Timeline::refresh()
{
    const Session& session = workspace_.session;
    const MetricInfo* metric = workspace_.metric();
    if (!metric || !session.isOpen())
        return;
    const Pairing& pairing = session.pairing();
    if (!number_->hasFocus() || !number_->isModified())
        number_->setText(axisLabelOf(pairing.pairs[session.current()].name));
    Chart chart{
        .wholeX = true, .xRange = std::pair(0.5, double(pairing.frames.size()) + 0.5), .marker = session.frame() + 1};
    chart.xText = [names = pairing.frames](int x) { return axisLabelOf(names.value(x - 1)); };
    if (const auto [first, last] = workspace_.playback.range(); last - first + 1 < pairing.frames.size())
        chart.kept = {first + 0.5, last + 1.5};
    for (int frame = 0; frame < pairing.frames.size(); ++frame) {
        if (workspace_.frames.hasPictures(session.nearestIndex(frame)))
            chart.underlined.emplace_back(frame + 0.5, frame + 1.5);
    }
    // The version on view sets the scale, so that its one bad frame stands out.
    const QStringList names = varyingParts(pairing.versions);
    for (int version = 0; version < names.size(); ++version)
        chart.series.push_back(
            {.name = names.size() > 1 ? names[version] : QString(),
             .color = version == session.version() ? seriesColor(version) : seriesColor(version).darker(170),
             .setsScale = version == session.version()});
    // A pop in one place barely moves a frame's mean.
    const bool showsSpikes = asTemporal(requireMetric(workspace_.registry, metric->id)) && metric->value("worst_tile");
    const QString key = showsSpikes ? "worst_tile" : Ranking(*metric).key();
    if (showsSpikes)
        chart.yLabel = metric->name.translated() + " · " + metric->value(key)->label.translated();
    for (const Pair& pair : pairing.pairs) {
        const auto& result = session.entry(pair.index).result;
        chart.series[pair.version].points
            << QPointF(pair.frame + 1, result ? result->value(metric->id, key).value_or(NAN) : NAN);
        if (pair.version != session.version())
            continue;
        if (pair.followsGap)
            chart.marks.push_back({pair.frame + 0.5, theme::warning, Qt::DotLine});
        if (result && !result->passed())
            chart.marks.push_back({pair.frame + 1.0, theme::error.darker(180)});
    }
    plot_->setChart(std::move(chart));
}

} // namespace flipside::gui
