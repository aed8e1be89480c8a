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

/// The outputs of the vertical pass for one image: three colour channels and two responses.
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

/// The same for an aligned centre and a distance that is known when compiling.
template <int distance>
struct NearNeighbours {
    static constexpr ptrdiff_t reach = (distance + lanes - 1) / lanes * lanes;

    HWY_INLINE V left(const float* centre) const { return loadShifted<reach - distance>(centre - reach); }
    HWY_INLINE V right(const float* centre) const { return loadShifted<distance>(centre); }
};

/// The filters' radii, as Filters has them.
struct Radii {
    int radius;
    int featureRadius;
    int narrowRadius;

    bool operator==(const Radii&) const = default;
};

/// Those of the default viewing conditions. The passes are built for them apart, with no loop or branch left.
struct DefaultRadii {
    static constexpr int radius = 10;
    static constexpr int featureRadius = 9;
    static constexpr int narrowRadius = 5;
};

/// These first taps are unrolled.
constexpr int nearTaps = lanes == 16 ? 15 : 10;

/// The horizontal pass for one vector of one image. `luma` is aligned; the other two channels follow at `pitch`.
template <typename Sizes>
class HorizontalPass {
public:
    HWY_INLINE HorizontalPass(Sizes sizes, const Tap* taps, const float* luma, ptrdiff_t pitch)
        : sizes_(sizes), taps_(taps), luma_(luma), redGreen_(luma + pitch), blueYellow_(luma + 2 * pitch),
          y_(hn::Mul(splat(taps_->y), load(luma))), cx_(hn::Mul(splat(taps_->cx), load(redGreen_))),
          cz1_(hn::Mul(splat(taps_->cz1), load(blueYellow_))), cz2_(hn::Mul(splat(taps_->cz2), load(blueYellow_))),
          gauss_(hn::Mul(splat(taps_->gauss), load(luma))), edge_(splat(0)),
          point_(hn::Mul(splat(taps_->point), load(luma)))
    {
    }

    HWY_INLINE void run(float* half)
    {
        addNear(std::make_integer_sequence<int, nearTaps>());
        for (int distance = nearTaps + 1; distance <= sizes_.radius; ++distance)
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
        (void)((index < sizes_.radius && (add(index + 1, NearNeighbours<index + 1>()), true)) && ...);
    }

    template <typename Source>
    HWY_INLINE void add(int distance, Source at)
    {
        const Tap& tap = taps_[distance];
        const V blueYellow = hn::Add(at.left(blueYellow_), at.right(blueYellow_));
        addWeighted(cz1_, tap.cz1, blueYellow);
        addWeighted(cz2_, tap.cz2, blueYellow);
        if (distance > sizes_.featureRadius)
            return;
        const V left = at.left(luma_);
        const V right = at.right(luma_);
        const V luma = hn::Add(left, right);
        addWeighted(gauss_, tap.gauss, luma);
        addWeighted(edge_, tap.edge, hn::Sub(left, right));
        addWeighted(point_, tap.point, luma);
        if (distance > sizes_.narrowRadius)
            return;
        addWeighted(y_, tap.y, luma);
        addWeighted(cx_, tap.cx, hn::Add(at.left(redGreen_), at.right(redGreen_)));
    }

    const Sizes sizes_;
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
enum class Outcome { Set, Add, SetSquare, AddSquareAndRoot };

/// One kernel down one channel of the ring. `rows[i]` is the offset of row i, for i beyond the rows by the padded
/// radius.
template <Symmetry symmetry, Outcome outcome>
HWY_INLINE void filterDown(const float* channel, const ptrdiff_t* rows, const Tap* taps, float Tap::*weight, int radius,
                           float* out)
{
    V sums[rowsAtOnce]; // On NEON, std::array's constructor cannot inline a vector's.
    HWY_UNROLL(8)
    for (int row = 0; row < rowsAtOnce; ++row)
        sums[row] = symmetry == Symmetry::Odd ? splat(0) : hn::Mul(splat(taps->*weight), load(channel + rows[row]));
    // Where the radius is not known when compiling, whole groups keep the loop's body free of branches.
    const int last =
        __builtin_constant_p(radius) ? radius : (radius + flip::tapGroup - 1) / flip::tapGroup * flip::tapGroup;
    for (int first = 0; first < last; first += flip::tapGroup) {
        HWY_UNROLL(8)
        for (int k = 1; k <= flip::tapGroup; ++k) {
            if (__builtin_constant_p(radius) && first + k > last)
                break;
            HWY_UNROLL(8)
            for (int row = 0; row < rowsAtOnce; ++row) {
                const V a = load(channel + rows[row - first - k]);
                const V b = load(channel + rows[row + first + k]);
                addWeighted(sums[row], taps[first + k].*weight,
                            symmetry == Symmetry::Odd ? hn::Sub(a, b) : hn::Add(a, b));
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
                                              : hn::Sqrt(hn::MulAdd(sum, sum, load(to))),
              to);
    }
}

/// The vertical pass for rowsAtOnce vectors of one image. `half` is that image's part of a ring column's first entry.
/// The square roots are taken between the filters, where the divider works beside the multipliers.
template <typename Sizes>
HWY_INLINE void verticalPass(Sizes sizes, const Tap* taps, const float* half, const ptrdiff_t* rows, float* out)
{
    using enum Symmetry;
    using enum Outcome;
    filterDown<Odd, SetSquare>(half + Gauss, rows, taps, &Tap::edge, sizes.featureRadius, out + 3 * lanes);
    filterDown<Even, SetSquare>(half + Gauss, rows, taps, &Tap::point, sizes.featureRadius, out + 4 * lanes);
    filterDown<Even, AddSquareAndRoot>(half + Edge, rows, taps, &Tap::gauss, sizes.featureRadius, out + 3 * lanes);
    filterDown<Even, Set>(half + Cz1, rows, taps, &Tap::cz1, sizes.radius, out + 2 * lanes);
    filterDown<Even, AddSquareAndRoot>(half + Point, rows, taps, &Tap::gauss, sizes.featureRadius, out + 4 * lanes);
    filterDown<Even, Add>(half + Cz2, rows, taps, &Tap::cz2, sizes.radius, out + 2 * lanes);
    filterDown<Even, Set>(half + Y, rows, taps, &Tap::y, sizes.narrowRadius, out);
    filterDown<Even, Set>(half + Cx, rows, taps, &Tap::cx, sizes.narrowRadius, out + lanes);
}

} // namespace flipside::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
