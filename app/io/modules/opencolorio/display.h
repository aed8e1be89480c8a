#pragma once

#include "app/io/color/color_config.h"

#include <OpenColorIO/OpenColorIO.h>

namespace flipside {

namespace ocio = OCIO_NAMESPACE;

/// From what a display is sent to the light that it gives, by the config's own colour space for that display. Null
/// where the config has none.
ocio::ConstProcessorRcPtr lightOfDisplay(const ocio::ConstConfigRcPtr& config, const ViewChoice& choice);

/// Sets ColorView::decode and ColorView::isHdr, given such a processor's work.
void setDisplay(ColorView& view, const ColorTransform::Mix& toLight);

} // namespace flipside
