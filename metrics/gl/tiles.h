#pragma once

#include "metrics/gl/device.h"
#include "metrics/system/parallel.h"

#include <QRect>

namespace flipside::gl {

struct Tile {
    QRect inner;  ///< The pixels that this tile answers for.
    QRect padded; ///< `inner` and as much of its halo as lies in the image. All tiles' have one size.

    QRect innerInPadded() const { return inner.translated(-padded.topLeft()); }
};

/// Covers an image with tiles that fit the context's limits and overlap by `halo`, so that filters of that radius
/// leave no seam. If `process` throws OutOfMemory, it starts over with smaller tiles.
void forEachTile(Context& context, QSize image, QSize halo, const Execution& execution,
                 const std::function<void(const Tile&)>& process);

} // namespace flipside::gl
