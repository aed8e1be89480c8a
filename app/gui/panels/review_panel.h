#pragma once

#include "app/gui/session/workspace.h"
#include "app/gui/widgets/throttle.h"

#include <QWidget>

class QLabel;
class QTreeWidget;

namespace flipside::gui {

/// The marks and the notes of every pair. A click goes there.
class ReviewPanel : public QWidget {
    Q_OBJECT

public:
    explicit ReviewPanel(Workspace& workspace);

private:
    void refresh();

    Workspace& workspace_;
    QLabel* progress_;
    QTreeWidget* list_;
    Throttle throttle_{[this] { refresh(); }};
};

} // namespace flipside::gui
