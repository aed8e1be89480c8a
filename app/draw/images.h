#pragma once

#include "app/io/write/pictures.h"

#include <QImage>

namespace flipside {

QImage toImage(const Picture& picture);
QList<QRgb> colorTable(ColorMap map);

} // namespace flipside
