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
    QStringList halfChannels{}; ///< The others are 32-bit floats.
};

/// Whether half floats hold every value exactly.
bool isExactInHalf(const Plane& plane);
/// Whether no value would become infinite as a half float.
bool isInHalfRange(const Plane& plane);

/// The compression is lossless.
void writeExr(QIODevice& device, const ExrContent& content, const Execution& execution = {});

} // namespace flipside
