#pragma once

#include "app/gui/panels/pair_model.h"

#include <QWidget>

class QLineEdit;
class QMenu;
class QTableView;
class QToolButton;

namespace flipside::gui {

/// The list of pairs, with its filters. It shows the score of the metric on view, and others on request.
class PairPanel : public QWidget {
    Q_OBJECT

public:
    explicit PairPanel(Workspace& workspace);
    ~PairPanel() override;

    /// Moves the selection by rows, in the order shown.
    void step(int rows);
    /// See PairModel::kindOfConcern().
    void goToNextConcern();
    void focusFilter();
    /// These act on the selected pair.
    void setContextActions(const QList<QAction*>& actions);

    /// The ids of the metrics that have a column even when they are not on view.
    const QStringList& extraColumns() const { return extraColumns_; }
    void setExtraColumns(const QStringList& ids);
    int neededWidth() const { return neededWidth_; }

Q_SIGNALS:
    void neededWidthChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* makeKindButtons();
    void setUpTable();
    void fillMenu(QMenu& menu);
    void showKind(PairModel::Kind kind);
    void showCounts();
    void showSelection(bool scroll);
    void fitColumns();
    void fitNameColumn();

    Workspace& workspace_;
    Session& session_;
    PairModel model_;
    QLineEdit* filter_;
    QTableView* table_;
    std::array<QToolButton*, 4> kindButtons_{}; ///< By PairModel::Kind.
    PairModel::Kind kind_ = PairModel::Kind::Any;
    QStringList extraColumns_;
    int lastRow_ = 0; ///< That was selected.
    int nameWidth_ = 0;
    int neededWidth_ = 0;
    bool isFollowing_ = false;
};

} // namespace flipside::gui
