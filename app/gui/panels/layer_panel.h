#pragma once

#include "app/gui/session/workspace.h"

#include <QTreeWidget>

namespace flipside::gui {

/// The selected pair's layers, each with its thumbnail and what became of it.
class LayerPanel : public QTreeWidget {
    Q_OBJECT

public:
    explicit LayerPanel(Workspace& workspace);

private:
    void refresh();

    const LayerSurvey& survey_;
};

} // namespace flipside::gui
