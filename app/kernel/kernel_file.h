#pragma once

#include "metrics/filter/kernel.h"

#include <QString>

namespace flipside {

/// UTF-8, UTF-16 or UTF-32, with or without a byte order mark; failing those, Latin-1.
QString decodeText(const QByteArray& bytes);

/// A kernel from a text or NumPy file, or from an image's luminance. An image larger than `imageSide` is shrunk to it,
/// if that is not 0. Throws an Error that names the file.
Kernel loadKernel(const QString& path, int imageSide = 0);

/// A NumPy array if the path ends in .npy, and else CSV.
QByteArray kernelFileFor(const QString& path, const Kernel& kernel);

bool isImageFile(const QString& path);

} // namespace flipside
