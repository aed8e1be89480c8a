#pragma once

#include "app/gui/inspector/trial_stage.h"
#include "app/gui/session/workspace.h"
#include "app/kernel/search.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QTableWidget;

namespace flipside::gui {

class ChartView;

/// Scores every way to run the kernel against the full filter, and lists them by what they cost.
class KernelSearch : public QWidget {
    Q_OBJECT

public:
    explicit KernelSearch(const Workspace& workspace);

    void setStage(std::shared_ptr<TrialStage> stage);
    /// Marks the candidate that the inspector shows.
    void setFit(Fit fit);

Q_SIGNALS:
    void chosen(Fit fit);

protected:
    void showEvent(QShowEvent* event) override;

private:
    const Metric* metric() const;
    void takeMetric();
    /// Clears the results, and finds new ones if that is quick.
    void expire();
    void search(bool choosesBest);
    void present(const SearchGoal& goal);

    const Workspace& workspace_;
    std::shared_ptr<TrialStage> stage_;
    QMap<QString, Parameters> parameters_;
    Search found_;
    std::vector<Fit> listed_;
    Fit fit_;
    QComboBox* metric_;
    QDoubleSpinBox* limit_;
    QDoubleSpinBox* regionLimit_;
    QLabel* outcome_;
    ChartView* plot_;
    QTableWidget* table_;
    QTimer rest_;
    Task task_;
};

} // namespace flipside::gui
