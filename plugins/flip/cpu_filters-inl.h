// FLIP's horizontal and vertical passes over vectors. Highway includes this once per instruction set, so the guard
// toggles.
#if defined(FLIPSIDE_FLIP_CPU_FILTERS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef FLIPSIDE_FLIP_CPU_FILTERS_INL_H
#undef FLIPSIDE_FLIP_CPU_FILTERS_INL_H
#else
#define FLIPSIDE_FLIP_CPU_FILTERS_INL_H
#endif

#include "metrics/image/simd_color-inl.h"
#include "plugins/flip/model.h"

#include <utility>

HWY_BEFORE_NAMESPACE();
namespace flipside::HWY_NAMESPACE {

using flip::Tap;

/// The outputs of the horizontal pass, as offsets in one image's half of a ring entry.
enum Horizontal : ptrdiff_t {
    Y = 0,
    Cx = lanes,
    Cz1 = 2 * lanes,
    Cz2 = 3 * lanes,
    Gauss = 4 * lanes,
    Edge = 5 * lanes,
    Point = 6 * lanes
};
constexpr ptrdiff_t ringHalf = 7 * lanes;
constexpr ptrdiff_t ringEntry = 2 * ringHalf;

/// The outputs of the vertical pass for one image: three colour channels and two squared responses.
constexpr ptrdiff_t filteredHalf = 5 * lanes;
constexpr ptrdiff_t filteredRow = 2 * filteredHalf;

HWY_INLINE void addWeighted(V& sum, float weight, V value)
{
    sum = hn::MulAdd(splat(weight), value, sum);
}

/// The vectors at a distance to the left and to the right of `centre`.
struct Neighbours {
    ptrdiff_t distance;

    HWY_INLINE V left(const float* centre) const { return load(centre - distance); }
    HWY_INLINE V right(const float* centre) const { return load(centre + distance); }
};

#if HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX3
/// The same from aligned vectors: an unaligned one of 64 bytes always straddles two cache lines, at twice the cost.
template <int distance>
struct NearNeighbours {

    template <int count>
    static HWY_INLINE V shifted(const float* low)
    {
        const auto bits = [](V vector) HWY_ATTR { return hn::BitCast(Ints(), vector).raw; };
        return hn::BitCast(Floats(), hn::Vec<Ints>{_mm512_maskz_alignr_epi32(0xFFFF, bits(load(low + lanes)),
                                                                             bits(load(low)), count)});
    }

    HWY_INLINE V left(const float* centre) const { return shifted<lanes - distance>(centre - lanes); }
    HWY_INLINE V right(const float* centre) const { return shifted<distance>(centre); }
};
#else
template <int near>
struct NearNeighbours : Neighbours {
    NearNeighbours() : Neighbours{near} {}
};
#endif

/// These first taps are unrolled, and cover the usual viewing conditions.
constexpr int nearTaps = 15;

/// The horizontal pass for one vector of one image. `luma` is aligned; the other two channels follow at `pitch`.
class HorizontalPass {
public:
    HWY_INLINE HorizontalPass(const flip::Filters& filters, const float* luma, ptrdiff_t pitch)
        : filters_(filters), taps_(filters.taps.data()), luma_(luma), redGreen_(luma + pitch),
          blueYellow_(luma + 2 * pitch), y_(hn::Mul(splat(taps_->y), load(luma))),
          cx_(hn::Mul(splat(taps_->cx), load(redGreen_))), cz1_(hn::Mul(splat(taps_->cz1), load(blueYellow_))),
          cz2_(hn::Mul(splat(taps_->cz2), load(blueYellow_))), gauss_(hn::Mul(splat(taps_->gauss), load(luma))),
          edge_(splat(0)), point_(hn::Mul(splat(taps_->point), load(luma)))
    {
    }

    HWY_INLINE void run(float* half)
    {
        addNear(std::make_integer_sequence<int, nearTaps>());
        for (int distance = nearTaps + 1; distance <= filters_.radius; ++distance)
            add(distance, Neighbours{distance});
        store(y_, half + Y);
        store(cx_, half + Cx);
        store(cz1_, half + Cz1);
        store(cz2_, half + Cz2);
        store(gauss_, half + Gauss);
        store(edge_, half + Edge);
        store(point_, half + Point);
    }

private:
    template <int... index>
    HWY_INLINE void addNear(std::integer_sequence<int, index...>)
    {
        (void)((index < filters_.radius && (add(index + 1, NearNeighbours<index + 1>()), true)) && ...);
    }

