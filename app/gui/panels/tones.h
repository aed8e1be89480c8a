#pragma once

#include "app/batch/verdict.h"

namespace flipside::gui {

/// As style.qss names it.
inline const char* styleOf(Tone tone)
{
    return std::array{"good", "warning", "error"}[size_t(tone)];
}

} // namespace flipside::gui
