#include "app/gui/panels/pair_panel.h"

#include "app/gui/panels/pair_delegate.h"
#include "app/gui/widgets/controls.h"
#include "app/gui/widgets/theme.h"

#include <QEvent>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QTableView>
#include <QToolButton>
#include <QVBoxLayout>

namespace flipside::gui {

using Kind = PairModel::Kind;

PairPanel::PairPanel(Workspace& workspace)
    : workspace_(workspace), session_(workspace.session), model_(workspace),
      filter_(make<QLineEdit>({"filter", tr("Filter by name")})), table_(make<QTableView>({"pairs", tr("Pairs")}))
{
    filter_->setClearButtonEnabled(true);
    filter_->addAction(theme::icon("search"), QLineEdit::LeadingPosition);
    QToolButton* more =
        makeMenuButton({"listOptions", tr("Order and columns")}, [this](QMenu& menu) { fillMenu(menu); });
    more->setIcon(theme::icon("more"));
    more->setProperty("arrowless", true);
    more->setAutoRaise(true);
    setUpTable();
    workspace.reviewer.setOrder([this] { return model_.frames(); });

    auto* top = new QVBoxLayout;
    top->setContentsMargins(theme::unit, theme::unit, theme::unit, 0);
    top->addWidget(makeKindButtons());
    top->addWidget(makeRow({filter_, more}));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(theme::unit);
    layout->addLayout(top);
    layout->addWidget(table_);

    connect(filter_, &QLineEdit::textChanged, this, [this] { showKind(kind_); });
    connect(filter_, &QLineEdit::returnPressed, this, [this] {
        step(0);
        table_->setFocus();
    });
    table_->horizontalHeader()->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(table_->horizontalHeader(), &QWidget::customContextMenuRequested, more, &QToolButton::showMenu);
    connect(&session_, &Session::selectionChanged, this, [this] { showSelection(true); });
    connect(&session_, &Session::opened, this, [this] {
        filter_->clear();
        showKind(Kind::Any);
    });
    connect(&model_, &PairModel::refreshed, this, &PairPanel::showCounts);
    connect(&model_, &PairModel::layoutChanged, this, [this] { showSelection(false); });
    connect(&model_, &PairModel::modelReset, this, [this] {
        fitColumns();
        showSelection(true);
    });
    connect(&workspace.view, &ViewState::changed, this, [this](const View& before) {
        model_.followMetric(workspace_.view->metric);
        if (before.metric != workspace_.view->metric)
            fitColumns();
    });
}

PairPanel::~PairPanel()
{
    workspace_.reviewer.setOrder({});
}

QWidget* PairPanel::makeKindButtons()
{
    const std::array<Description, 4> kinds{{{"showAll", tr("All pairs")},
                                            {"showFailed", tr("Only the pairs that failed")},
                                            {"showFlagged", tr("Only the pairs that need attention")},
                                            {"showToDo", tr("Only the pairs that you have not marked yet")}}};
    for (size_t i = 0; i < kinds.size(); ++i) {
        QToolButton* button = kindButtons_[i] = make<QToolButton>(kinds[i]);
        button->setCheckable(true);
        button->setFocusPolicy(Qt::TabFocus);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        connect(button, &QToolButton::clicked, this, [this, i] {
            showKind(Kind(i));
            step(0); // What is on view is in the list.
        });
    }
    return makeRow({kindButtons_.begin(), kindButtons_.end()});
}

void PairPanel::setUpTable()
{
    table_->setModel(&model_);
    table_->setToolTip({});
    table_->setItemDelegate(new PairDelegate(this));
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table_->setShowGrid(false);
    table_->setTabKeyNavigation(false);
    table_->setFrameShape(QFrame::NoFrame);
    table_->viewport()->setBackgroundRole(QPalette::Window);
    table_->viewport()->installEventFilter(this);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setDefaultSectionSize(
        std::max(PairDelegate::thumbnailSize.height() + 2 * theme::unit, 2 * fontMetrics().lineSpacing()));
    QHeaderView* header = table_->horizontalHeader();
    header->setHighlightSections(false);
    header->setMinimumSectionSize(PairDelegate::iconSide);
    header->setTextElideMode(Qt::ElideRight);
    header->setSortIndicator(0, Qt::AscendingOrder);
    table_->setSortingEnabled(true);
    header->setSortIndicatorShown(false);
    // A click on a score asks which pairs are the worst, and the next turns the order round.
    connect(header, &QHeaderView::sectionClicked, this, [this, last = 0](int column) mutable {
        if (std::exchange(last, column) != column)
            table_->sortByColumn(column == model_.markColumn() ? 0 : column,
                                 model_.versionAt(column) >= 0 ? Qt::DescendingOrder : Qt::AscendingOrder);
        showSelection(true);
    });
    connect(table_, &QTableView::pressed, this,
            [this](const QModelIndex& index) { session_.selectVersion(model_.versionAt(index.column())); });
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& selected) {
                if (!selected.isEmpty() && !isFollowing_)
                    session_.selectFrame(model_.frameAt(selected.front().top()));
            });
}

