#pragma once

#include "app/gui/session/workspace.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace flipside::gui {

class ChartView;
class ValueTable;

/// The metric's values and the weighted histogram, for the image or the dragged region, of one version or two.
class StatisticsPanel : public QWidget {
    Q_OBJECT

public:
    explicit StatisticsPanel(const Workspace& workspace);

private:
    struct Subject {
        QString name;
        std::shared_ptr<const Frame> frame;
    };

    void listVersions();
    std::vector<Subject> subjects() const;
    void refresh();

    const Workspace& workspace_;
    QLabel* heading_;
    QComboBox* overlay_;
    ValueTable* table_;
    ChartView* histogram_;
    QLabel* hint_;
    Task task_;
};

} // namespace flipside::gui
