#pragma once

#include "app/gui/session/workspace.h"
#include "app/gui/window/action_registry.h"

namespace flipside::gui {

class Workbench;

/// The Review menu, and the context menu of the list of pairs.
void addReviewActions(ActionRegistry& actions, Workspace& workspace, Workbench& workbench);

} // namespace flipside::gui
