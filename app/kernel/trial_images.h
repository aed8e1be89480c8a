#pragma once

#include "metrics/image/image.h"

namespace flipside {

/// An HDR night scene with small bright lights, which show a filter's shape.
Image nightLights();

/// Brightens what is near white by up to `stops`, as if an LDR picture had kept its lights.
Image withHighlightBoost(const Image& image, double stops);

} // namespace flipside
