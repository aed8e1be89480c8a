#pragma once

#include "app/gui/session/session.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QLineEdit;
class QProgressBar;

namespace flipside::gui {

/// Writes the report that `flipside-cli compare --report` would, with progress and cancel.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(const Session& session, const QString& folder, QWidget* parent);

    /// Cancels a running export, or else closes.
    void reject() override;

Q_SIGNALS:
    void exported(const QString& folder);

private:
    QWidget* optionsForm(const QString& folder);
    void start();

    const Session& session_;
    QLineEdit* folder_ = nullptr;
    QComboBox* pictures_ = nullptr;
    QCheckBox* limited_ = nullptr;
    QDoubleSpinBox* limit_ = nullptr;
    QCheckBox* exr_ = nullptr;
    QCheckBox* pdf_ = nullptr;
    QCheckBox* lock_ = nullptr;
    QProgressBar* progress_;
    QLabel* message_;
    QPushButton* open_ = nullptr;
    Task task_;
};

} // namespace flipside::gui
