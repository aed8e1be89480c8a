#pragma once

#include "app/gui/session/workspace.h"
#include "app/gui/window/action_registry.h"

namespace flipside::gui {

class Canvas;
class PairPanel;

/// The ids of the actions that choose each ViewMode, in its order.
inline const QStringList modeActionIds{"view.twoUp",    "view.threeUp",    "view.flipBook", "view.wipe",
                                       "view.absolute", "view.signed",     "view.heatMap",  "view.overlay",
                                       "view.grid",     "view.gridOfMaps", "view.advantage"};

/// Adds the View, Display and Go menus, with what applies to any one pair.
void addPictureActions(ActionRegistry& actions, Workspace& workspace, Canvas& canvas);
/// Adds to the Display menu. `config` is the last that was chosen.
void addColorViewAction(ActionRegistry& actions, Workspace& workspace, QString& config, QWidget& window);

/// Adds the actions of addPictureActions(), and those for a list of pairs.
void addViewActions(ActionRegistry& actions, Workspace& workspace, Canvas& canvas, PairPanel& pairs);

} // namespace flipside::gui
