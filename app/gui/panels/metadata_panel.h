#pragma once

#include "app/gui/session/workspace.h"

#include <QTreeWidget>

namespace flipside::gui {

/// Both files' headers, with what differs first.
class MetadataPanel : public QTreeWidget {
    Q_OBJECT

public:
    explicit MetadataPanel(const Workspace& workspace);

    QSize sizeHint() const override { return {56 * fontMetrics().horizontalAdvance(u'0'), 0}; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();

    const FrameCache& frames_;
};

} // namespace flipside::gui
