#include "app/io/formats/codecs_module.h"
#include "app/io/modules.h"
#include "app/io/modules/codecs/codecs.h"

namespace flipside {
namespace {

class Codecs : public CodecsModule {
public:
    Raster jpeg(Bytes file, Ledger& ledger) const override { return decodeJpeg(file, ledger); }
    Raster tiff(Bytes file, Ledger& ledger) const override { return decodeTiff(file, ledger); }
    Raster webp(Bytes file, Ledger& ledger) const override { return decodeWebp(file, ledger); }
    QByteArray jpegOf(const Picture& picture, int quality) const override { return encodeJpeg(picture, quality); }
};

} // namespace
} // namespace flipside

FLIPSIDE_MODULE(flipside::CodecsModule, flipside::Codecs)
