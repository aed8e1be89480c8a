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

/// Shows an image under the full filter and under the approximation as a pair, and keeps that pair up to date.
class KernelTrial : public QWidget {
    Q_OBJECT

public:
    /// The pair opens in `own`. The user's workspace lends its reference and its parameters, and is never changed.
    KernelTrial(const Workspace& users, Workspace& own);

    /// Either is null while there is none.
    void setKernel(const std::shared_ptr<const KernelAnalysis>& analysis,
                   std::shared_ptr<const Approximation> approximation);
    /// Null while there is no valid kernel.
    const std::shared_ptr<TrialStage>& stage() const { return stage_; }

Q_SIGNALS:
    void stageChanged();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    struct Shown {
        std::shared_ptr<TrialStage> stage;
        std::shared_ptr<const Approximation> approximation;

        bool operator==(const Shown&) const = default;
    };

    /// Null if the user has none on view.
    SharedImage openReference() const;
    SettingsStack settingsFor(const TrialStage& stage) const;
    void restage(const std::shared_ptr<const KernelAnalysis>& analysis);
    void follow();
    void filter();
    void present(const Shown& shown, const Inputs& inputs);
    void timeOnOpenGl();
    void refresh();

    const Workspace& users_;
    Workspace& workspace_;
    std::shared_ptr<TrialStage> stage_;
    std::shared_ptr<const Approximation> approximation_;
    Shown shown_;
    SharedImage taken_; ///< The user's picture. Null is the built-in one.
    QComboBox* image_;
    QDoubleSpinBox* boost_;
    QPushButton* filter_;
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
