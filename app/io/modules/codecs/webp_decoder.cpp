#include "app/io/modules/codecs/codecs.h"

#include <webp/decode.h>
#include <webp/demux.h>

#include <algorithm>
#include <memory>

namespace flipside {
namespace {

QByteArray chunkOf(const WebPDemuxer* demuxer, const char* name)
{
    WebPChunkIterator iterator;
    if (!WebPDemuxGetChunk(demuxer, name, 1, &iterator))
        return {};
    QByteArray content = copyOf({iterator.chunk.bytes, iterator.chunk.size});
    WebPDemuxReleaseChunkIterator(&iterator);
    return content;
}

void accountForChunks(Bytes container, Ledger& ledger)
{
    constexpr std::array known{"VP8 ", "VP8L", "VP8X", "ALPH", "ICCP", "EXIF", "XMP ", "PSAI", "C2PA"};
    ByteReader reader(container, ByteReader::Order::Little);
    ledger.cover(reader.take(4));
    while (reader.remaining() >= 8) {
        const Bytes rest = reader.rest();
        const std::string_view name = asText(reader.take(4));
        const size_t size = reader.u32();
        reader.take(std::min(size + size % 2, reader.remaining()));
        if (std::ranges::count(known, name) > 0)
            ledger.cover(rest.first(rest.size() - reader.remaining()));
    }
}

} // namespace

Raster decodeWebp(Bytes file, Ledger& ledger)
{
    ByteReader container(file, ByteReader::Order::Little);
    container.take(4);
    ledger.cover(file.first(8));
    accountForChunks(container.take(container.u32()), ledger);

    const WebPData data{file.data(), file.size()};
    const std::unique_ptr<WebPDemuxer, decltype(&WebPDemuxDelete)> demuxer(WebPDemux(&data), WebPDemuxDelete);
    WebPBitstreamFeatures features;
    if (!demuxer || WebPGetFeatures(file.data(), file.size(), &features) != VP8_STATUS_OK)
        throw badHeaderError();
    if (features.has_animation)
        throw Error(Text("Reading", "it is an animation; save each frame as a file"));

    Raster raster(checkedSize(features.width, features.height), features.has_alpha ? 4 : 3, Raster::Type::UInt8);
    const auto decode = features.has_alpha ? WebPDecodeRGBAInto : WebPDecodeRGBInto;
    if (!decode(file.data(), file.size(), raster.row(0), raster.data.size(), int(raster.stride)))
        throw badPixelsError();
    raster.tag.iccProfile = chunkOf(demuxer.get(), "ICCP");
    raster.applyOrientation(exifOrientation(asBytes(chunkOf(demuxer.get(), "EXIF"))));
    return raster;
}

} // namespace flipside
