#include "app/io/formats/codecs_module.h"
#include "app/io/modules.h"
#include "app/io/modules/codecs/codecs.h"

namespace flipside {
namespace {

class Codecs : public CodecsModule {
public:
    Raster jpeg(Bytes file) const override { return decodeJpeg(file); }
    Raster tiff(Bytes file) const override { return decodeTiff(file); }
    Raster webp(Bytes file) const override { return decodeWebp(file); }
    QByteArray jpegOf(const Picture& picture, int quality) const override { return encodeJpeg(picture, quality); }
};

} // namespace
} // namespace flipside

FLIPSIDE_MODULE(flipside::CodecsModule, flipside::Codecs)
