#include "app/gui/inspector/kernel_search.h"

#include "app/gui/inspector/kernel_charts.h"
#include "app/gui/widgets/chart_view.h"
#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/theme.h"
#include "app/kernel/verdicts.h"

#include <QHeaderView>
#include <QProgressBar>
#include <QTableWidget>
#include <QVBoxLayout>

namespace flipside::gui {

KernelSearch::KernelSearch(const Workspace& workspace)
    : workspace_(workspace), parameters_(workspace.session.settings().parameters),
      metric_(makeCombo({"trialMetric", tr("Metric")})),
      limit_(
          makeSpin({"trialLimit", tr("Limit"), tr("The score against the full filter that still counts as the same")},
                   {0, 1000, 0.005}, 3)),
      regionLimit_(makeSpin({"regionLimit", tr("Worst region"),
                             tr("The same for the worst 32×32 tile, since a low mean hides a ring around one light")},
                            {0, 1000, 0.01}, 3)),
      outcome_(makeLabel({}, "", true)), plot_(make<ChartView>({"trialPlot", tr("Score against the number of terms")})),
      table_(make<QTableWidget>(
          {"candidates", tr("Candidates"),
           tr("The cheapest first; green looks the same. Fetches are for each pixel, with the taps merged.")}))
{
    for (const QString& id : defaultMetrics(workspace.registry))
        metric_->addItem(requireMetric(workspace.registry, id).info().name.translated(), id);
    outcome_->setObjectName("searchOutcome");
    plot_->setMinimumHeight(120);
    table_->setColumnCount(5);
    table_->setHorizontalHeaderLabels({tr("Method"), tr("Fetches"), tr("Passes"), tr("Mean"), tr("Region")});
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    table_->horizontalHeader()->setMinimumSectionSize(fontMetrics().horizontalAdvance("0.000000"));
    table_->horizontalHeader()->setHighlightSections(false);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setMinimumSectionSize(1);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setTabKeyNavigation(false);
    table_->setWordWrap(false);
    table_->setShowGrid(false);
    table_->setProperty("takesKeys", true);
    table_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    table_->setMinimumHeight(100);
    QPushButton* find = makeButton({"findCheapest", tr("Find the cheapest that looks the same")});
    auto* progress = make<QProgressBar>({"trialProgress", tr("Progress")});
    QPushButton* cancel = makeButton({"cancelTrial", tr("Cancel")});
    QWidget* working = makeRow({progress, cancel}, 0);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    for (QWidget* widget :
         QWidgetList{makeRow({metric_, limit_, makeLabel(regionLimit_->accessibleName()), regionLimit_}, 0), find,
                     working, outcome_})
        column->addWidget(widget);
    column->addWidget(plot_, 2);
    column->addWidget(table_, 3);
    working->hide();

    rest_.setSingleShot(true);
    rest_.setInterval(500);
    connect(&rest_, &QTimer::timeout, this, [this] { search(false); });
    connect(find, &QPushButton::clicked, this, [this] { search(true); });
    connect(cancel, &QPushButton::clicked, &task_, &Task::cancel);
    connect(metric_, &QComboBox::currentIndexChanged, this, &KernelSearch::takeMetric);
    for (QDoubleSpinBox* spin : {limit_, regionLimit_})
        connect(spin, &QDoubleSpinBox::valueChanged, this, &KernelSearch::expire);
    connect(&workspace.session, &Session::settingsChanged, this, [this] {
        if (const auto& now = workspace_.session.settings().parameters; std::exchange(parameters_, now) != now)
            expire();
    });
    connect(table_, &QTableWidget::currentCellChanged, this, [this](int row) {
        if (row >= 0 && row < int(listed_.size()) && listed_[row] != fit_)
            Q_EMIT chosen(listed_[row]);
    });
    connect(&task_, &Task::failed, outcome_, &QLabel::setText);
    connect(&task_, &Task::progressed, progress, [progress](double done) { progress->setValue(int(100 * done)); });
    connect(&task_, &Task::busyChanged, this, [=](bool busy) {
        progress->setValue(0);
        working->setVisible(busy);
    });
    takeMetric();
}

const Metric* KernelSearch::metric() const
{
    return workspace_.registry.find(metric_->currentData().toString());
}

void KernelSearch::takeMetric()
{
    if (const Metric* chosenMetric = metric()) {
        const bool isMinimum = chosenMetric->info().values.front().higherIsBetter;
        const std::optional<double> usual = usualRegionLimit(chosenMetric->info());
        showValue(*limit_, isMinimum ? 0.98 : 0.02);
        showValue(*regionLimit_, usual.value_or(0));
        regionLimit_->setEnabled(usual.has_value());
        for (QDoubleSpinBox* spin : {limit_, regionLimit_}) {
            const QSignalBlocker blocker(spin);
            spin->setPrefix(isMinimum ? "≥ " : "≤ ");
        }
    }
    expire();
}

void KernelSearch::setStage(std::shared_ptr<TrialStage> stage)
{
    stage_ = std::move(stage);
    expire();
}

void KernelSearch::showEvent(QShowEvent*)
{
    if (found_.candidates.empty() && !task_.isBusy())
        expire();
}

void KernelSearch::expire()
{
    task_.cancel();
    rest_.stop();
    found_ = {};
    listed_.clear();
    table_->setRowCount(0);
    plot_->setChart({});
    outcome_->clear();
    setEnabled(stage_ && metric());
    const auto isSmall = [](const TrialStage& stage) {
        return stage.analysis->kernel.values().size() <= size_t(65) * 65 &&
               (!stage.image || stage.image->rgb[0].values().size() <= 1'000'000);
    };
    if (isEnabled() && isVisible() && isSmall(*stage_))
        rest_.start();
}

void KernelSearch::search(bool choosesBest)
{
    rest_.stop();
    if (!stage_ || !metric())
        return;
    const auto choose = [this, choosesBest] {
        if (choosesBest && found_.best)
            Q_EMIT chosen(found_.best->fit);
    };
    if (!found_.candidates.empty()) {
        choose();
        return;
    }
    const SearchGoal goal{metric(), parameters_.value(metric()->info().id), stage_->isHdr(), limit_->value(),
                          regionLimit_->value()};
    const auto run = [goal, stage = stage_](const Execution& execution) {
        return findCheapest(stage->trial(execution.quiet()), *stage->analysis, goal, execution);
    };
    task_.start(run, [this, goal, choose](Search found) {
        found_ = std::move(found);
        present(goal);
        choose();
    });
}

void KernelSearch::present(const SearchGoal& goal)
{
    plot_->setChart(searchChart(found_, goal));
    std::vector<Candidate> candidates = found_.candidates;
    std::ranges::stable_sort(candidates, {}, [this](const Candidate& candidate) {
        return std::pair(candidate.cost(), !found_.best || found_.best->fit != candidate.fit);
    });
    table_->setRowCount(int(candidates.size()));
    for (const Candidate& candidate : candidates) {
        const int row = int(listed_.size());
        listed_.push_back(candidate.fit);
        const QStringList cells{
            methodLabel(candidate.fit.method).translated() +
                (candidate.fit.method == Fit::Method::Direct ? QString() : ", " + QString::number(candidate.fit.count)),
            QString::number(candidate.fetches), QString::number(candidate.passes),
            QString::number(candidate.score, 'f', 4),
            candidate.worstRegion ? QString::number(*candidate.worstRegion, 'f', 3) : QString()};
        for (int column = 0; column < cells.size(); ++column) {
            auto* item = new QTableWidgetItem(cells[column]);
            item->setTextAlignment((column == 0 ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
            item->setForeground(candidate.looksSame ? theme::good : theme::text);
            table_->setItem(row, column, item);
        }
    }
    if (const std::optional<Candidate>& best = found_.best) {
        outcome_->setText(
            tr("The cheapest: %1. Fetches: %2.").arg(fitLabel(best->fit).translated()).arg(best->fetches));
        table_->scrollToItem(table_->item(int(std::ranges::find(listed_, best->fit) - listed_.begin()), 0),
                             QAbstractItemView::PositionAtCenter);
    }
    setFit(fit_);
}

void KernelSearch::setFit(Fit fit)
{
    fit_ = fit;
    const auto listed = std::ranges::find(listed_, fit);
    table_->setCurrentCell(listed == listed_.end() ? -1 : int(listed - listed_.begin()), 0);
    if (listed == listed_.end())
        table_->clearSelection();
    Chart chart = plot_->chart();
    chart.marker = fit.hasTerms() && listed != listed_.end() ? std::optional<double>(fit.count) : std::nullopt;
    plot_->setChart(chart);
}

} // namespace flipside::gui
