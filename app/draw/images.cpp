#include "app/draw/images.h"

namespace flipside {

QImage toImage(const Picture& picture)
{
    QImage image =
        QImage(picture.data.data(), picture.size.width(), picture.size.height(), qsizetype(picture.rowBytes()),
               picture.colors ? QImage::Format_Indexed8 : QImage::Format_RGB888)
            .copy();
    if (image.isNull())
        throw std::bad_alloc();
    if (picture.colors)
        image.setColorTable(colorTable(*picture.colors));
    return image;
}

QList<QRgb> colorTable(ColorMap map)
{
    QList<QRgb> table;
    for (const auto& [r, g, b] : palette(map))
        table << qRgb(r, g, b);
    return table;
}

} // namespace flipside
