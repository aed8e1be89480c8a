#pragma once

#include "app/gui/view/scene.h"

class QPainter;

namespace flipside::gui {

/// What is written and marked over a scene.
struct Annotations {
    struct Notice {
        QString text;
        bool isError = false;
    };

    std::optional<Legend> legend{};
    std::vector<Notice> notices{};
    std::optional<QPoint> cursor{};
    QString status{}; ///< In the middle of an empty canvas.
    QImage ignored{}; ///< Laid over the image.
    std::vector<std::pair<QPoint, QString>> pins{};
    bool isAltered = false; ///< The pictures are not the files', so they get an amber frame.
};

/// The painter works in logical pixels, of which each is `ratio` device pixels.
/// Returns where each notice is.
std::vector<QRectF> drawAnnotations(QPainter& painter, const Scene& scene, const View& view,
                                    const Annotations& annotations, double ratio);

} // namespace flipside::gui
