// SSIM is written here in the sum s and the difference d of the two images. That needs four filtered quantities in
// place of five, gives exactly 1 for identical images, and can never exceed 1:
//     2·μx·μy = (μs² − μd²)/2    μx² + μy² = (μs² + μd²)/2    and likewise for the variances.
#include "plugins/ssim/kernel.h"

#include <cmath>

#include "metrics/system/simd_dispatch-inl.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "plugins/ssim/kernel.cpp"
#include <hwy/foreach_target.h>

#include "metrics/image/simd_color-inl.h"

#include <hwy/cache_control.h>

HWY_BEFORE_NAMESPACE();
namespace flipside::HWY_NAMESPACE {
namespace {

using ssim::radius;

constexpr int taps = 2 * radius + 1;
constexpr ptrdiff_t span = ssim::stripWidth + 16;
/// A ring entry holds a vector each of s, d, s² and d² for three channels.
constexpr ptrdiff_t channelEntry = 4 * lanes;
constexpr ptrdiff_t entry = 3 * channelEntry;
constexpr ptrdiff_t ringRow = ssim::stripWidth / lanes * entry + lanes;
/// The vertical pass makes this many rows at once, so that each load serves several.
constexpr int blockRows = lanes == 16 ? 8 : 4;
constexpr int ringRows = taps - 1 + blockRows;

class Strip {
public:
    Strip(const ssim::Job& job, const QRect& area)
        : job_(job), area_(area), toneMapper_(ToneMapper::Aces, job.gain),
          memory_(sizeof(float) * (18 * span + ringRows * ringRow))
    {
        std::ranges::copy(ssim::window(), weights_.begin());
    }

    void run(Plane& map)
    {
        for (int done = 0, filled = 0; done < area_.height(); done += blockRows) {
            for (; filled < done + ringRows; ++filled) {
                encodeRow(area_.top() - radius + filled);
                filterRow(ring() + filled % ringRows * ringRow);
            }
            writeRows(done, map);
        }
    }

private:
    float* sources() const { return memory_.as<float>(); }
    float* moments() const { return sources() + 6 * span; }
    float* ring() const { return moments() + 12 * span; }

    HWY_NOINLINE void encodeRow(int y) const
    {
        const int left = area_.left() - radius;
        const int length = int((area_.width() + lanes - 1) / lanes * lanes + 16);
        const int last = job_.reference.height() - 1;
        const bool inside = left >= 0 && left + length <= job_.reference.width();
        std::array<const float*, 6> in{};
        std::array<const float*, 6> later{};
        for (int i = 0; i < 6; ++i) {
            const Plane& plane = (i < 3 ? job_.reference : job_.test)[i % 3];
            if (!inside)
                plane.copyClamped(left, y, length, sources() + i * span);
            in[i] = inside ? plane.row(std::clamp(y, 0, last)) + left : sources() + i * span;
            later[i] = plane.row(std::clamp(y + 2, 0, last)) + area_.left();
        }
        for (ptrdiff_t x = 0; x < length; x += lanes) {
            V v[6];
            for (int i = 0; i < 6; ++i) {
                v[i] = load(in[i] + x);
                hwy::Prefetch(later[i] + std::min<ptrdiff_t>(x, area_.width()));
            }
            if (job_.hdr) {
                toneMapper_(v[0], v[1], v[2]);
                toneMapper_(v[3], v[4], v[5]);
            }
            for (ptrdiff_t c = 0; c < 3; ++c) {
                const V a = srgbEncoded(v[c]);
                const V b = srgbEncoded(v[c + 3]);
                const V sum = hn::Sub(hn::Add(a, b), splat(1)); // Centred, so that its variance cancels less.
                const V difference = hn::Sub(a, b);
                float* out = moments() + 4 * c * span + x;
                store(sum, out);
                store(difference, out + span);
                store(hn::Mul(sum, sum), out + 2 * span);
                store(hn::Mul(difference, difference), out + 3 * span);
            }
        }
    }

