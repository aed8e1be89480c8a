#include "app/gui/panels/version_panel.h"

#include "app/compare/wording.h"
#include "app/gui/widgets/chart_view.h"
#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/theme.h"

#include <QHeaderView>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace flipside::gui {

VersionPanel::VersionPanel(Workspace& workspace)
    : workspace_(workspace),
      ranking_(
          make<QTreeWidget>({"ranking", tr("Versions"),
                             tr("Closest to the reference first, by the mean over the frames that all of them have")})),
      convergence_(make<ChartView>(
          {"convergence", tr("Convergence"), tr("Where the line levels off, more effort stops paying.")}))
{
    ranking_->setHeaderLabels({tr("Version"), tr("Average"), tr("Worst"), tr("Failed"), tr("Missing")});
    ranking_->setRootIsDecorated(false);
    ranking_->setFrameShape(QFrame::NoFrame);
    ranking_->setFocusPolicy(Qt::TabFocus);
    ranking_->header()->setStretchLastSection(false);
    ranking_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    ranking_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    ranking_->header()->setMinimumSectionSize(1);
    convergence_->setFixedHeight(150);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(3, 3, 3, 0);
    layout->addWidget(ranking_);
    layout->addWidget(makeLabel(tr("The scores are over the frames that all versions have."), "dim", true));
    layout->addWidget(convergence_);
    layout->addStretch();
    connect(ranking_, &QTreeWidget::itemClicked, this, [&workspace](const QTreeWidgetItem* item) {
        workspace.session.selectVersion(item->data(0, Qt::UserRole).toInt());
    });
    connect(&workspace.session, &Session::scored, &throttle_, &Throttle::request);
    connect(&workspace.session, &Session::pairsChanged, this, &VersionPanel::refresh);
    connect(&workspace.session, &Session::selectionChanged, this, &VersionPanel::markSelected);
    connect(&workspace.view, &ViewState::changed, this, [this](const View& before) {
        if (before.metric != workspace_.view->metric)
            refresh();
    });
}

void VersionPanel::refresh()
{
    const QStringList& versions = workspace_.session.pairing().versions;
    if (!workspace_.metric())
        return;
    const QStringList names = varyingParts(versions);
    const std::vector<VersionStanding> standings = workspace_.session.run().standings(*workspace_.metric());
    ranking_->clear();
    for (const VersionStanding& standing : standings) {
        const auto score = [&](double value) { return standing.compared > 0 ? formatValue(value) : "…"; };
        auto* item = new QTreeWidgetItem(
            ranking_, {names[standing.version], score(standing.mean), score(standing.worst),
                       standing.notPassed == 0 ? QString() : QString::number(standing.notPassed),
                       standing.lacking.isEmpty() ? QString() : QString::number(standing.lacking.size())});
        item->setData(0, Qt::UserRole, standing.version);
        item->setData(0, Qt::DecorationRole, seriesColor(standing.version));
        item->setToolTip(0, asPlainTooltip(standing.name));
        item->setToolTip(4, asPlainTooltip(listOf(standing.lacking).translated()));
        item->setForeground(3, theme::error);
        item->setForeground(4, theme::warning);
        QFont font = ranking_->font();
        font.setBold(hasWinner(standings) && &standing == &standings.front());
        item->setFont(0, font);
    }
    ranking_->setFixedHeight(ranking_->header()->sizeHint().height() +
                             std::min(6, int(standings.size())) * ranking_->sizeHintForRow(0) + 2);
    markSelected();
    const std::optional<Efforts> efforts = Efforts::of(versions);
    convergence_->setVisible(efforts.has_value());
    if (efforts)
        convergence_->setChart(
            convergenceChart(efforts->pointsOf(standings), efforts->label(), Ranking(*workspace_.metric()).label()));
}

void VersionPanel::markSelected()
{
    for (int row = 0; row < ranking_->topLevelItemCount(); ++row) {
        if (ranking_->topLevelItem(row)->data(0, Qt::UserRole) == workspace_.session.version())
            ranking_->setCurrentItem(ranking_->topLevelItem(row));
    }
}

} // namespace flipside::gui
