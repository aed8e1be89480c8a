#include "app/gui/panels/pair_panel.h"

#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/theme.h"

#include <QApplication>
#include <QHeaderView>
#include <QLineEdit>
#include <QPainter>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>
#include <QTableView>
#include <QToolButton>
#include <QVBoxLayout>

namespace flipside::gui {
namespace {

constexpr QSize thumbnailSize(56, 32);

/// A thumbnail, a badge if the frame needs attention, and the name with its frame number kept.
class NameDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        painter->save();
        if (option.state.testFlag(QStyle::State_Selected))
            painter->fillRect(option.rect, option.palette.highlight());
        const QRect slot(option.rect.topLeft() + QPoint(2, 2), thumbnailSize);
        const auto thumbnail = index.data(Qt::DecorationRole).value<QImage>();
        painter->fillRect(slot, Qt::black);
        if (!thumbnail.isNull()) {
            QRect target(QPoint(), thumbnail.size().scaled(thumbnailSize, Qt::KeepAspectRatio));
            target.moveCenter(slot.center());
            painter->setRenderHint(QPainter::SmoothPixmapTransform);
            painter->drawImage(target, thumbnail);
        }
        if (const auto attention = PairModel::Attention(index.data(PairModel::attentionRole).toInt());
            attention != PairModel::Attention::None)
            (attention == PairModel::Attention::Warning ? warning_ : problem_)
                .paint(painter, QRect(slot.bottomRight() - QPoint(16, 16), QSize(18, 18)));
        if (const QString mark = index.data(PairModel::markRole).toString(); !mark.isEmpty()) {
            const QRect badge(slot.topLeft(), QSize(16, 16));
            painter->fillRect(badge, mark == "✓" ? theme::good : mark == "✗" ? theme::error : theme::warning);
            painter->setPen(Qt::black);
            painter->drawText(badge, Qt::AlignCenter, mark);
        }
        const QRect text = option.rect.adjusted(slot.width() + 7, 0, 0, 0);
        painter->setPen(theme::text);
        QStringList lines{index.data().toString()};
        if (const QString layer = index.data(PairModel::layerRole).toString(); !layer.isEmpty())
            lines = {lines[0].section(" [" + layer, 0, -2), layer};
        for (QString& line : lines)
            line = option.fontMetrics.elidedText(line.simplified(), Qt::ElideLeft, text.width());
        painter->drawText(text, Qt::AlignVCenter, lines.join(u'\n'));
        painter->restore();
    }

private:
    QIcon warning_ = theme::icon("warning");
    QIcon problem_ = theme::icon("problem");
};

} // namespace

