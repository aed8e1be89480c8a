#include "metrics/filter/convolve.h"

#include "metrics/gl/functions.h"
#include "metrics/gl/pass.h"
#include "metrics/gl/tiles.h"

namespace flipside {
namespace {

/// Convolves with a block of weights and adds the sum so far. A row or a column is a block too.
constexpr const char* blockShader = R"(
uniform sampler2D source, weights, sumSoFar;
uniform ivec2 centre;
uniform bool first;
out vec4 sum;

void main()
{
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    ivec2 size = textureSize(weights, 0);
    ivec2 last = textureSize(source, 0) - 1;
    sum = first ? vec4(0.0) : texelFetch(sumSoFar, pixel, 0);
    for (int y = 0; y < size.y; ++y) {
        for (int x = 0; x < size.x; ++x)
            sum += texelFetch(weights, ivec2(x, y), 0).r * texelFetch(source, clamp(pixel + centre - ivec2(x, y), ivec2(0), last), 0);
    }
}
)";

constexpr const char* tapShader = R"(
uniform sampler2D source, taps;
out vec4 sum;

void main()
{
    vec2 size = vec2(textureSize(source, 0));
    sum = vec4(0.0);
    for (int i = 0; i < textureSize(taps, 0).x; ++i) {
        vec4 tap = texelFetch(taps, ivec2(i, 0), 0);
        sum += tap.z * textureLod(source, (gl_FragCoord.xy + tap.xy) / size, 0.0);
    }
}
)";

class TileFilter {
public:
    TileFilter(gl::Context& context, const Image& image, const gl::Tile& tile, const Execution& execution)
        : context_(context), tile_(tile), execution_(execution), pass_(context.keep<gl::PassCache>().get(blockShader))
    {
        const QRect area = tile.padded;
        const Buffer texels(4 * sizeof(float) * area.width() * area.height(), Buffer::Content::Zeros);
        auto* texel = texels.as<float>();
        for (int y = area.top(); y <= area.bottom(); ++y) {
            for (int x = area.left(); x <= area.right(); ++x, texel += 4)
                std::ranges::copy(image.pixel(x, y), texel);
        }
        source_.upload(context, texels.as<float>(), area.size(), 4);
        for (gl::Texture* texture : {&horizontal_, &sums_[0], &sums_[1]})
            texture->reserve(context, area.size(), 4);
    }

    void add(const Kernel& kernel)
    {
        // A few rows a pass, so that no draw runs into a driver's watchdog or loop limit, and a stop is heard.
        const int step = std::max(1, 256 / kernel.columns());
        for (int row = 0; row < kernel.rows(); row += step) {
            const QSize size(kernel.columns(), std::min(step, kernel.rows() - row));
            accumulate(source_, &kernel.values()[size_t(row) * size.width()], size,
                       {size.width() / 2, kernel.rows() / 2 - row});
        }
    }

    void add(const SeparableTerm& term)
    {
        const int columns = int(term.row.size());
        const int rows = int(term.column.size());
        draw(source_, term.row.data(), {columns, 1}, {columns / 2, 0}, true, horizontal_);
        accumulate(horizontal_, term.column.data(), {1, rows}, {0, rows / 2});
    }

    /// Each pass replaces the sum so far.
    void add(const TapPass& taps)
    {
        execution_.throwIfStopped();
        std::vector<float> texels(4 * std::max<size_t>(1, taps.size()));
        for (size_t i = 0; i < taps.size(); ++i)
            std::ranges::copy(std::array{float(taps[i].x), float(taps[i].y), float(taps[i].weight)}, &texels[4 * i]);
        weights_.upload(context_, texels.data(), {int(texels.size() / 4), 1}, 4);
        gl::Texture& source = passes_ == 0 ? source_ : sums_[passes_ % 2];
        source.interpolate(context_);
        const std::shared_ptr<gl::Pass> pass = context_.keep<gl::PassCache>().get(tapShader);
        pass->set("source", source).set("taps", weights_).run({&sums_[++passes_ % 2]});
        context_.gl.Finish();
    }

    void readInto(Image& result)
    {
        const Buffer texels = sums_[passes_ % 2].read(context_, tile_.innerInPadded());
        const auto* texel = texels.as<float>();
        for (int y = tile_.inner.top(); y <= tile_.inner.bottom(); ++y) {
            for (int x = tile_.inner.left(); x <= tile_.inner.right(); ++x, texel += 4)
                result.setPixel(x, y, {texel[0], texel[1], texel[2]});
        }
    }

private:
    void draw(const gl::Texture& source, const double* weights, QSize size, QPoint centre, bool first,
              gl::Texture& target)
    {
        execution_.throwIfStopped();
        const std::vector<float> floats(weights, weights + ptrdiff_t(size.width()) * size.height());
        weights_.upload(context_, floats.data(), size, 1);
        pass_->set("source", source).set("weights", weights_).set("sumSoFar", sums_[passes_ % 2]);
        pass_->set("centre", centre).set("first", int(first)).run({&target});
        context_.gl.Finish();
    }

    void accumulate(const gl::Texture& source, const double* weights, QSize size, QPoint centre)
    {
        draw(source, weights, size, centre, passes_ == 0, sums_[(passes_ + 1) % 2]);
        ++passes_;
    }

    gl::Context& context_;
    const gl::Tile& tile_;
    const Execution& execution_;
    std::shared_ptr<gl::Pass> pass_;
    gl::Texture source_;
    gl::Texture weights_;
    gl::Texture horizontal_;
    std::array<gl::Texture, 2> sums_;
    int passes_ = 0;
};

template <typename Part>
Image convolveParts(gl::Device& device, const Image& image, std::span<const Part> parts, QSize size,
                    const Execution& execution)
{
    Image result(image.size());
    device.run([&](gl::Context& context) {
        gl::forEachTile(context, image.size(), {size.width() / 2, size.height() / 2}, execution,
                        [&](const gl::Tile& tile) {
                            TileFilter filter(context, image, tile, execution);
                            for (const Part& part : parts)
                                filter.add(part);
                            filter.readInto(result);
                        });
    });
    return result;
}

} // namespace

Image convolve(gl::Device& device, const Image& image, const Kernel& kernel, const Execution& execution)
{
    return convolveParts(device, image, std::span(&kernel, 1), {kernel.columns(), kernel.rows()}, execution);
}

Image convolve(gl::Device& device, const Image& image, std::span<const SeparableTerm> terms, const Execution& execution)
{
    return convolveParts(device, image, terms, {int(terms[0].row.size()), int(terms[0].column.size())}, execution);
}

Image convolveInTurn(gl::Device& device, const Image& image, std::span<const TapPass> passes,
                     const Execution& execution)
{
    QSize size(1, 1);
    for (const TapPass& pass : passes) {
        const Kernel kernel = kernelOfPasses({&pass, 1});
        size += QSize(kernel.columns() + 1, kernel.rows() + 1);
    }
    return convolveParts(device, image, passes, size, execution);
}

} // namespace flipside
