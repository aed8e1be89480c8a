#pragma once

#include "app/batch/verdict.h"
#include "app/gui/session/workspace.h"
#include "app/gui/widgets/throttle.h"

#include <QStatusBar>

class QLabel;
class QProgressBar;
class QToolButton;

namespace flipside::gui {

class Canvas;
class ElidedLabel;

/// The work in hand or the verdict on all pairs, the pixel under the pointer, and facts about the pair on view.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    StatusBar(Workspace& workspace, const Canvas& canvas);

private:
    void showWork();
    void showPixel();
    void showFacts();

    Workspace& workspace_;
    const Canvas& canvas_;
    ElidedLabel* work_;
    QProgressBar* progress_;
    QToolButton* pause_;
    ElidedLabel* pixel_;
    QLabel* facts_;
    Throttle throttle_{[this] { showWork(); }};
    std::optional<Verdict> verdict_; ///< Kept until a result changes, since it takes all of them.
    double pairDone_ = 0;
};

} // namespace flipside::gui