void PairPanel::fillMenu(QMenu& menu)
{
    const bool hasVersions = session_.pairing().versions.size() > 1;
    const bool isByName = table_->horizontalHeader()->sortIndicatorSection() == 0;
    addChoice(menu, tr("In the order of the names"), isByName, [this] { table_->sortByColumn(0, Qt::AscendingOrder); });
    for (int column = 1; column < model_.markColumn(); ++column) {
        if (hasVersions ? model_.versionAt(column) == session_.version()
                        : model_.metricAt(column).id == workspace_.view->metric)
            addChoice(menu, tr("Worst first"), !isByName, [this, column] {
                table_->sortByColumn(column, Qt::DescendingOrder);
                table_->scrollToTop();
            });
    }
    menu.addSeparator();
    addChoice(menu, tr("Only the pairs that need attention"), kind_ == Kind::Flagged,
              [this] { showKind(kind_ == Kind::Flagged ? Kind::Any : Kind::Flagged); });
    menu.addSeparator();
    for (int column = 1; !hasVersions && column < model_.markColumn(); ++column) {
        const MetricInfo& metric = model_.metricAt(column);
        addChoice(menu, tr("A column for %1").arg(metric.name.translated()), !table_->isColumnHidden(column),
                  [this, &metric] {
                      QStringList ids = extraColumns_;
                      if (!ids.removeAll(metric.id))
                          ids << metric.id;
                      setExtraColumns(ids);
                  })
            ->setEnabled(metric.id != workspace_.view->metric);
    }
}

void PairPanel::setExtraColumns(const QStringList& ids)
{
    extraColumns_ = ids;
    fitColumns();
}

void PairPanel::showKind(Kind kind)
{
    kind_ = kind;
    lastRow_ = 0;
    model_.setFilter(filter_->text(), kind);
}

void PairPanel::showCounts()
{
    const std::array words{tr("All %1"), tr("Failed %1"), tr("Check %1"), tr("To do %1")};
    for (size_t i = 0; i < words.size(); ++i) {
        const int count = model_.countOf(Kind(i));
        kindButtons_[i]->setText(words[i].arg(count));
        kindButtons_[i]->setChecked(kind_ == Kind(i));
        const bool isConcern = Kind(i) == Kind::Failed || Kind(i) == Kind::Flagged;
        kindButtons_[i]->setVisible(!isConcern || kind_ == Kind(i) || (count > 0 && Kind(i) == model_.kindOfConcern()));
    }
}

void PairPanel::fitColumns()
{
    QHeaderView* header = table_->horizontalHeader();
    const auto widthOf = [this](const QString& text) {
        return fontMetrics().horizontalAdvance(text) + 2 * theme::unit;
    };
    const int number = widthOf("0.00e-00");
    nameWidth_ = PairDelegate::nameIndent + std::clamp(widthOf(model_.longestName()), number * 2 / 3, 2 * number);
    int width = 0;
    header->resizeSection(model_.markColumn(), PairDelegate::iconSide + 2 * theme::unit);
    for (int column = 1; column < model_.markColumn(); ++column) {
        const QString& id = model_.metricAt(column).id;
        const QString title = model_.headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
        table_->setColumnHidden(column, session_.pairing().versions.size() == 1 && id != workspace_.view->metric &&
                                            !extraColumns_.contains(id));
        header->resizeSection(column, std::clamp(widthOf(title) + 2 * theme::unit, number, 2 * number));
        width += header->sectionSize(column);
    }
    table_->setColumnHidden(model_.markColumn(), false);
    width += nameWidth_ + header->sectionSize(model_.markColumn()) + table_->verticalScrollBar()->sizeHint().width();
    const int mostWidth = 8 * number;
    fitNameColumn();
    const QString shared = model_.sharedName();
    filter_->setPlaceholderText(shared.isEmpty() ? filter_->accessibleName() : shared + u'…');
    if (std::exchange(neededWidth_, std::min(width, mostWidth)) != std::min(width, mostWidth))
        Q_EMIT neededWidthChanged();
}

/// It takes up the slack. Where there is none, the list scrolls.
void PairPanel::fitNameColumn()
{
    QHeaderView* header = table_->horizontalHeader();
    const int others = header->length() - header->sectionSize(0);
    header->resizeSection(0, std::max(nameWidth_, table_->viewport()->width() - others));
}

bool PairPanel::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::Resize)
        fitNameColumn();
    return QWidget::eventFilter(watched, event);
}

void PairPanel::showSelection(bool scroll)
{
    const QScopedValueRollback following(isFollowing_, true);
    const QModelIndex index = model_.index(
        model_.rowOf(session_.frame()),
        session_.pairing().versions.size() > 1 ? 1 + session_.version() : std::max(0, table_->currentIndex().column()));
    lastRow_ = index.isValid() ? index.row() : lastRow_;
    table_->setAutoScroll(scroll);
    table_->selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    if (scroll)
        table_->scrollTo(index);
}

void PairPanel::step(int rows)
{
    const int count = model_.rowCount();
    const int row = model_.rowOf(session_.frame());
    // If a filter has taken the selected row away, the next one has moved into its place.
    const qint64 from = row >= 0 ? row : lastRow_ - (rows > 0);
    if (count > 0)
        session_.selectFrame(model_.frameAt(int(std::clamp<qint64>(from + rows, 0, count - 1))));
}

void PairPanel::goToNextConcern()
{
    const int count = model_.rowCount();
    for (int step = 1, row = model_.rowOf(session_.frame()); step <= count; ++step) {
        if (const int frame = model_.frameAt((row + step) % count); model_.isOfKind(frame, model_.kindOfConcern())) {
            session_.selectFrame(frame);
            return;
        }
    }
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
