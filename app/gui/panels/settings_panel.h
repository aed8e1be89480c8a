#pragma once

#include "app/gui/session/workspace.h"

#include <QWidget>

class QFormLayout;
class QLabel;
class QVBoxLayout;

namespace flipside::gui {

/// Everything that changes a score: each plugin's parameters, and how files are read.
class SettingsPanel : public QWidget {
    Q_OBJECT

public:
    explicit SettingsPanel(Workspace& workspace);

private:
    QFormLayout& addSection(const QString& title);
    void addMetric(const MetricInfo& metric);
    void addComparison();
    void addColors();
    void edit(const std::function<void(Settings&)>& change);
    void refresh();

    Workspace& workspace_;
    QVBoxLayout* layout_;
    QLabel* problem_;
    std::vector<std::function<void()>> refreshers_;
};

} // namespace flipside::gui
