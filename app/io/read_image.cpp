#include "app/io/exr/exr_module.h"
#include "app/io/file_errors.h"
#include "app/io/file_stamp.h"
#include "app/io/formats/foreign_reader.h"
#include "app/io/formats/formats.h"
#include "app/io/matte.h"
#include "app/io/modules.h"
#include "app/io/source_image.h"

#include <QFile>
#include <QFileInfo>
#include <QtEndian>

namespace flipside {
namespace {

Format open(QFile& file)
{
    const QFileInfo info(file);
    if (!info.exists())
        throw Error(whyMissing(file.fileName(), Text("Reading", "there is no such file")));
    if (!info.isFile()) // Opening a pipe would wait for ever.
        throw Error(Text("Reading", "it is not a regular file"));
    if (!file.open(QIODevice::ReadOnly))
        throw Error(Text::verbatim(file.errorString()));
    if (file.size() == 0)
        throw Error(Text("Reading", "the file is empty; it may still be being written"));
    return Format::of(asBytes(file.peek(Format::signatureBytes)));
}

Raster readRaster(QFile& file, const Format& format, QByteArray& digest, const Execution& execution)
{
    if (!format.decode) {
        digest = digestOf(file);
        return readInOwnProcess(file.fileName(), format.foreignName, execution);
    }
    // Read, not mapped: a mapping crashes its reader when a renderer truncates the file.
    const Buffer buffer(file.size());
    if (!file.seek(0) || file.read(buffer.as<char>(), qint64(buffer.size())) != qint64(buffer.size()))
        throw file.error() == QFile::NoError ? truncatedError() : Error(Text::verbatim(file.errorString()));
    const Bytes content(buffer.data(), buffer.size());
    digest = digestOf(content);
    return decodeRaster(content);
}

Raster highBytesOf(const Raster& wide)
{
    Raster narrow(wide.size, wide.channels, Raster::Type::UInt8);
    for (int y = 0; y < wide.size.height(); ++y) {
        for (size_t i = 0; i < narrow.stride; ++i)
            narrow.row(y)[i] = uint8_t(qFromUnaligned<uint16_t>(wide.row(y) + 2 * i) >> 8);
    }
    return narrow;
}

SourceImage readFlat(QFile& file, const Format& format, const std::optional<QString>& layer, ReadOptions options,
                     const Execution& execution)
{
    options.ignoreAlpha &= !layer || !isMatteName(*layer);
    QByteArray digest;
    if (format.storedSize.isValid() && format.storedSize.transposed() != options.requiredSize)
        checkRequiredSize(format.storedSize, options);
    Raster raster = readRaster(file, format, digest, execution);
    checkRequiredSize(raster.size, options);
    if (options.likeNvidia && raster.type == Raster::Type::UInt16)
        raster = highBytesOf(raster);
    SourceImage image = linearize(std::move(raster), options, execution);
    image.digest = digest;
    return asLayer(std::move(image), layer, options, execution);
}

template <typename Read>
auto withFile(const QString& path, const Read& read)
{
    try {
        QFile file(path);
        const Format format = open(file);
        return read(file, format);
    } catch (const Cancelled&) {
        throw;
    } catch (const WrongSizeError&) {
        throw;
    } catch (const std::bad_alloc&) {
        throw OutOfMemoryError(cannotRead(path, describeCurrentException()).text());
    } catch (...) {
        throw cannotRead(path, describeCurrentException());
    }
}

} // namespace

std::vector<SourceImage> readLayers(const QString& path, const std::vector<std::optional<QString>>& layers,
                                    const ReadOptions& options, const Execution& execution)
{
    return withFile(path, [&](QFile& file, const Format& format) {
        if (format.isExr)
            return module<ExrModule>().read(file, layers, options, execution);
        std::vector<SourceImage> images;
        images.reserve(layers.size());
        for (const auto& layer : layers)
            images.push_back(readFlat(file, format, layer, options, execution));
        return images;
    });
}

SourceImage readImage(const QString& path, const ReadOptions& options, const Execution& execution)
{
    return std::move(readLayers(path, {options.layer}, options, execution).front());
}

QList<LayerInfo> listLayers(const QString& path)
{
    return withFile(path, [](QFile& file, const Format& format) {
        return format.isExr ? module<ExrModule>().listLayers(file) : QList{LayerInfo()};
    });
}

} // namespace flipside
