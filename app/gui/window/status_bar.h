#pragma once

#include "app/gui/session/workspace.h"
#include "app/gui/widgets/throttle.h"

#include <QStatusBar>

class QLabel;
class QProgressBar;
class QToolButton;

namespace flipside::gui {

class Canvas;

/// The work in hand, and facts about the pair on view.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    StatusBar(Workspace& workspace, const Canvas& canvas);

private:
    void showWork();
    void showFacts();

    Workspace& workspace_;
    const Canvas& canvas_;
    QLabel* work_;
    QProgressBar* progress_;
    QToolButton* pause_;
    QLabel* facts_;
    Throttle throttle_{[this] { showWork(); }};
    double pairDone_ = 0;
};

} // namespace flipside::gui
