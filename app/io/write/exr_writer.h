#pragma once

#include "metrics/image/image.h"
#include "metrics/system/parallel.h"

#include <QMap>
#include <QString>

class QIODevice;

namespace flipside {

struct ExrContent {
    std::vector<std::pair<QString, const Plane*>> channels{}; ///< Each of the display window's size.
    QPoint origin{};                                          ///< Of the display window.
    QRect dataWindow{};                                       ///< Null is the display window.
    double pixelAspect = 1;
    QMap<QString, QString> attributes{};
};

/// Writes 32-bit floats with lossless compression.
void writeExr(QIODevice& device, const ExrContent& content, const Execution& execution = {});

} // namespace flipside
