#include "metrics/filter/convolve.h"

#include "metrics/system/simd_dispatch-inl.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "metrics/filter/convolve_cpu.cpp"
#include <hwy/foreach_target.h>

#include "metrics/image/simd_color-inl.h"

HWY_BEFORE_NAMESPACE();
namespace flipside::HWY_NAMESPACE {

/// sums[x] += Σ weights[i] · sources[i][x]
void accumulateTaps(float* sums, int count, const float* const* sources, const float* weights, int taps)
{
    constexpr int ways = 8; // Enough independent sums to hide the latency of a multiply-add.
    ptrdiff_t x = 0;
    for (; x + ways * lanes <= count; x += ways * lanes) {
        V sum[ways];
        for (int way = 0; way < ways; ++way)
            sum[way] = load(sums + x + way * lanes);
        for (int i = 0; i < taps; ++i) {
            for (int way = 0; way < ways; ++way)
                sum[way] = hn::MulAdd(splat(weights[i]), load(sources[i] + x + way * lanes), sum[way]);
        }
        for (int way = 0; way < ways; ++way)
            store(sum[way], sums + x + way * lanes);
    }
    for (; x < count; x += lanes) {
        V sum = loadSome(sums + x, count - x);
        for (int i = 0; i < taps; ++i)
            sum = hn::MulAdd(splat(weights[i]), loadSome(sources[i] + x, count - x), sum);
        storeSome(sum, sums + x, count - x);
    }
}

} // namespace flipside::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace flipside {

namespace {

/// A weighted sum of rows.
class Taps {
public:
    void add(const float* source, double weight)
    {
        if (weight != 0) {
            sources_.push_back(source);
            weights_.push_back(float(weight));
        }
    }

    /// Adds the sum to `sums`, and starts a new one.
    void flush(float* sums, int count)
    {
        FLIPSIDE_DISPATCH(accumulateTaps)(sums, count, sources_.data(), weights_.data(), int(weights_.size()));
        sources_.clear();
        weights_.clear();
    }

private:
    std::vector<const float*> sources_;
    std::vector<float> weights_;
};

/// Adds the pixels of `source` from `start` on, convolved with `weights` along their row, to `sums`.
void addConvolvedRow(const Plane& source, QPoint start, std::span<const double> weights, std::span<float> sums,
                     std::vector<float>& padded, Taps& taps)
{
    const int count = int(weights.size());
    padded.resize(sums.size() + count - 1);
    source.copyClamped(start.x() + count / 2 - (count - 1), start.y(), int(padded.size()), padded.data());
    for (int i = 0; i < count; ++i)
        taps.add(&padded[count - 1 - i], weights[i]);
    taps.flush(sums.data(), int(sums.size()));
}

/// Both passes of every term, over columns few enough for the intermediate to stay in cache.
void convolveStrip(const Plane& source, int left, int width, std::span<const SeparableTerm> terms, Plane& result,
                   const Execution& execution)
{
    Plane horizontal({width, source.height()});
    std::vector<float> padded;
    Taps taps;
    for (const SeparableTerm& term : terms) {
        execution.throwIfStopped();
        std::ranges::fill(horizontal.values(), 0.0F);
        for (int y = 0; y < source.height(); ++y)
            addConvolvedRow(source, {left, y}, term.row, {horizontal.row(y), size_t(width)}, padded, taps);
        const int rows = int(term.column.size());
        for (int y = 0; y < source.height(); ++y) {
            for (int j = 0; j < rows; ++j)
                taps.add(horizontal.row(std::clamp(y + rows / 2 - j, 0, source.height() - 1)), term.column[j]);
            taps.flush(result.row(y) + left, width);
        }
    }
}

} // namespace

Image convolve(const Image& image, const Kernel& kernel, const Execution& execution)
{
    Image result(image.size(), {0, 0, 0});
    parallelFor(image.height(), execution, [&](int y) {
        std::vector<float> padded;
        Taps taps;
        for (int c = 0; c < 3; ++c) {
            for (int j = 0; j < kernel.rows(); ++j)
                addConvolvedRow(image[c], {0, y + kernel.rows() / 2 - j},
                                kernel.values().subspan(size_t(j) * kernel.columns(), kernel.columns()),
                                {result[c].row(y), size_t(image.width())}, padded, taps);
        }
    });
    return result;
}

Image convolve(const Image& image, std::span<const SeparableTerm> terms, const Execution& execution)
{
    Image result(image.size(), {0, 0, 0});
    constexpr int stripWidth = 256;
    parallelFor(3 * ((image.width() + stripWidth - 1) / stripWidth), execution, [&](int i) {
        const int left = i / 3 * stripWidth;
        convolveStrip(image[i % 3], left, std::min(stripWidth, image.width() - left), terms, result[i % 3], execution);
    });
    return result;
}

Image convolveInTurn(const Image& image, std::span<const TapPass> passes, const Execution& execution)
{
    Image result = image.clone();
    for (const TapPass& pass : passes) {
        const Kernel kernel = kernelOfPasses({&pass, 1});
        const QPoint reach(kernel.columns() / 2, kernel.rows() / 2);
        std::vector<std::pair<QPoint, double>> weights;
        for (int y = 0; y < kernel.rows(); ++y) {
            for (int x = 0; x < kernel.columns(); ++x) {
                if (kernel.at(y, x) != 0)
                    weights.emplace_back(reach - QPoint(x, y), kernel.at(y, x));
            }
        }
        parallelFor(3, execution.quiet(), [&](int c) {
            Plane wide({image.width() + 2 * reach.x(), image.height()});
            for (int y = 0; y < image.height(); ++y)
                result[c].copyClamped(-reach.x(), y, wide.width(), wide.row(y));
            std::ranges::fill(result[c].values(), 0.0F);
            Taps taps;
            for (int y = 0; y < image.height(); ++y) {
                for (const auto& [offset, weight] : weights)
                    taps.add(wide.row(std::clamp(y + offset.y(), 0, image.height() - 1)) + reach.x() + offset.x(),
                             weight);
                taps.flush(result[c].row(y), image.width());
            }
        });
    }
    return result;
}

} // namespace flipside
#endif
