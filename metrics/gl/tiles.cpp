#include "metrics/gl/tiles.h"

#include "metrics/gl/pass.h"

#include <algorithm>
#include <cmath>

namespace flipside::gl {
namespace {

struct Span {
    int innerStart;
    int innerLength;
    int paddedStart;
    int paddedLength;
};

std::vector<Span> split(int length, int halo, int longest)
{
    if (length <= longest)
        return {{0, length, 0, length}};
    const int usable = longest - 2 * halo;
    if (usable < 1)
        throw Error(Text("OpenGL", "the filter is too wide for this GPU's textures; use the CPU back end"));
    const int count = (length + usable - 1) / usable;
    const int step = (length + count - 1) / count;
    const int padded = std::min(length, step + 2 * halo);
    std::vector<Span> spans;
    for (int start = 0; start < length; start += step)
        spans.push_back({start, std::min(step, length - start), std::clamp(start - halo, 0, length - padded), padded});
    return spans;
}

std::vector<Tile> layOut(QSize image, QSize halo, const Limits& limits)
{
    const auto across = [&](int other) { return int(std::min<size_t>(limits.textureSide, limits.tilePixels / other)); };
    const int square = std::max(1, int(std::sqrt(double(limits.tilePixels))));
    const int width = std::min(image.width(), across(std::min(image.height(), square)));
    std::vector<Tile> tiles;
    for (const Span& y : split(image.height(), halo.height(), across(std::max(1, width)))) {
        for (const Span& x : split(image.width(), halo.width(), width))
            tiles.push_back({{x.innerStart, y.innerStart, x.innerLength, y.innerLength},
                             {x.paddedStart, y.paddedStart, x.paddedLength, y.paddedLength}});
    }
    return tiles;
}

} // namespace

void forEachTile(Context& context, QSize image, QSize halo, const Execution& execution,
                 const std::function<void(const Tile&)>& process)
{
    Limits limits = context.limits;
    if (context.isSoftware) {
        // Its textures are main memory, and faulting in a frame's worth costs as much as filtering it.
        const size_t side = std::max(560, 12 * std::max(halo.width(), halo.height()));
        limits.tilePixels = std::min(limits.tilePixels, side * side);
    }
    for (;; limits.tilePixels /= 2) {
        try {
            const std::vector<Tile> tiles = layOut(image, halo, limits);
            for (size_t i = 0; i < tiles.size(); ++i) {
                execution.throwIfStopped();
                process(tiles[i]);
                if (execution.progress)
                    execution.progress(double(i + 1) / double(tiles.size()));
            }
            return;
        } catch (const OutOfMemory&) {
            if (limits.tilePixels < 2048)
                throw;
        }
    }
}

} // namespace flipside::gl
