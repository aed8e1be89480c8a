#pragma once

#include "app/gui/session/workspace.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;

namespace flipside::gui {

/// Chooses an OpenColorIO view, which the window follows at once. Opening it changes nothing.
class ViewDialog : public QDialog {
    Q_OBJECT

public:
    /// `config` is the path that the user chose, and is kept up to date. Empty is $OCIO.
    ViewDialog(Workspace& workspace, QString& config, QWidget* parent);

private:
    /// What the config lacks of `choice` becomes its default. Throws Error.
    std::shared_ptr<const ColorView> offer(const ViewChoice& choice);
    /// Makes the window do what the controls say.
    void apply();
    void attempt(const std::function<void()>& action);
    ViewChoice shownChoice() const;

    Workspace& workspace_;
    QString& config_;
    QString offeredPath_;
    QLineEdit* path_;
    QComboBox* display_;
    QComboBox* view_;
    QComboBox* look_;
    QCheckBox* shows_;
    QCheckBox* scores_;
    QLabel* problem_;
};

} // namespace flipside::gui
