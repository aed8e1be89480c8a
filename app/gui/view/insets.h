#pragma once

#include "app/gui/view/scene.h"

namespace flipside::gui {

/// One side of a worst region, enlarged in the scene's spare cell. The CPU paints these few pixels.
struct Inset {
    int spot = 0; ///< Its place among spotsOf().
    QRect region; ///< In image pixels.
    QRect box;    ///< In device pixels.
    Scene scene;
    QImage pixels{};
};

/// The NaN pixels, and then the metric's worst regions.
std::vector<Spot> spotsOf(const Frame* frame, const QString& metric);

/// The first few spots, the reference above the test, each at the exposure at which its error shows. Those of `before`
/// that are the same are not painted again.
std::vector<Inset> insetsOf(const Scene& scene, const std::vector<Spot>& spots, const std::vector<Inset>& before);

} // namespace flipside::gui
