#pragma once

#include "metrics/filter/kernel.h"

#include <QString>

namespace flipside {

/// UTF-8, UTF-16 or UTF-32, with or without a byte order mark; failing those, Latin-1.
QString decodeText(const QByteArray& bytes);

/// A kernel from a text file, or from an image's luminance. An image larger than `imageSide` is shrunk to it, if that
/// is not 0. Throws an Error that names the file.
Kernel loadKernel(const QString& path, int imageSide = 0);

bool isImageFile(const QString& path);

} // namespace flipside
