#pragma once

#include "app/gui/panels/pair_model.h"

#include <QWidget>

class QLineEdit;
class QTableView;

namespace flipside::gui {

/// The list of pairs, with its filter.
class PairPanel : public QWidget {
    Q_OBJECT

public:
    PairPanel(Session& session, const Reviewer& reviewer);

    /// Moves the selection by rows, in the order shown.
    void step(int rows);
    void focusFilter();
    /// With several versions, the columns are theirs for this metric.
    void followMetric(const QString& id);
    /// These act on the selected pair.
    void setContextActions(const QList<QAction*>& actions);

private:
    void showSelection(bool scroll);
    void sizeColumns();

    Session& session_;
    PairModel model_;
    QString metric_; ///< On view.
    QLineEdit* filter_;
    QTableView* table_;
    bool isFollowing_ = false;
};

} // namespace flipside::gui
