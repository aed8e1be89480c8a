#pragma once

#include "app/gui/session/workspace.h"
#include "app/kernel/trial.h"

#include <QTemporaryDir>
#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QPushButton;

namespace flipside::gui {

class ChartView;

/// Tries the kernel on an image: the full filter against some terms, and the search for the fewest that look the same.
class KernelTrial : public QWidget {
    Q_OBJECT

public:
    explicit KernelTrial(Workspace& workspace);

    /// Null while there is no valid kernel.
    void setKernel(const std::shared_ptr<const KernelAnalysis>& analysis, int terms);
    /// Whether these are the temporary files of a trial.
    bool made(const Inputs& inputs) const;

    /// What was open before the trial on view.
    const std::optional<std::pair<Inputs, Settings>>& before() const { return before_; }

Q_SIGNALS:
    void rankFound(int terms);

private:
    /// The image to filter, or null for the built-in one.
    SharedImage source() const;
    void say(const QString& outcome);
    void filter();
    void showTrial(const Inputs& inputs, bool hdr, const QString& times);
    void search();

    Workspace& workspace_;
    std::shared_ptr<const KernelAnalysis> analysis_;
    int terms_ = 1;
    SharedImage openImage_; ///< The last that the user looked at.
    std::optional<std::pair<Inputs, Settings>> before_;
    QComboBox* image_;
    QDoubleSpinBox* boost_;
    QComboBox* metric_;
    QDoubleSpinBox* limit_;
    QPushButton* back_;
    QLabel* outcome_;
    ChartView* plot_;
    std::shared_ptr<QTemporaryDir> folder_;
    std::shared_ptr<QTemporaryDir> formerFolder_; ///< Its files are on view until the next are open.
    Task task_;
};

} // namespace flipside::gui
