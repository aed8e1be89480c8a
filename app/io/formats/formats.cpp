#include "app/io/formats/formats.h"

#include "app/io/file_errors.h"
#include "app/io/formats/codecs_module.h"
#include "app/io/formats/decoders.h"
#include "app/io/modules.h"

#include <QtEndian>

#include <algorithm>

namespace flipside {
namespace {

using namespace std::string_view_literals;

#ifdef FLIPSIDE_READS_JPEG_XL
constexpr bool readsJpegXl = true;
#else
constexpr bool readsJpegXl = false;
#endif

const QStringList& mainExtensions()
{
    static const QStringList list =
        QString("exr sxr mxr png jpg jpeg jpe jfif tif tiff bmp tga webp pfm hdr rgbe").split(u' ');
    return list;
}

const QStringList& furtherExtensions()
{
    static const QStringList list =
        QString("ppm pgm pbm pnm pam apng tx dpx cin dds psd psb gif jp2 j2k j2c jpx jpf heic heif hif avif")
            .append(readsJpegXl ? " jxl" : "")
            .split(u' ');
    return list;
}

const QStringList& unreadExtensions()
{
    static const QStringList list =
        QString("ktx ktx2 basis astc pvr jxl jxr wdp jph qoi ico xcf kra ora svg sgi rgb rgba iff rla pic rat tex fits "
                "pcx dng cr2 cr3 nef arw raf orf ari r3d braw mp4 m4v mov mkv webm avi mxf mpg mpeg wmv ogv y4m yuv")
            .split(u' ');
    return list;
}

template <Raster (CodecsModule::*decode)(Bytes, Ledger&) const>
Raster decodeInModule(Bytes file, Ledger& ledger)
{
    return (module<CodecsModule>().*decode)(file, ledger);
}

struct Signature {
    std::string_view start;
    Format format;
};

const std::array signatures{
    Signature{"\x76\x2F\x31\x01", {.isExr = true}},
    Signature{"\x89PNG", {.decode = decodePng}},
    Signature{"\xFF\xD8\xFF", {.decode = decodeInModule<&CodecsModule::jpeg>}},
    Signature{"II*\0"sv, {.decode = decodeInModule<&CodecsModule::tiff>}},
    Signature{"MM\0*"sv, {.decode = decodeInModule<&CodecsModule::tiff>}},
    Signature{"II+\0"sv, {.decode = decodeInModule<&CodecsModule::tiff>}},
    Signature{"MM\0+"sv, {.decode = decodeInModule<&CodecsModule::tiff>}},
    Signature{"BM", {.decode = decodeBmp}},
    Signature{"PF", {.decode = decodePfm}},
    Signature{"Pf", {.decode = decodePfm}},
    Signature{"#?", {.decode = decodeRadiance}},
    Signature{"SDPX", {.foreignName = "dpx"}},
    Signature{"XPDS", {.foreignName = "dpx"}},
    Signature{"\x80\x2A\x5F\xD7", {.foreignName = "cineon"}},
    Signature{"\xD7\x5F\x2A\x80", {.foreignName = "cineon"}},
    Signature{"DDS ", {.foreignName = "dds"}},
    Signature{"8BPS", {.foreignName = "psd"}},
    Signature{"GIF8", {.foreignName = "gif"}},
    Signature{"\0\0\0\x0CjP  "sv, {.foreignName = "jpeg2000"}},
    Signature{"\xFF\x4F\xFF\x51", {.foreignName = "jpeg2000"}},
};

bool hasAt(std::string_view text, size_t offset, std::string_view part)
{
    return text.size() > offset && text.substr(offset).starts_with(part);
}

void refuseKnownKinds(std::string_view text)
{
    struct Kind {
        size_t offset;
        std::string_view mark;
        const char* name;
    };
    static constexpr std::array kinds{Kind{0, "\xABKTX 20", "KTX2"},
                                      Kind{0, "\xABKTX 11", "KTX"},
                                      Kind{0, "II\xBC", "JPEG XR"},
                                      Kind{0, "qoif", "QOI"},
                                      Kind{0, "gimp xcf", "GIMP XCF"},
                                      Kind{0, "\x13\xAB\xA1\x5C", "ASTC"},
                                      Kind{0, "PVR\x03", "PVR"},
                                      Kind{0, "\x01\xDA", "SGI"},
                                      Kind{0, "FOR4", "Maya IFF"},
                                      Kind{0, "%PDF", "PDF"},
                                      Kind{4, "ftypqt", "QuickTime"},
                                      Kind{4, "moov", "QuickTime"},
                                      Kind{4, "ftyp", "MP4"},
                                      Kind{8, "AVI ", "AVI"},
                                      Kind{0, "\x1A\x45\xDF\xA3", "Matroska/WebM"},
                                      Kind{0, "\x06\x0E\x2B\x34", "MXF"}};
    for (const Kind& kind : kinds) {
        if (hasAt(text, kind.offset, kind.mark))
            throw Error(
                Text("Reading", "it is in the %1 format, which Flipside does not read; save its pictures as EXR or PNG")
                    .arg(kind.name));
    }
    if (text.starts_with("version https://git-lfs"))
        throw Error(Text("Reading", "it is a Git LFS pointer, not the image; run 'git lfs pull'"));
}

} // namespace

Format Format::of(Bytes start)
{
    const std::string_view text = asText(start);
    if (text.starts_with("\x89PNG") && hasAt(text, 12, "CgBI"))
        throw Error(Text(
            "Reading", "it is Apple's variant of PNG (CgBI), which Flipside does not read; save it as a standard PNG"));
    if (text.starts_with("\x89PNG") && hasAt(text, 12, "IHDR") && text.size() >= 24)
        return {.decode = decodePng,
                .storedSize = {qFromBigEndian<qint32>(&text[16]), qFromBigEndian<qint32>(&text[20])}};
    if (text.starts_with("DDS ") && isPlainDds(start))
        return {.decode = decodeDds};
    for (const Signature& signature : signatures) {
        if (text.starts_with(signature.start))
            return signature.format;
    }
    if (text.starts_with("RIFF") && hasAt(text, 8, "WEBP"))
        return {.decode = decodeInModule<&CodecsModule::webp>};
    if (text.size() > 2 && text[0] == 'P' && text[1] >= '1' && text[1] <= '7' &&
        " \t\r\n#"sv.find(text[2]) != text.npos)
        return {.decode = decodeNetpbm};
    if (hasAt(text, 4, "ftyp") && std::ranges::any_of(std::array{"hei", "hev", "mif", "msf", "avi"},
                                                      [&](const char* brand) { return hasAt(text, 8, brand); }))
        return {.foreignName = "heif"};
    if (text.starts_with("\xFF\x0A") || hasAt(text, 4, "JXL ")) {
        if (!readsJpegXl)
            throw onlyDownloadsReadError(Text("Reading", "it is a JPEG XL, which needs OpenImageIO 3"));
        return {.foreignName = "jpegxl"};
    }
    refuseKnownKinds(text);
    if (looksLikeTga(start))
        return {.decode = decodeTga};
    throw Error(Text("Reading", "it is not an image of any format that Flipside knows"));
}

Raster decodeRaster(Bytes file)
{
    const Format format = Format::of(file);
    if (!format.decode)
        throw badHeaderError();
    Ledger ledger(file);
    Raster raster = format.decode(file, ledger);
    raster.unread = ledger.close();
    return raster;
}

FileRole roleOf(QStringView fileName)
{
    const qsizetype dot = fileName.lastIndexOf(u'.');
    const auto isIn = [&](const QStringList& list) {
        return dot > 0 && list.contains(fileName.sliced(dot + 1), Qt::CaseInsensitive);
    };
    return isIn(mainExtensions())      ? FileRole::Image
           : isIn(furtherExtensions()) ? FileRole::ImageIfPaired
           : isIn(unreadExtensions())  ? FileRole::Unread
                                       : FileRole::None;
}

Text withReaderHint(const Text& message, const QStringList& files)
{
    const auto isJpegXl = [](const QString& file) { return formatOfName(file) == "jxl"; };
    return !readsJpegXl && std::ranges::any_of(files, isJpegXl)
               ? Text("Reading", "%1 Flipside's tarball and wheel read JPEG XL.").arg(message)
               : message;
}

QString formatOfName(const QString& fileName)
{
    static const QStringList formats{"ppm pgm pbm pnm pam", "psd psb", "jp2 j2k j2c jpx jpf", "heic heif hif"};
    QString extension = fileName.section(u'.', -1).toLower();
    for (const QString& extensions : formats) {
        if (QStringView(extensions).split(u' ').contains(extension))
            return extensions.section(u' ', 0, 0);
    }
    return extension;
}

QStringList imageExtensions()
{
    return mainExtensions() + furtherExtensions();
}

} // namespace flipside