    template <typename Source>
    HWY_INLINE void add(int distance, Source at)
    {
        const Tap& tap = taps_[distance];
        const V blueYellow = hn::Add(at.left(blueYellow_), at.right(blueYellow_));
        addWeighted(cz1_, tap.cz1, blueYellow);
        addWeighted(cz2_, tap.cz2, blueYellow);
        if (distance > filters_.featureRadius)
            return;
        const V left = at.left(luma_);
        const V right = at.right(luma_);
        const V luma = hn::Add(left, right);
        addWeighted(gauss_, tap.gauss, luma);
        addWeighted(edge_, tap.edge, hn::Sub(left, right));
        addWeighted(point_, tap.point, luma);
        if (distance > filters_.narrowRadius)
            return;
        addWeighted(y_, tap.y, luma);
        addWeighted(cx_, tap.cx, hn::Add(at.left(redGreen_), at.right(redGreen_)));
    }

    const flip::Filters& filters_;
    const Tap* taps_;
    const float* luma_;
    const float* redGreen_;
    const float* blueYellow_;
    V y_, cx_, cz1_, cz2_, gauss_, edge_, point_;
};

/// The vertical pass makes this many rows at once, so that each load serves several. Their sums and windows fill the
/// registers.
constexpr int rowsAtOnce = lanes == 16 ? 8 : 4;

enum class Symmetry { Even, Odd };
enum class Outcome { Set, Add, SetSquare, AddSquare };

/// One kernel down one channel of the ring. `rows[i]` is the offset of row i, for i beyond the rows by the padded
/// radius.
template <Symmetry symmetry, Outcome outcome>
HWY_INLINE void filterDown(const float* channel, const ptrdiff_t* rows, const Tap* taps, float Tap::*weight, int radius,
                           float* out)
{
    std::array<V, rowsAtOnce> sums;
    HWY_UNROLL(8)
    for (int row = 0; row < rowsAtOnce; ++row)
        sums[row] = symmetry == Symmetry::Odd ? splat(0) : hn::Mul(splat(taps->*weight), load(channel + rows[row]));
    const ptrdiff_t* above = rows;
    const ptrdiff_t* below = rows;
    for (const Tap* end = taps + radius; taps < end;
         taps += flip::tapGroup, above -= flip::tapGroup, below += flip::tapGroup) {
        HWY_UNROLL(8)
        for (int k = 1; k <= flip::tapGroup; ++k) {
            HWY_UNROLL(8)
            for (int row = 0; row < rowsAtOnce; ++row) {
                const V a = load(channel + above[row - k]);
                const V b = load(channel + below[row + k]);
                addWeighted(sums[row], taps[k].*weight, symmetry == Symmetry::Odd ? hn::Sub(a, b) : hn::Add(a, b));
            }
        }
    }
    HWY_UNROLL(8)
    for (int row = 0; row < rowsAtOnce; ++row) {
        float* to = out + row * filteredRow;
        const V sum = sums[row];
        store(outcome == Outcome::Set         ? sum
              : outcome == Outcome::Add       ? hn::Add(sum, load(to))
              : outcome == Outcome::SetSquare ? hn::Mul(sum, sum)
                                              : hn::MulAdd(sum, sum, load(to)),
              to);
    }
}

/// The vertical pass for rowsAtOnce vectors of one image. `half` is that image's part of a ring column's first entry.
HWY_INLINE void verticalPass(const flip::Filters& filters, const float* half, const ptrdiff_t* rows, float* out)
{
    const Tap* taps = filters.taps.data();
    filterDown<Symmetry::Even, Outcome::Set>(half + Y, rows, taps, &Tap::y, filters.narrowRadius, out);
    filterDown<Symmetry::Even, Outcome::Set>(half + Cx, rows, taps, &Tap::cx, filters.narrowRadius, out + lanes);
    filterDown<Symmetry::Even, Outcome::Set>(half + Cz1, rows, taps, &Tap::cz1, filters.radius, out + 2 * lanes);
    filterDown<Symmetry::Even, Outcome::Add>(half + Cz2, rows, taps, &Tap::cz2, filters.radius, out + 2 * lanes);
    filterDown<Symmetry::Odd, Outcome::SetSquare>(half + Gauss, rows, taps, &Tap::edge, filters.featureRadius,
                                                  out + 3 * lanes);
    filterDown<Symmetry::Even, Outcome::SetSquare>(half + Gauss, rows, taps, &Tap::point, filters.featureRadius,
                                                   out + 4 * lanes);
    filterDown<Symmetry::Even, Outcome::AddSquare>(half + Edge, rows, taps, &Tap::gauss, filters.featureRadius,
                                                   out + 3 * lanes);
    filterDown<Symmetry::Even, Outcome::AddSquare>(half + Point, rows, taps, &Tap::gauss, filters.featureRadius,
                                                   out + 4 * lanes);
}

} // namespace flipside::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
