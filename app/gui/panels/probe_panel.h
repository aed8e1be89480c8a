#pragma once

#include "app/gui/session/workspace.h"

#include <QWidget>

class QLabel;

namespace flipside::gui {

class ValueTable;

/// Both sides' numbers and every map's value at the pixel under the pointer.
class ProbePanel : public QWidget {
    Q_OBJECT

public:
    explicit ProbePanel(const Workspace& workspace);

private:
    void refresh();

    const Workspace& workspace_;
    std::optional<QPoint> pixel_; ///< It stays when the pointer leaves, so that it can be read and copied.
    QLabel* position_;
    ValueTable* table_;
};

} // namespace flipside::gui
