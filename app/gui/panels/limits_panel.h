#pragma once

#include "app/gui/session/workspace.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QVBoxLayout;

namespace flipside::gui {

/// The limits, the ignored regions and the mask, of all pairs or of the selected one, and the way to flipside.toml.
class LimitsPanel : public QWidget {
    Q_OBJECT

public:
    explicit LimitsPanel(Workspace& workspace);

    /// Ignores the region that is selected on the image.
    void ignoreSelection();
    void useMask(const QString& path);
    void save();

private:
    EditScope scope() const;
    void edit(const std::function<void(Settings&)>& change, const QString& mergeKey = {});
    void showWhetherSaved();
    void refresh();
    QWidget* limitRow(const Threshold& threshold, bool isRemovable);
    QWidget* removeButton(const std::function<void(Settings&)>& change);
    void addLimit(const QString& name);
    void showProblem(const Error& error);

    Workspace& workspace_;
    QComboBox* scope_;
    QVBoxLayout* rows_;
    QLabel* message_;
    bool isTyping_ = false;
};

} // namespace flipside::gui