    /// `at` holds the taps in order.
    static HWY_INLINE V filtered(const std::array<float, radius + 1>& weights, const V* at)
    {
        V sum = hn::Mul(splat(weights[radius]), hn::Add(at[0], at[taps - 1]));
#pragma GCC unroll 4
        for (int k = 1; k < radius; ++k)
            sum = hn::MulAdd(splat(weights[radius - k]), hn::Add(at[k], at[taps - 1 - k]), sum);
        return hn::MulAdd(splat(weights[0]), at[radius], sum);
    }

    template <int... k>
    static HWY_INLINE V filteredAlong(const std::array<float, radius + 1>& weights, const float* from,
                                      std::integer_sequence<int, k...>)
    {
        const V row[] = {loadShifted<k>(from)...};
        return filtered(weights, row);
    }

    HWY_NOINLINE void filterRow(float* out) const
    {
        const auto weights = weights_;
        const float* in = moments();
        const ptrdiff_t width = area_.width();
        for (ptrdiff_t x = 0; x < width; x += lanes) {
            for (ptrdiff_t i = 0; i < 12; ++i, out += lanes)
                store(filteredAlong(weights, in + i * span + x, std::make_integer_sequence<int, taps>()), out);
        }
    }

    /// One channel's SSIM, from its four filtered moments.
    static HWY_INLINE V similarity(const V* moments)
    {
        const V mean = hn::Add(moments[0], splat(1));
        const V level = hn::MulAdd(mean, mean, splat(2 * 0.01F * 0.01F));
        const V levelError = hn::Mul(moments[1], moments[1]);
        const V detail =
            hn::Add(hn::Max(hn::NegMulAdd(moments[0], moments[0], moments[2]), splat(0)), splat(2 * 0.03F * 0.03F));
        const V detailError = hn::Max(hn::Sub(moments[3], levelError), splat(0));
        return hn::Div(hn::Mul(hn::Sub(level, levelError), hn::Sub(detail, detailError)),
                       hn::Mul(hn::Add(level, levelError), hn::Add(detail, detailError)));
    }

    HWY_NOINLINE void writeRows(int first, Plane& map) const
    {
        const auto weights = weights_;
        std::array<const float*, ringRows> rows{};
        for (int k = 0; k < ringRows; ++k)
            rows[k] = ring() + (first + k) % ringRows * ringRow;
        const ptrdiff_t width = area_.width();
        ptrdiff_t offset = 0;
        for (ptrdiff_t x = 0; x < width; x += lanes) {
            V moments[blockRows][12];
            for (int i = 0; i < 12; ++i, offset += lanes) {
                V column[ringRows];
#pragma GCC unroll 18
                for (int k = 0; k < ringRows; ++k)
                    column[k] = load(rows[k] + offset);
#pragma GCC unroll 8
                for (int row = 0; row < blockRows; ++row)
                    moments[row][i] = filtered(weights, column + row);
            }
            for (int row = 0; row < std::min(blockRows, area_.height() - first); ++row) {
                const V total = hn::Add(hn::Add(similarity(moments[row]), similarity(moments[row] + 4)),
                                        similarity(moments[row] + 8));
                storeSome(hn::Min(hn::Mul(total, splat(1.0F / 3)), splat(1)),
                          map.row(area_.top() + first + row) + area_.left() + x, width - x);
            }
        }
    }

    const ssim::Job& job_;
    const QRect area_;
    const VectorToneMapper toneMapper_;
    std::array<float, radius + 1> weights_{};
    Buffer memory_;
};

} // namespace

void ssimStrip(const ssim::Job& job, const QRect& area, Plane& map)
{
    Strip(job, area).run(map);
}

} // namespace flipside::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace flipside {

void ssim::computeStrip(const Job& job, const QRect& strip, Plane& map)
{
    FLIPSIDE_DISPATCH(ssimStrip)(job, strip, map);
}

std::array<double, ssim::radius + 1> ssim::window()
{
    std::array<double, radius + 1> weights{};
    double sum = 0;
    for (int i = -radius; i <= radius; ++i)
        sum += weights[std::abs(i)] = std::exp(-i * i / (2 * 1.5 * 1.5));
    for (double& weight : weights)
        weight /= sum;
    return weights;
}

} // namespace flipside
#endif
