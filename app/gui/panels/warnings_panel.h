#pragma once

#include "app/gui/session/workspace.h"
#include "app/gui/widgets/throttle.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QToolButton;

namespace flipside::gui {

/// All that needs attention, in full: of the pair on view, and of the comparison as a whole.
class WarningsPanel : public QWidget {
    Q_OBJECT

public:
    explicit WarningsPanel(Workspace& workspace);

Q_SIGNALS:
    void counted(int warnings);

private:
    void refresh();

    const Workspace& workspace_;
    QLabel* pairHeading_;
    QLabel* problems_;
    QLabel* ofPair_;
    QLabel* runHeading_;
    QLabel* ofRun_;
    QLabel* none_;
    QPushButton* allLayers_;
    QStringList runLines_;
    Throttle throttle_;
};

/// What opens such a panel. It is hidden while the count is 0.
QToolButton* makeWarningCount();
void showWarningCount(QToolButton& button, int count);

} // namespace flipside::gui
