#pragma once

#include "app/gui/session/workspace.h"
#include "app/gui/widgets/throttle.h"

#include <QWidget>

class QTreeWidget;

namespace flipside::gui {

class ChartView;

/// The versions, ranked as in a report, and their error against their samples or their time where their names tell
/// that.
class VersionPanel : public QWidget {
    Q_OBJECT

public:
    explicit VersionPanel(Workspace& workspace);

    QSize sizeHint() const override
    {
        return {48 * fontMetrics().horizontalAdvance(u'0'), QWidget::sizeHint().height()};
    }

private:
    void refresh();
    void markSelected();

    Workspace& workspace_;
    QTreeWidget* ranking_;
    ChartView* convergence_;
    Throttle throttle_{[this] { refresh(); }};
};

} // namespace flipside::gui
