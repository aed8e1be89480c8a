#include "app/gui/panels/review_panel.h"

#include "app/compare/wording.h"
#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/theme.h"

#include <QHeaderView>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace flipside::gui {
namespace {

constexpr int pairRole = Qt::UserRole;

std::optional<size_t> noteOf(QTreeWidgetItem* item)
{
    return item->parent() ? std::optional<size_t>(item->parent()->indexOfChild(item)) : std::nullopt;
}

} // namespace

ReviewPanel::ReviewPanel(Workspace& workspace)
    : workspace_(workspace), progress_(makeLabel({}, "dim", true)),
      list_(make<QTreeWidget>({"reviewList", tr("Marks and notes")}))
{
    progress_->setObjectName("reviewProgress");
    list_->setHeaderHidden(true);
    list_->setFrameShape(QFrame::NoFrame);
    list_->setTextElideMode(Qt::ElideMiddle);
    list_->setWordWrap(true);
    list_->setIndentation(3 * theme::unit);
    connect(list_->header(), &QHeaderView::sectionResized, list_, &QTreeWidget::doItemsLayout);
    list_->setFocusPolicy(Qt::TabFocus);
    QPushButton* remove = makeButton({"removeNote", tr("Delete the note")});
    remove->setEnabled(false);
    auto* layout = new QVBoxLayout(this);
    for (QWidget* widget : QWidgetList{progress_, list_, remove})
        layout->addWidget(widget);

    Reviewer& reviewer = workspace.reviewer;
    for (const auto signal : {&QTreeWidget::itemClicked, &QTreeWidget::itemActivated})
        connect(list_, signal, this,
                [&reviewer](QTreeWidgetItem* item) { reviewer.goTo(item->data(0, pairRole).toInt(), noteOf(item)); });
    connect(list_, &QTreeWidget::currentItemChanged, this,
            [remove](QTreeWidgetItem* item) { remove->setEnabled(item && item->parent()); });
    connect(remove, &QPushButton::clicked, this, [this, &reviewer] {
        reviewer.removeNote(list_->currentItem()->data(0, pairRole).toInt(), noteOf(list_->currentItem()).value_or(0));
    });
    connect(&reviewer, &Reviewer::changed, this, &ReviewPanel::refresh);
    connect(&workspace.session, &Session::pairsChanged, this, &ReviewPanel::refresh);
    connect(&workspace.session, &Session::scored, this, [this](int index) {
        if (!workspace_.reviewer.of(index).isEmpty())
            throttle_.request();
    });
}

void ReviewPanel::refresh()
{
    list_->clear();
    int marked = 0;
    const Pairing& pairing = workspace_.session.pairing();
    const QStringList versions = varyingParts(pairing.versions);
    const QStringList frames = varyingParts(pairing.frames);
    for (const Pair& pair : pairing.pairs) {
        const PairReview review = workspace_.reviewer.of(pair.index);
        if (review.isEmpty())
            continue;
        const bool isOutdated = workspace_.reviewer.isOutdated(pair.index);
        marked += review.mark != Mark::None && !isOutdated;
        const QString mark = isOutdated ? tr("Changed since") : wordsFor(review.mark).translated();
        const auto fill = [&](QTreeWidgetItem* item, const QString& text) {
            item->setText(0, text.simplified());
            item->setToolTip(0, asPlainTooltip(text));
            item->setData(0, pairRole, pair.index);
            return item;
        };
        const QString name =
            pairing.versions.size() > 1 ? versions[pair.version] + " · " + frames[pair.frame] : pair.label();
        QTreeWidgetItem* row = fill(new QTreeWidgetItem(list_), mark.isEmpty() ? name : mark + ": " + name);
        row->setForeground(0, isOutdated ? theme::warning
                                         : std::array{theme::text, theme::text, theme::warning}[size_t(review.mark)]);
        for (const ReviewNote& note : review.notes)
            fill(new QTreeWidgetItem(row), note.text);
    }
    list_->expandAll();
    progress_->setText(tr("Reviewed: %1 of %2").arg(marked).arg(workspace_.session.pairing().pairs.size()));
}

} // namespace flipside::gui
