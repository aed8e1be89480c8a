#include "app/io/modules/openexr/exr_zip.h"

#include "app/io/exr/zip_block.h"

#include <QFloat16>

#include <ImfChannelList.h>
#include <ImfHeader.h>
#include <ImfInputPart.h>
#include <ImfMultiPartInputFile.h>

#include <bit>
#include <cstring>
#include <mutex>

namespace flipside {
namespace {

/// Where a wanted channel is in a scanline.
struct ZipChannel {
    size_t offset;
    bool isHalf;
    Plane* plane;
};

} // namespace

bool readZipPixels(Imf::MultiPartInputFile& file, int part, const QRect& window,
                   const std::vector<ExrChannelTarget>& targets, const Execution& execution)
{
    const Imf::Header& header = file.header(part);
    const int blockLines = header.compression() == Imf::ZIP_COMPRESSION    ? 16
                           : header.compression() == Imf::ZIPS_COMPRESSION ? 1
                                                                           : 0;
    if (blockLines == 0 || header.hasTileDescription() || std::endian::native != std::endian::little)
        return false;
    const QRect data = dataWindowOf(header);
    const QRect visible = data & window;
    std::vector<ZipChannel> channels;
    size_t lineBytes = 0;
    for (auto entry = header.channels().begin(); entry != header.channels().end(); ++entry) {
        const Imf::Channel& channel = entry.channel();
        if (channel.xSampling != 1 || channel.ySampling != 1)
            return false;
        const size_t sampleBytes = channel.type == Imf::HALF ? 2 : 4;
        for (const ExrChannelTarget& target : targets) {
            if (target.channel == entry.name() && target.asBits == (channel.type == Imf::UINT))
                channels.push_back({lineBytes + sampleBytes * (visible.left() - data.left()), channel.type == Imf::HALF,
                                    target.plane});
        }
        lineBytes += sampleBytes * data.width();
    }
    if (channels.size() != targets.size() || visible.isEmpty())
        return false;

    Imf::InputPart input(file, part);
    std::mutex mutex;
    const int firstLine = data.top() + (visible.top() - data.top()) / blockLines * blockLines;
    parallelRows(visible.bottom() + 1 - firstLine, 64, execution.quiet(), [&](int first, int end) {
        const size_t blockBytes = lineBytes * blockLines;
        const Buffer memory(2 * blockBytes);
        std::vector<uint8_t> packed;
        for (int top = firstLine + first; top < firstLine + end; top += blockLines) {
            {
                const std::scoped_lock lock(mutex);
                const char* bytes = nullptr;
                int size = 0;
                input.rawPixelData(top, bytes, size);
                packed.assign(bytes, bytes + size);
            }
            const int lines = std::min(blockLines, data.bottom() + 1 - top);
            unpackZipBlock(packed, {memory.data(), lineBytes * lines}, memory.data() + blockBytes);
            for (int y = std::max(top, visible.top()); y < std::min(top + lines, visible.bottom() + 1); ++y) {
                for (const ZipChannel& channel : channels) {
                    const uint8_t* in = memory.data() + lineBytes * (y - top) + channel.offset;
                    float* out = channel.plane->row(y - window.top()) + (visible.left() - window.left());
                    if (channel.isHalf)
                        qFloatFromFloat16(out, reinterpret_cast<const qfloat16*>(in), visible.width());
                    else
                        std::memcpy(out, in, sizeof(float) * visible.width());
                }
            }
        }
    });
    return true;
}

} // namespace flipside
