#pragma once

#include "app/gui/inspector/trial_stage.h"
#include "app/gui/session/workspace.h"

#include <QTemporaryDir>
#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QPushButton;

namespace flipside::gui {

/// Opens an image under the full filter and under the approximation as a pair, and keeps that pair up to date.
class KernelTrial : public QWidget {
    Q_OBJECT

public:
    explicit KernelTrial(Workspace& workspace);

    /// Either is null while there is none.
    void setKernel(const std::shared_ptr<const KernelAnalysis>& analysis,
                   std::shared_ptr<const Approximation> approximation);
    /// Null while there is no valid kernel.
    const std::shared_ptr<TrialStage>& stage() const { return stage_; }
    /// Whether these are the temporary files of a trial.
    bool made(const Inputs& inputs) const;

    /// What was open before the trial on view.
    const std::optional<std::pair<Inputs, SettingsStack>>& before() const { return before_; }

Q_SIGNALS:
    void stageChanged();
    /// The user went back to what was open before.
    void left();

private:
    struct Shown {
        std::shared_ptr<TrialStage> stage;
        std::shared_ptr<const Approximation> approximation;

        bool operator==(const Shown&) const = default;
    };

    bool isOnView() const { return made(workspace_.session.inputs()); }
    void restage(const std::shared_ptr<const KernelAnalysis>& analysis);
    void follow();
    void filter();
    void present(const Shown& shown, const Inputs& inputs);
    void timeOnOpenGl();
    void refresh();

    Workspace& workspace_;
    std::shared_ptr<TrialStage> stage_;
    std::shared_ptr<const Approximation> approximation_;
    Shown shown_;
    bool isWanted_ = false; ///< The user asked for a trial that is not open yet.
    SharedImage openImage_; ///< The last that the user looked at.
    std::optional<std::pair<Inputs, SettingsStack>> before_;
    QComboBox* image_;
    QDoubleSpinBox* boost_;
    QPushButton* filter_;
    QPushButton* back_;
    QLabel* state_;
    QLabel* outcome_;
    QString cpuTimes_;
    std::unique_ptr<QTemporaryDir> folder_;
    std::weak_ptr<TrialStage> written_; ///< Whose full filter is in the folder. Only `filtering_`'s thread uses this.
    QTimer rest_;
    Task filtering_;
    Task timing_;
};

} // namespace flipside::gui
