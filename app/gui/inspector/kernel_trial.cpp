#include "app/gui/inspector/kernel_trial.h"

#include "app/compare/ranking.h"
#include "app/gui/widgets/chart_view.h"
#include "app/gui/widgets/controls.h"
#include "app/io/write/exr_writer.h"
#include "app/io/write/outputs.h"

#include <QFormLayout>
#include <QProgressBar>

namespace flipside::gui {
namespace {

Image prepared(const SharedImage& source, double boost)
{
    return source ? withHighlightBoost(source->rgb, boost) : withHighlightBoost(nightLights(), boost);
}

void save(const Image& image, const QString& path, const Execution& execution)
{
    Outputs().write(path, [&](QIODevice& file) {
        writeExr(file, {.channels = {{"R", &image[0]}, {"G", &image[1]}, {"B", &image[2]}}}, execution);
    });
}

} // namespace

KernelTrial::KernelTrial(Workspace& workspace)
    : workspace_(workspace),
      image_(makeCombo({"trialImage", tr("Image")}, {tr("Night lights (built in)"), tr("The open reference")})),
      boost_(makeSpin({"highlightBoost", tr("Highlight boost"),
                       tr("Brightens the lights of an LDR picture first, so that bokeh and ringing show")},
                      {0, 12, 1}, 1, u' ' + tr("stops"))),
      metric_(makeCombo({"trialMetric", tr("Metric")})),
      limit_(
          makeSpin({"trialLimit", tr("Limit"), tr("The score against the full filter that still counts as the same")},
                   {0, 1000, 0.005}, 3)),
      back_(makeButton({"leaveTrial", tr("Back to my comparison")})), outcome_(makeLabel({}, "", true)),
      plot_(make<ChartView>({"trialPlot", tr("Score per rank")}))
{
    for (const QString& id : defaultMetrics(workspace.registry))
        metric_->addItem(requireMetric(workspace.registry, id).info().name.translated() +
                         (Ranking(requireMetric(workspace.registry, id).info()).higherIsBetter() ? " ≥" : " ≤"));
    limit_->setValue(0.02);
    outcome_->setObjectName("trialOutcome");
    plot_->setFixedHeight(140);
    QPushButton* filterButton =
        makeButton({"filterImage", tr("Filter and compare"),
                    tr("Open the full filter's result and that of the separable terms as a pair")});
    QPushButton* searchButton = makeButton({"findRank", tr("Find the lowest rank that looks the same")});
    auto* progress = make<QProgressBar>({"trialProgress", tr("Progress")});
    QPushButton* cancel = makeButton({"cancelTrial", tr("Cancel")});
    QWidget* working = makeRow({progress, cancel}, 0);
    QWidget* goal = makeRow({metric_, limit_}, 1);
    describe(*goal, {{}, tr("Looks the same")});

    QFormLayout* form = makeForm();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addLayout(form);
    addRow(*form, image_);
    addRow(*form, boost_);
    form->addRow(filterButton);
    addRow(*form, goal);
    for (QWidget* widget : QWidgetList{searchButton, working, outcome_, plot_, back_})
        column->addWidget(widget);
    for (QWidget* widget : QWidgetList{working, outcome_, plot_, back_})
        widget->hide();
    searchButton->setEnabled(metric_->count() > 0);

    connect(filterButton, &QPushButton::clicked, this, &KernelTrial::filter);
    connect(searchButton, &QPushButton::clicked, this, &KernelTrial::search);
    connect(cancel, &QPushButton::clicked, &task_, &Task::cancel);
    connect(metric_, &QComboBox::currentIndexChanged, this, [this](int index) {
        limit_->setValue(requireMetric(workspace_.registry, defaultMetrics(workspace_.registry)[index])
                                 .info()
                                 .values.front()
                                 .higherIsBetter
                             ? 0.98
                             : 0.02);
    });
    connect(&task_, &Task::failed, this, &KernelTrial::say);
    connect(&task_, &Task::progressed, progress, [progress](double done) { progress->setValue(int(100 * done)); });
    connect(&task_, &Task::busyChanged, this, [=](bool busy) {
        progress->setValue(0);
        working->setVisible(busy);
    });
    connect(back_, &QPushButton::clicked, this, [this] {
        if (before_)
            workspace_.session.open(before_->first, before_->second);
    });
    connect(&workspace.session, &Session::opened, this,
            [this] { back_->setVisible(before_ && made(workspace_.session.inputs())); });
    connect(&workspace.frames, &FrameCache::shownChanged, this, [this] {
        if (workspace_.frames.shown() && !made(workspace_.session.inputs()))
            openImage_ = workspace_.frames.shown()->comparison.reference;
    });
}

void KernelTrial::say(const QString& outcome)
{
    outcome_->setText(outcome);
    outcome_->setVisible(!outcome.isEmpty());
}

void KernelTrial::setKernel(const std::shared_ptr<const KernelAnalysis>& analysis, int terms)
{
    terms_ = terms;
    setEnabled(analysis != nullptr);
    if (std::exchange(analysis_, analysis) != analysis) {
        task_.cancel();
        say({});
        plot_->hide();
    }
}

bool KernelTrial::made(const Inputs& inputs) const
{
    return std::ranges::any_of(std::array{folder_, formerFolder_}, [&](const auto& folder) {
        return folder && inputs.reference.startsWith(folder->path() + u'/');
    });
}

SharedImage KernelTrial::source() const
{
    return image_->currentIndex() == 1 ? openImage_ : nullptr;
}

void KernelTrial::filter()
{
    if (!source())
        image_->setCurrentIndex(0);
    const auto folder = std::make_shared<QTemporaryDir>();
    if (!folder->isValid()) {
        say(folder->errorString());
        return;
    }
    const Inputs inputs{folder->filePath("filtered/full-2D.exr"),
                        {folder->filePath(QStringLiteral("filtered/rank-%1.exr").arg(terms_))}};
    const auto run = [folder, inputs, source = source(), boost = boost_->value(), analysis = analysis_, terms = terms_,
                      &device = workspace_.engine.device()](const Execution& execution) {
        const Trial trial = tryKernel(prepared(source, boost), *analysis, terms, &device, execution);
        save(trial.full, inputs.reference, execution);
        save(trial.separable, inputs.tests[0], execution);
        const auto line = [&](const QString& where, FilterTimes times) {
            return tr("%1: %2 ms for the full filter, %4 ms for rank %3")
                .arg(where, QString::number(1000 * times.full, 'f', 1), QString::number(terms),
                     QString::number(1000 * times.separable, 'f', 1));
        };
        return line("CPU", trial.cpu) + u'\n' +
               (trial.gl ? line("OpenGL, " + trial.glNote.translated(), *trial.gl) : trial.glNote.translated());
    };
    task_.start(run, [this, folder, inputs, hdr = !source() || source()->isHdr](const QString& times) {
        if (const Session& session = workspace_.session; session.isOpen() && !made(session.inputs()))
            before_ = {session.inputs(), session.settings()};
        formerFolder_ = std::exchange(folder_, folder);
        showTrial(inputs, hdr, times);
    });
}

void KernelTrial::showTrial(const Inputs& inputs, bool hdr, const QString& times)
{
    say(times);
    Settings settings = workspace_.session.lastingSettings();
    settings.mode = hdr ? Mode::Hdr : Mode::Ldr;
    workspace_.session.open(inputs, settings);
}

void KernelTrial::search()
{
    if (!source())
        image_->setCurrentIndex(0);
    const Metric* metric = workspace_.registry.find(defaultMetrics(workspace_.registry).value(metric_->currentIndex()));
    const RankGoal goal{metric, workspace_.session.settings().parameters[metric->info().id],
                        !source() || source()->isHdr, limit_->value()};
    const auto run = [goal, source = source(), boost = boost_->value(),
                      analysis = analysis_](const Execution& execution) {
        return findLowestRank(prepared(source, boost), *analysis, goal, execution);
    };
    task_.start(run, [this, goal](const RankSearch& found) {
        Chart chart{.xLabel = tr("Terms"),
                    .yLabel = Ranking(goal.metric->info()).label(),
                    .series = {{.color = seriesColor(0)}},
                    .wholeX = true,
                    .limit = goal.limit};
        for (const double score : found.scores)
            chart.series[0].points << QPointF(double(chart.series[0].points.size() + 1), score);
        if (found.lowest > 0) {
            chart.marker = found.lowest;
            Q_EMIT rankFound(found.lowest);
        }
        say(found.lowest > 0 ? tr("The lowest rank that looks the same is %1.").arg(found.lowest)
                             : tr("No rank meets the limit."));
        plot_->setChart(chart);
        plot_->show();
    });
}

} // namespace flipside::gui
