#include "app/io/decoders.h"
#include "app/io/exr_reader.h"
#include "app/io/file_errors.h"
#include "app/io/source_image.h"

#include <QFile>
#include <QFileInfo>

namespace flipside {
namespace {

using Decoder = Raster (*)(Bytes);

Decoder decoderFor(Bytes start)
{
    using namespace std::string_view_literals;
    const std::string_view text(reinterpret_cast<const char*>(start.data()), start.size());
    if (text.starts_with("\x89PNG"))
        return decodePng;
    if (text.starts_with("\xFF\xD8\xFF"))
        return decodeJpeg;
    if (text.starts_with("II*\0"sv) || text.starts_with("MM\0*"sv) || text.starts_with("II+\0"sv) ||
        text.starts_with("MM\0+"sv))
        return decodeTiff;
    if (text.starts_with("RIFF") && text.size() >= 12 && text.substr(8, 4) == "WEBP")
        return decodeWebp;
    if (text.starts_with("BM"))
        return decodeBmp;
    if (text.starts_with("PF") || text.starts_with("Pf"))
        return decodePfm;
    if (text.starts_with("#?"))
        return decodeRadiance;
    if (looksLikeTga(start))
        return decodeTga;
    if (text.starts_with("version https://git-lfs"))
        throw Error(Text("Reading", "it is a Git LFS pointer, not the image; run 'git lfs pull'"));
    throw Error(Text("Reading", "it is not an EXR, PNG, JPEG, TIFF, BMP, TGA, WebP, PFM or Radiance image"));
}

void openRegularFile(QFile& file)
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
}

Raster readRaster(QFile& file, const QByteArray& start)
{
    const Decoder decode = decoderFor(asBytes(start));
    // Read, not mapped: a mapping crashes its reader when a renderer truncates the file.
    const Buffer content(file.size());
    if (file.read(content.as<char>(), qint64(content.size())) != qint64(content.size()))
        throw file.error() == QFile::NoError ? truncatedError() : Error(Text::verbatim(file.errorString()));
    return decode({content.data(), content.size()});
}

} // namespace

Raster decodeRaster(Bytes file)
{
    return decoderFor(file)(file);
}

SourceImage readImage(const QString& path, const ReadOptions& options, const Execution& execution)
{
    try {
        QFile file(path);
        openRegularFile(file);
        const QByteArray start = file.peek(32);
        if (start.startsWith("\x76\x2F\x31\x01"))
            return readExr(file, options, execution);
        return linearize(readRaster(file, start), options, execution);
    } catch (const Cancelled&) {
        throw;
    } catch (const std::bad_alloc&) {
        throw OutOfMemoryError(cannotRead(path, describeCurrentException()).text());
    } catch (...) {
        throw cannotRead(path, describeCurrentException());
    }
}

const QStringList& imageExtensions()
{
    static const QStringList extensions{"exr", "sxr",  "mxr", "png", "jpg",  "jpeg", "jpe", "jfif",
                                        "tif", "tiff", "bmp", "tga", "webp", "pfm",  "hdr", "rgbe"};
    return extensions;
}

} // namespace flipside
