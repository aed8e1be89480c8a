#pragma once

#include "app/gui/session/workspace.h"
#include "app/gui/widgets/throttle.h"

#include <QWidget>

class QAction;
class QLabel;
class QLineEdit;

namespace flipside::gui {

class FrameBars;

/// Each frame's score, to scrub along, and the controls for playing.
class Timeline : public QWidget {
    Q_OBJECT

public:
    /// `action` finds a command by its id.
    Timeline(Workspace& workspace, const std::function<QAction&(const char*)>& action);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void showFrame();
    void goToTypedFrame();
    void refresh();

    Workspace& workspace_;
    FrameBars* plot_;
    QLineEdit* number_;
    QLabel* realRate_;
    QTimer rateTimer_;
    Throttle throttle_{[this] { refresh(); }};
};

} // namespace flipside::gui
