#include "app/kernel/kernel_file.h"

#include "app/compare/pairing/folder_scan.h"
#include "app/io/file_errors.h"
#include "app/io/source_image.h"
#include "app/io/write/outputs.h"
#include "app/io/write/pictures.h"
#include "app/kernel/kernel_text.h"
#include "app/kernel/npy.h"
#include "metrics/filter/separability.h"

#include <QStringDecoder>

namespace flipside {
namespace {

Kernel fromImage(const Image& image, int side)
{
    const QSize size = side > 0 ? fittedSize(image.size(), {side, side}) : image.size();
    if (std::max(size.width(), size.height()) > Kernel::maxSide)
        throw Error(
            Text("Kernel", "it is %1×%2 pixels, and a kernel's limit is %3 each way; give a size to shrink it to")
                .arg(size.width())
                .arg(size.height())
                .arg(Kernel::maxSide));
    Kernel kernel(size.height(), size.width());
    for (int c = 0; c < 3; ++c) {
        const Plane plane = shrunk(image[c], image.rect(), size);
        std::ranges::transform(plane.values(), kernel.values(), kernel.values().begin(),
                               [&](double value, double sum) { return sum + luminanceWeights[c] * value; });
    }
    return kernel;
}

} // namespace

QString decodeText(const QByteArray& bytes)
{
    auto encoding = QStringConverter::encodingForData(bytes);
    if (!encoding && bytes.size() >= 4) {
        // Text that starts in ASCII shows the width and order of its code units by its zeros.
        const auto isZero = [&](int i) { return bytes[i] == '\0'; };
        if (isZero(1) && isZero(2))
            encoding = isZero(0) ? QStringConverter::Utf32BE : QStringConverter::Utf32LE;
        else if (isZero(0) || isZero(1))
            encoding = isZero(0) ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    }
    QStringDecoder decoder(encoding.value_or(QStringConverter::Utf8));
    const QString text = decoder(bytes);
    return decoder.hasError() && !encoding ? QString::fromLatin1(bytes) : text;
}

bool isImageFile(const QString& path)
{
    return withoutExtension(path) != path;
}

QByteArray kernelFileFor(const QString& path, const Kernel& kernel)
{
    return path.endsWith(".npy", Qt::CaseInsensitive) ? npyOf(kernel) : kernelText(kernel);
}

Kernel loadKernel(const QString& path, int imageSide)
{
    constexpr qint64 largestText = qint64(128) << 20;
    const bool isImage = isImageFile(path);
    const SourceImage image = isImage ? readImage(path) : SourceImage();
    const QByteArray bytes = isImage ? QByteArray() : readFile(path, largestText);
    try {
        if (image.nonFinite.pixelCount() > 0)
            throw Error(Text("Kernel", "it has NaN or infinite pixels"));
        Kernel kernel = isImage        ? fromImage(image.rgb, imageSide)
                        : isNpy(bytes) ? parseNpy(bytes)
                                       : parseKernel(decodeText(bytes));
        checkKernel(kernel);
        return kernel;
    } catch (const std::exception&) {
        throw cannotRead(path, describeCurrentException());
    }
}

} // namespace flipside
