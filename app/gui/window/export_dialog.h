#pragma once

#include "app/gui/session/workspace.h"
#include "app/gui/window/preferences.h"
#include "app/report/job.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QProgressBar;
class QRadioButton;

namespace flipside::gui {

/// Writes the report that `flipside-cli compare` would with `--html`, `--pdf` or `--report`, with progress and cancel.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(Workspace& workspace, const ExportChoices& choices, QWidget* parent);

    /// Cancels a running export, or else closes.
    void reject() override;

Q_SIGNALS:
    void exported(const flipside::gui::ExportChoices& choices);

private:
    using Form = ExportChoices::Form;

    QWidget* optionsForm();
    void addForms();
    void addLimit();
    void showPath(const QString& folder);
    void chooseForm(Form form);
    void browse();
    void showEstimates();
    QString targetPath() const;
    /// Gives the window this dialog's limit and exposure range, so that it and the report agree. Throws Error.
    void applyToWindow();
    Job currentJob();
    void confirm();
    void start();
    void showProblem(const QString& message);

    const Session& session_;
    Workspace& workspace_;
    ExportChoices choices_;
    QString confirmedPath_; ///< The file dialog has asked about replacing this one.
    std::optional<PairSizes> sample_;
    QFormLayout* form_ = nullptr;
    std::array<QRadioButton*, 3> forms_{};
    std::array<QLabel*, 3> estimates_{};
    QLineEdit* path_ = nullptr;
    QLineEdit* title_ = nullptr;
    QPlainTextEdit* comment_ = nullptr;
    QDoubleSpinBox* megabytes_ = nullptr;
    QComboBox* pictures_ = nullptr;
    QCheckBox* limited_ = nullptr;
    QLineEdit* limit_ = nullptr;
    QCheckBox* exr_ = nullptr;
    QCheckBox* lock_ = nullptr;
    QProgressBar* progress_;
    QLabel* message_;
    QPushButton* open_ = nullptr;
    Task sampling_;
    Task task_;
};

} // namespace flipside::gui
