#pragma once

#include "app/gui/session/workspace.h"

#include <QWidget>

class QFormLayout;
class QLabel;
class QVBoxLayout;

namespace flipside::gui {

/// A control for each row of the table of options that asks for one. Those of Flipside's own have the option's name.
class SettingsPanel : public QWidget {
    Q_OBJECT

public:
    explicit SettingsPanel(Workspace& workspace);

private:
    QFormLayout& addSection(const QString& title);
    void addParameter(QFormLayout& form, const OptionInfo& info);
    void addChoice(QFormLayout& form, const OptionInfo& info);
    void addSwitch(QFormLayout& form, const OptionInfo& info);
    void addColorSpace(QFormLayout& form, const OptionInfo& info);
    void addOrigin(QFormLayout& form, int side);
    QString shownValue(const OptionInfo& info) const;
    void choose(const Option& option);
    void restoreDefaults();
    /// Shows the Error that `change` may throw.
    void attempt(const std::function<void()>& change);
    void refresh();

    Workspace& workspace_;
    const OptionTable table_;
    QVBoxLayout* layout_;
    QLabel* problem_;
    std::vector<std::function<void()>> refreshers_;
};

} // namespace flipside::gui
