#pragma once

#include "app/io/color/color_space.h"
#include "app/io/unread_content.h"

#include <QMap>

namespace flipside {

/// A file's header, in its own words.
using Metadata = QMap<QString, QString>;

/// Throws Error for a size beyond the limits: 65,536 a side and 2²⁸ pixels in all.
QSize checkedSize(qint64 width, qint64 height);

/// A file's samples as stored: interleaved grey or RGB, perhaps with alpha, in the machine's byte order.
struct Raster {
    /// Each value is the size of a sample.
    enum class Type { UInt8 = 1, UInt16 = 2, Float = 4 };

    Raster() = default;
    Raster(QSize size, int channels, Type type)
        : size(size), channels(channels), type(type), stride(pixelBytes() * size.width()), data(stride * size.height())
    {
    }

    size_t pixelBytes() const { return size_t(channels) * size_t(type); }
    bool hasAlpha() const { return channels % 2 == 0; }
    uint8_t* row(int y) const { return data.data() + offset + y * stride; }
    double sample(int x, int y, int channel) const;

    /// Turns the rows upright, from an orientation as EXIF and TIFF number them, 1 to 8.
    void applyOrientation(int orientation);

    QSize size;
    int channels = 0;
    Type type = Type::UInt8;
    size_t stride = 0;
    size_t offset = 0;
    Buffer data;
    bool premultiplied = false;
    double pixelAspect = 1;
    UnreadContent unread; ///< What closing the decoder's Ledger gave.
    ColorTag tag;
    Metadata metadata;
};

/// The orientation in an EXIF block, or 1.
int exifOrientation(Bytes exif);

} // namespace flipside
