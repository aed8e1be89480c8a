#pragma once

#include "app/gui/session/workspace.h"

class QWidget;

namespace flipside::gui {

/// The statistics, the region's colours and the pixel's values, in a column that scrolls.
QWidget* makeAnalysisPanel(const Workspace& workspace);

} // namespace flipside::gui
