#pragma once

#include "app/gui/session/workspace.h"
#include "app/gui/widgets/throttle.h"

#include <QWidget>

class QAction;
class QLabel;
class QLineEdit;

namespace flipside::gui {

class ChartView;

/// Each frame's score, to scrub along, and the controls for playing.
class Timeline : public QWidget {
    Q_OBJECT

public:
    /// `others` set the in point, the out point and ping-pong.
    Timeline(Workspace& workspace, QAction* play, const QList<QAction*>& others);

private:
    void goToTypedFrame();
    void refresh();

    Workspace& workspace_;
    ChartView* plot_;
    QLineEdit* number_;
    QLabel* realRate_;
    QTimer rateTimer_;
    Throttle throttle_{[this] { refresh(); }};
};

} // namespace flipside::gui
