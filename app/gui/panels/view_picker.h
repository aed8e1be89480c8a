#pragma once

#include "app/gui/session/workspace.h"

#include <QWidget>

class QComboBox;

namespace flipside::gui {

/// Chooses a tone curve or a view of the OpenColorIO config in use, and beside it that view's look.
class ViewPicker : public QWidget {
    Q_OBJECT

public:
    /// `chosenConfig` is the path that the user chose last, and is kept up to date.
    ViewPicker(Workspace& workspace, QString& chosenConfig);

Q_SIGNALS:
    void dialogWanted();
    void failed(const QString& message);

private:
    void refresh();
    void listChoices(const std::shared_ptr<const ColorView>& known);
    void pickView(int index);
    void use(const QString& view, const QString& look);

    Workspace& workspace_;
    QString& chosenConfig_;
    QComboBox* views_;
    QComboBox* looks_;
    std::shared_ptr<const ColorView> listed_; ///< The lists are of its config and its display.
    QString configPath_;
};

} // namespace flipside::gui