PairPanel::PairPanel(Session& session, const Reviewer& reviewer)
    : session_(session), model_(session, reviewer), filter_(make<QLineEdit>({"filter", tr("Filter by name")})),
      table_(make<QTableView>({"pairs", tr("Pairs")}))
{
    filter_->setPlaceholderText(filter_->accessibleName());
    filter_->setClearButtonEnabled(true);
    auto* flagged = make<QToolButton>(
        {"flagged", tr("Only problems"), tr("Show only the pairs with a warning, an error or no partner")});
    flagged->setIcon(theme::icon("warning"));
    flagged->setCheckable(true);

    table_->setModel(&model_);
    table_->setToolTip({});
    table_->setItemDelegateForColumn(0, new NameDelegate(this));
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table_->setShowGrid(false);
    table_->setWordWrap(false);
    table_->setTabKeyNavigation(false);
    table_->setAlternatingRowColors(true);
    table_->setFrameShape(QFrame::NoFrame);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setDefaultSectionSize(thumbnailSize.height() + 4);
    table_->horizontalHeader()->setHighlightSections(false);
    table_->horizontalHeader()->setTextElideMode(Qt::ElideRight);
    table_->horizontalHeader()->setSortIndicator(0, Qt::AscendingOrder);
    table_->setSortingEnabled(true);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(3, 3, 3, 0);
    layout->setSpacing(3);
    layout->addWidget(makeRow({filter_, flagged}));
    layout->addWidget(table_);

    const auto applyFilter = [this, flagged] { model_.setFilter(filter_->text(), flagged->isChecked()); };
    connect(filter_, &QLineEdit::textChanged, this, applyFilter);
    connect(filter_, &QLineEdit::returnPressed, table_, qOverload<>(&QWidget::setFocus));
    connect(flagged, &QToolButton::toggled, this, applyFilter);
    // The first click on a score asks which pairs are the worst.
    connect(table_->horizontalHeader(), &QHeaderView::sectionClicked, this, [this, last = 0](int column) mutable {
        if (std::exchange(last, column) != column && column > 0)
            table_->sortByColumn(column, Qt::DescendingOrder);
        showSelection(true);
    });
    connect(table_, &QTableView::pressed, this,
            [this](const QModelIndex& index) { session_.selectVersion(model_.versionAt(index.column())); });
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& selected) {
                if (!selected.isEmpty() && !isFollowing_)
                    session_.selectFrame(model_.frameAt(selected.front().top()));
            });
    connect(&session, &Session::selectionChanged, this, [this] { showSelection(true); });
    connect(&session, &Session::opened, this, &PairPanel::sizeColumns);
    connect(&session, &Session::settingsChanged, this, [this, count = 0]() mutable {
        if (std::exchange(count, model_.columnCount()) != model_.columnCount() && session_.isOpen()) {
            sizeColumns();
            showSelection(false);
        }
    });
    connect(&model_, &PairModel::layoutChanged, this, [this] { showSelection(false); });
}

void PairPanel::sizeColumns()
{
    QHeaderView* header = table_->horizontalHeader();
    const auto widthOf = [this](const QString& text) { return fontMetrics().size(0, text).width() + 12; };
    const int number = widthOf(session_.pairing().versions.size() > 1 ? "0.00000" : "0.00e-00");
    header->setSectionResizeMode(QHeaderView::Interactive);
    for (int column = 1; column < model_.columnCount(); ++column)
        header->resizeSection(
            column, std::clamp(widthOf(model_.headerData(column, Qt::Horizontal, Qt::DisplayRole).toString()) + 6,
                               number, 2 * number));
    // If not all metrics fit, the one on view comes first.
    const int onView = model_.columnCount() > 4 ? model_.columnOf(metric_) : -1;
    for (int column = 1; column < model_.columnCount(); ++column)
        header->moveSection(header->visualIndex(column), column);
    if (onView > 0)
        header->moveSection(onView, 1);
    if (model_.columnCount() <= 4)
        header->setSectionResizeMode(0, QHeaderView::Stretch);
    else
        header->resizeSection(0, thumbnailSize.width() + 4 +
                                     std::clamp(widthOf(model_.longestName()), number * 2 / 3, 2 * number));
}

void PairPanel::followMetric(const QString& id)
{
    if (model_.followMetric(id) && session_.isOpen()) {
        sizeColumns();
        showSelection(false);
    }
    if (std::exchange(metric_, id) != id)
        sizeColumns();
}

void PairPanel::showSelection(bool scroll)
{
    const QScopedValueRollback following(isFollowing_, true);
    const QModelIndex index = model_.index(
        model_.rowOf(session_.frame()),
        session_.pairing().versions.size() > 1 ? 1 + session_.version() : std::max(0, table_->currentIndex().column()));
    table_->setAutoScroll(scroll);
    table_->selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    if (scroll)
        table_->scrollTo(index);
}

void PairPanel::step(int rows)
{
    const int count = model_.rowCount();
    if (count > 0)
        session_.selectFrame(
            model_.frameAt(int(std::clamp<qint64>(qint64(model_.rowOf(session_.frame())) + rows, 0, count - 1))));
}

void PairPanel::setContextActions(const QList<QAction*>& actions)
{
    table_->setContextMenuPolicy(Qt::ActionsContextMenu);
    table_->addActions(actions);
}

void PairPanel::focusFilter()
{
    filter_->setFocus();
    filter_->selectAll();
}

} // namespace flipside::gui
