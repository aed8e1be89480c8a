#include "app/gui/panels/timeline.h"

#include "app/compare/pairing/natural_order.h"
#include "app/gui/widgets/chart_view.h"
#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/theme.h"

#include <QAction>
#include <QHBoxLayout>
#include <QToolButton>

namespace flipside::gui {

Timeline::Timeline(Workspace& workspace, QAction* play)
    : workspace_(workspace),
      plot_(make<ChartView>({"timelinePlot", tr("Timeline"), tr("Each frame's score. Drag along it to scrub.")}))
{
    auto* button = make<QToolButton>({"playButton", tr("Play")});
    button->setDefaultAction(play);
    button->setFocusPolicy(Qt::TabFocus);
    button->setIconSize({22, 22});
    button->setAutoRaise(true);
    QDoubleSpinBox* rate = makeSpin({"frameRate", tr("Frames per second")}, {1, 120, 1}, 0, u' ' + tr("fps"));
    plot_->setMinimumHeight(62);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(4, 0, 0, 0);
    layout->addWidget(button);
    layout->addWidget(rate);
    layout->addWidget(plot_, 1);

    connect(&workspace.session, &Session::scored, &throttle_, &Throttle::request);
    connect(&workspace.session, &Session::selectionChanged, this, &Timeline::refresh);
    connect(&workspace.view, &ViewState::changed, this, [this, rate](const View& before) {
        showValue(*rate, workspace_.view->framesPerSecond);
        if (before.metric != workspace_.view->metric)
            refresh();
    });
    connect(&workspace.playback, &Playback::playingChanged, play,
            [play](bool playing) { play->setIcon(theme::icon(playing ? "pause" : "play")); });
    connect(rate, &QDoubleSpinBox::valueChanged, this,
            [this](double value) { workspace_.view.set(&View::framesPerSecond, value); });
    connect(plot_, &ChartView::scrubbed, this, [this](double x) {
        workspace_.session.selectFrame(std::clamp(qRound(x), 1, int(workspace_.session.pairing().frames.size())) - 1);
    });
    showValue(*rate, workspace.view->framesPerSecond);
}

void Timeline::refresh()
{
    const Session& session = workspace_.session;
    const MetricInfo* metric = workspace_.metric();
    if (!metric || !session.isOpen())
        return;
    const Pairing& pairing = session.pairing();
    Chart chart{.wholeX = true,
                .fromZero = false,
                .xRange = std::pair(0.5, double(pairing.frames.size()) + 0.5),
                .marker = session.frame() + 1};
    chart.xText = [names = pairing.frames](int x) { return frameNumberOf(names.value(x - 1)); };
    for (int version = 0; version < pairing.versions.size(); ++version)
        chart.series.push_back(
            {.color = version == session.version() ? seriesColor(version) : seriesColor(version).darker(170)});
    for (const Pair& pair : pairing.pairs) {
        const auto& result = session.entry(pair.index).result;
        chart.series[pair.version].points
            << QPointF(pair.frame + 1, result ? Ranking(*metric).of(result->metrics).value_or(NAN) : NAN);
    }
    plot_->setChart(std::move(chart));
}

} // namespace flipside::gui
