#include "metrics/filter/convolve.h"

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

HWY_EXPORT(accumulateTaps);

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
        HWY_DYNAMIC_DISPATCH(accumulateTaps)(sums, count, sources_.data(), weights_.data(), int(weights_.size()));
        sources_.clear();
        weights_.clear();
    }

private:
    std::vector<const float*> sources_;
    std::vector<float> weights_;
};

/// Adds row `y` of `source`, convolved with `weights`, to `sums`.
void addConvolvedRow(const Plane& source, int y, std::span<const double> weights, float* sums, std::vector<float>& padded, Taps& taps)
{
    const int count = int(weights.size());
    padded.resize(source.width() + count - 1);
    source.copyClamped(count / 2 - (count - 1), y, int(padded.size()), padded.data());
    for (int i = 0; i < count; ++i)
        taps.add(&padded[count - 1 - i], weights[i]);
    taps.flush(sums, source.width());
}

constexpr int band = 8;

} // namespace

Image convolve(const Image& image, const Kernel& kernel, const Execution& execution)
{
    Image result(image.size(), {0, 0, 0});
    parallelFor(image.height(), execution, [&](int y) {
        std::vector<float> padded;
        Taps taps;
        for (int c = 0; c < 3; ++c) {
            for (int j = 0; j < kernel.rows(); ++j)
                addConvolvedRow(image[c], y + kernel.rows() / 2 - j, kernel.values().subspan(size_t(j) * kernel.columns(), kernel.columns()), result[c].row(y), padded, taps);
        }
    });
    return result;
}

Image convolve(const Image& image, std::span<const SeparableTerm> terms, const Execution& execution)
{
    Image result(image.size(), {0, 0, 0});
    Plane horizontal(image.size());
    for (const SeparableTerm& term : terms) {
        const int rows = int(term.column.size());
        for (int c = 0; c < 3; ++c) {
            parallelRows(image.height(), band, execution.quiet(), [&](int first, int end) {
                std::vector<float> padded;
                Taps taps;
                for (int y = first; y < end; ++y) {
                    std::fill_n(horizontal.row(y), image.width(), 0.0F);
                    addConvolvedRow(image[c], y, term.row, horizontal.row(y), padded, taps);
                }
            });
            parallelRows(image.height(), band, execution.quiet(), [&](int first, int end) {
                Taps taps;
                for (int y = first; y < end; ++y) {
                    for (int j = 0; j < rows; ++j)
                        taps.add(horizontal.row(std::clamp(y + rows / 2 - j, 0, image.height() - 1)), term.column[j]);
                    taps.flush(result[c].row(y), image.width());
                }
            });
        }
        if (execution.progress)
            execution.progress(double(&term - terms.data() + 1) / double(terms.size()));
    }
    return result;
}

} // namespace flipside
#endif
