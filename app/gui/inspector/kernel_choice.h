#pragma once

#include "app/kernel/presets.h"

namespace flipside::gui {

/// The inspector's kernel, as the preferences keep it.
struct KernelChoice {
    QString preset = "disc"; ///< Empty if the kernel is no preset. Its weights are then in a file of their own.
    std::optional<PresetShape> shape{}; ///< Unset is the preset's own.
    QString origin{};                   ///< Of those weights, for people.
};

} // namespace flipside::gui
