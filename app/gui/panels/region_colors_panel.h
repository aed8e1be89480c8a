#pragma once

#include "app/gui/session/workspace.h"

#include <QWidget>

class QLabel;

namespace flipside::gui {

class ValueTable;

/// Both sides' mean colour in the dragged region, and their ratio in stops. It is hidden while there is no region.
class RegionColorsPanel : public QWidget {
    Q_OBJECT

public:
    explicit RegionColorsPanel(const Workspace& workspace);

private:
    void refresh();

    const Workspace& workspace_;
    QLabel* heading_;
    ValueTable* table_;
    Task task_;
};

} // namespace flipside::gui
