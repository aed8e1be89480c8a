#pragma once

#include "app/gui/view/insets.h"

class QPainter;

namespace flipside::gui {

/// What is written around a scene's pictures, and marked on them.
struct Annotations {
    std::optional<Legend> legend{};
    QString key{}; ///< What the marks on the pictures mean.
    std::optional<QPoint> cursor{};
    QString status{}; ///< In the middle of an empty canvas.
    QImage ignored{}; ///< Laid over the image.
    std::vector<std::pair<QPoint, QString>> pins{};
    std::vector<Inset> insets{};
    QString aboutInsets{};
    bool isAltered = false; ///< The pictures are not the files', so they get an amber frame.
};

/// The painter works in logical pixels, of which each is `ratio` device pixels.
void drawAnnotations(QPainter& painter, const Scene& scene, const View& view, const Annotations& annotations,
                     double ratio);

} // namespace flipside::gui
