#pragma once

#include "app/gui/session/workspace.h"
#include "app/gui/widgets/throttle.h"

#include <QWidget>

class QAction;

namespace flipside::gui {

class ChartView;

/// Each frame's score, to scrub along, and the controls for playing.
class Timeline : public QWidget {
    Q_OBJECT

public:
    Timeline(Workspace& workspace, QAction* play);

private:
    void refresh();

    Workspace& workspace_;
    ChartView* plot_;
    Throttle throttle_{[this] { refresh(); }};
};

} // namespace flipside::gui
