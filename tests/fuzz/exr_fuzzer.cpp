#include "app/io/exr/exr_integrity.h"
#include "app/io/exr/exr_layers.h"
#include "app/io/exr/zip_block.h"
#include "metrics/api/text.h"

#include <QBuffer>

/// The parts of EXR reading that are not OpenEXR's own.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) // NOLINT(readability-identifier-naming)
{
    using namespace flipside;
    QByteArray bytes(reinterpret_cast<const char*>(data), qsizetype(size));
    QBuffer file(&bytes);
    file.open(QIODevice::ReadOnly);
    try {
        checkExrComplete(file);
    } catch (const Error&) {
        // A refusal is a right answer.
    }
    try {
        const QStringList names = QString::fromLatin1(bytes.left(200)).split(QChar(0), Qt::SkipEmptyParts);
        chooseLayer(groupLayers({{{}, names}, {names.value(0), names.mid(3)}}), {});
    } catch (const Error&) {
        // Likewise.
    }
    try {
        std::array<uint8_t, 1000> raw{};
        std::array<uint8_t, 1000> scratch{};
        unpackZipBlock({data, size}, raw, scratch.data());
    } catch (const Error&) {
        // Likewise.
    }
    return 0;
}
