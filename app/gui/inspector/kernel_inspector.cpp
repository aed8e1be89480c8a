#include "app/gui/inspector/kernel_inspector.h"

#include "app/gui/inspector/kernel_charts.h"
#include "app/gui/inspector/kernel_export.h"
#include "app/gui/inspector/kernel_maps.h"
#include "app/gui/inspector/kernel_search.h"
#include "app/gui/inspector/kernel_source.h"
#include "app/gui/inspector/kernel_trial.h"
#include "app/gui/widgets/chart_view.h"
#include "app/gui/widgets/controls.h"
#include "app/kernel/verdicts.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QRadioButton>
#include <QStyle>

namespace flipside::gui {
namespace {

constexpr double noiseStep = 0.0025;

} // namespace

KernelInspector::KernelInspector(const Workspace& users, Workspace& own)
    : source_(new KernelSource(model_, users.session)), problem_(makeLabel({}, "error", true)),
      verdict_(makeLabel({}, "heading", true)), cost_(makeLabel({}, "", true)),
      remarks_(makeLabel({}, "warning", true)), methods_(new QButtonGroup(this)), rankName_(makeLabel()),
      rank_(makeSlider({"rank", tr("Terms"), tr("How many terms or passes make the approximation")}, 1, 1)),
      rankValue_(makeLabel()),
      noise_(makeSlider({"noise", tr("Noise"),
                         tr("Adds noise to the weights, as a measured kernel has, in parts of the largest weight")},
                        0, 100)),
      noiseValue_(makeLabel()),
      tolerance_(makeCombo({"tolerance", tr("Tolerance"),
                            tr("A singular value counts towards the rank if it is above this times the largest")})),
      maps_(make<KernelMaps>({"kernelMaps", tr("The kernel, its approximation and the residual")})),
      plotKind_(makeCombo({"plotKind", tr("Plot")},
                          {tr("Singular values"), tr("Singular values, logarithmic"),
                           tr("Columns and rows of the terms"), tr("Error against the clean kernel")})),
      plot_(make<ChartView>({"kernelPlot", tr("Plot")})),
      secondPlot_(make<ChartView>({"secondKernelPlot", tr("Plot")})), trial_(new KernelTrial(users, own)),
      search_(new KernelSearch(users)), export_(new KernelExport(users.session))
{
    for (const auto& [label, name] :
         {std::pair(problem_, "kernelProblem"), {verdict_, "verdict"}, {cost_, "cost"}, {remarks_, "remarks"}})
        label->setObjectName(name);
    for (const double value : {1e-12, 1e-9, 1e-6, 1e-5, 1e-4, 1e-3, 3e-3, 1e-2, 3e-2, 1e-1})
        tolerance_->addItem(QString::number(value), value);
    tolerance_->setCurrentIndex(tolerance_->findData(Separation::defaultTolerance));
    rank_->setPageStep(1);
    problem_->hide();

    auto* columns = new QHBoxLayout;
    columns->setSpacing(0);
    columns->addWidget(makeScrolling(kernelColumn()), 1);
    columns->addWidget(makeScrolling(trialColumn()), 1);
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->setSpacing(0);
    whole->addLayout(columns, 1);
    whole->addWidget(export_);
    export_->layout()->setContentsMargins(6, 4, 6, 4);

    connect(source_, &KernelSource::failed, this, &KernelInspector::showProblem);
    connect(export_, &KernelExport::failed, this, &KernelInspector::showProblem);
    connect(export_, &KernelExport::scaleChanged, this, &KernelInspector::analyse);
    connect(&model_, &KernelModel::kernelChanged, this, &KernelInspector::analyse);
    connect(noise_, &QSlider::valueChanged, this, [this] {
        plotKind_->setCurrentIndex(int(KernelPlot::Noise));
        analyse();
    });
    connect(rank_, &QSlider::valueChanged, this, [this](int count) { choose({method(), count}); });
    connect(methods_, &QButtonGroup::idClicked, this, &KernelInspector::approximate);
    connect(tolerance_, &QComboBox::currentIndexChanged, this, &KernelInspector::approximate);
    connect(export_, &KernelExport::optionsChanged, this, &KernelInspector::approximate);
    connect(plotKind_, &QComboBox::currentIndexChanged, this, &KernelInspector::plot);
    connect(trial_, &KernelTrial::stageChanged, this, [this] { search_->setStage(trial_->stage()); });
    connect(search_, &KernelSearch::chosen, this, [this](Fit fit) {
        export_->setOptions({true, true}); // The candidate's cost is with these.
        choose(fit);
    });
    for (const Task* task : {&analysing_, &approximating_}) {
        connect(task, &Task::failed, this, [this](const QString& message) {
            clear();
            showProblem(message);
        });
    }
}

QWidget* KernelInspector::kernelColumn()
{
    const std::array helps{tr("The terms that come closest to the weights. They may go negative, and ring."),
                           tr("Terms with no weight below 0, so they cannot ring"),
                           tr("One or two passes of bilinear fetches, along lines at any angle"),
                           tr("Every weight in a single pass")};
    QWidgetList buttons;
    for (int id = 0; id < int(helps.size()); ++id) {
        auto* button =
            make<QRadioButton>({"method." + fitMethodNames[id], methodLabel(Fit::Method(id)).translated(), helps[id]});
        button->setText(button->accessibleName());
        button->setChecked(id == 0);
        methods_->addButton(button, id);
        buttons << button;
    }
    for (QLabel* value : {rankValue_, noiseValue_})
        value->setMinimumWidth(fontMetrics().horizontalAdvance("0.00%"));
    for (ChartView* chart : {plot_, secondPlot_})
        chart->setMinimumHeight(110);
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(6, 6, 6, 0);
    column->setSpacing(4);
    for (QWidget* widget : QWidgetList{source_, problem_, makeRow(buttons), makeRow({rankName_, rank_, rankValue_}, 1),
                                       verdict_, maps_, cost_, remarks_, plotKind_})
        column->addWidget(widget);
    column->setStretchFactor(maps_, 1);
    column->addWidget(makeRow({plot_, secondPlot_}), 1);
    column->addWidget(makeRow(
        {makeLabel(tolerance_->accessibleName()), tolerance_, makeLabel(noise_->accessibleName()), noise_, noiseValue_},
        3));
    return page;
}

QWidget* KernelInspector::trialColumn()
{
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(6, 6, 6, 0);
    column->setSpacing(4);
    for (QWidget* widget :
         QWidgetList{makeLabel(tr("Try it"), "heading"), trial_, makeLabel(tr("What looks the same"), "heading")})
        column->addWidget(widget);
    column->addWidget(search_, 1);
    return page;
}

int KernelInspector::neededWidth() const
{
    const int column =
        std::max(source_->parentWidget()->minimumSizeHint().width(), trial_->parentWidget()->minimumSizeHint().width());
    return 2 * (column + style()->pixelMetric(QStyle::PM_ScrollBarExtent));
}

double KernelInspector::tolerance() const
{
    return tolerance_->currentData().toDouble();
}

Fit::Method KernelInspector::method() const
{
    return Fit::Method(methods_->checkedId());
}

void KernelInspector::showProblem(const QString& message)
{
    problem_->setText(message.left(1).toUpper() + message.mid(1));
    problem_->setVisible(!message.isEmpty());
}

void KernelInspector::analyse()
{
    const double noise = noise_->value() * noiseStep;
    noiseValue_->setText(QString::number(100 * noise) + u'%');
    if (model_.kernel()->values().size() > 50'000)
        verdict_->setText(tr("Analysing…"));
    approximating_.cancel();
    analysis_.reset();
    adopt({});
    analysing_.start(
        [kernel = model_.kernel(), noise, keepsScale = export_->keepsScale()](const Execution&) {
            return std::make_shared<const KernelAnalysis>(keepsScale ? *kernel : kernel->normalized(), noise);
        },
        [this](const std::shared_ptr<const KernelAnalysis>& analysis) {
            analysis_ = analysis;
            approximate();
        });
}

void KernelInspector::choose(Fit fit)
{
    methods_->button(int(fit.method))->setChecked(true);
    if (fit.method != Fit::Method::Direct)
        (fit.hasTerms() ? wantedTerms_ : wantedDirections_) = fit.count;
    approximate();
}

void KernelInspector::approximate()
{
    if (!analysis_)
        return;
    Fit fit{method()};
    const int most = usefulCount(*analysis_, fit.method, std::min(tolerance(), Separation::defaultTolerance));
    fit.count = std::min(most, fit.hasTerms() ? wantedTerms_ : wantedDirections_);
    {
        const QSignalBlocker blocker(rank_);
        rank_->setMaximum(most);
        rank_->setValue(fit.count);
    }
    rankName_->setText(fit.hasTerms() ? tr("Terms") : tr("Passes"));
    rankValue_->setNum(fit.count);
    search_->setFit(fit);
    showProblem({});
    if (!approximation_ || approximation_->fit != fit) {
        adopt({});
        if (fit.method == Fit::Method::NonNegative || fit.method == Fit::Method::Directional)
            verdict_->setText(tr("Fitting…"));
    }
    const auto work = [analysis = analysis_, known = approximation_, fit,
                       options = export_->options()](const Execution& execution) {
        const auto approximation = known ? known : std::make_shared<const Approximation>(*analysis, fit, execution);
        return std::tuple(approximation, KernelMaps::draw(analysis->kernel, *approximation),
                          costText(*approximation, options), remarks(*analysis, *approximation));
    };
    approximating_.start(work, [this](const auto& outcome) {
        const auto& [approximation, maps, cost, texts] = outcome;
        adopt(approximation);
        verdict_->setText(verdictText(*analysis_, *approximation, tolerance()).translated());
        maps_->setMaps(maps);
        cost_->setText(cost.translated());
        QStringList lines;
        for (const Text& remark : texts)
            lines << remark.translated();
        remarks_->setText(lines.join(u'\n'));
        remarks_->setVisible(!lines.isEmpty());
        plot();
    });
}

void KernelInspector::adopt(std::shared_ptr<const Approximation> approximation)
{
    if (approximation && approximation == approximation_)
        return;
    approximation_ = std::move(approximation);
    trial_->setKernel(analysis_, approximation_);
    const auto write = [this](ExportFormat format, TapOptions options) {
        return exportApproximation(*analysis_, *approximation_, tolerance(), format, options);
    };
    export_->setWriter(approximation_ ? KernelExport::Writer(write) : nullptr);
}

void KernelInspector::clear()
{
    maps_->setMaps({});
    for (QLabel* label : {verdict_, cost_, remarks_})
        label->clear();
    plot();
}

void KernelInspector::plot()
{
    const std::vector<Chart> charts =
        approximation_ ? kernelCharts(*analysis_, *approximation_, KernelPlot(plotKind_->currentIndex()))
                       : std::vector<Chart>(1);
    plot_->setChart(charts.front());
    secondPlot_->setChart(charts.back());
    secondPlot_->setVisible(charts.size() > 1);
}

} // namespace flipside::gui
