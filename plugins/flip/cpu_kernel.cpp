// FLIP over one strip, with no image-sized intermediate. Each source row is converted and filtered horizontally into a
// ring of rows. Then a block of rows is filtered vertically, one vector's column at a time so that the column's part of
// the ring stays in the first-level cache. The long dependent chains of the colour maths run in short loops of their
// own, which lets the processor overlap their iterations.
#include "plugins/flip/cpu_kernel.h"

#include <numbers>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "plugins/flip/cpu_kernel.cpp"
#include <hwy/foreach_target.h>

#include "metrics/image/simd_color-inl.h"

#include <hwy/cache_control.h>

HWY_BEFORE_NAMESPACE();
namespace flipside::HWY_NAMESPACE {
namespace {

using flip::stripWidth;
using flip::Tap;

constexpr int blockRows = 16;
/// With 32 registers, both images share each load of a weight.
constexpr int imagesAtOnce = lanes == 16 ? 2 : 1;

/// The outputs of the horizontal pass, as offsets in one image's half of a ring entry.
enum Horizontal : ptrdiff_t { Y = 0, Cx = lanes, Cz1 = 2 * lanes, Cz2 = 3 * lanes, Gauss = 4 * lanes, Edge = 5 * lanes, Point = 6 * lanes };
constexpr ptrdiff_t ringHalf = 7 * lanes;
constexpr ptrdiff_t ringEntry = 2 * ringHalf;

/// The outputs of the vertical pass for one image: three colour channels and two squared responses.
constexpr ptrdiff_t filteredHalf = 5 * lanes;

HWY_INLINE void transform(const flip::ColorModel::Matrix& m, V& a, V& b, V& c)
{
    const V first = hn::MulAdd(splat(m[0]), a, hn::MulAdd(splat(m[1]), b, hn::Mul(splat(m[2]), c)));
    const V second = hn::MulAdd(splat(m[3]), a, hn::MulAdd(splat(m[4]), b, hn::Mul(splat(m[5]), c)));
    c = hn::MulAdd(splat(m[6]), a, hn::MulAdd(splat(m[7]), b, hn::Mul(splat(m[8]), c)));
    a = first;
    b = second;
}

HWY_INLINE void addWeighted(V& sum, float weight, V value) { sum = hn::MulAdd(splat(weight), value, sum); }
HWY_INLINE V squaredLength(V a, V b) { return hn::MulAdd(a, a, hn::Mul(b, b)); }

/// The horizontal sums of one image. `centre` points into its y row; the other two follow at `pitch`.
struct HorizontalSums {
    V y, cx, cz1, cz2, gauss, edge, point;

    HWY_INLINE void start(const Tap& tap, const float* centre, ptrdiff_t pitch)
    {
        const V luma = load(centre);
        const V blueYellow = load(centre + 2 * pitch);
        y = hn::Mul(splat(tap.y), luma);
        cx = hn::Mul(splat(tap.cx), load(centre + pitch));
        cz1 = hn::Mul(splat(tap.cz1), blueYellow);
        cz2 = hn::Mul(splat(tap.cz2), blueYellow);
        gauss = hn::Mul(splat(tap.gauss), luma);
        edge = splat(0);
        point = hn::Mul(splat(tap.point), luma);
    }

    template <bool narrow, bool features>
    HWY_INLINE void add(const Tap& tap, const float* left, const float* right, ptrdiff_t pitch)
    {
        const V blueYellow = hn::Add(load(left + 2 * pitch), load(right + 2 * pitch));
        addWeighted(cz1, tap.cz1, blueYellow);
        addWeighted(cz2, tap.cz2, blueYellow);
        if constexpr (features) {
            const V a = load(left);
            const V b = load(right);
            const V luma = hn::Add(a, b);
            addWeighted(gauss, tap.gauss, luma);
            addWeighted(edge, tap.edge, hn::Sub(a, b));
            addWeighted(point, tap.point, luma);
            if constexpr (narrow) {
                addWeighted(y, tap.y, luma);
                addWeighted(cx, tap.cx, hn::Add(load(left + pitch), load(right + pitch)));
            }
        }
    }

    HWY_INLINE void finish(float* half) const
    {
        store(y, half + Y);
        store(cx, half + Cx);
        store(cz1, half + Cz1);
        store(cz2, half + Cz2);
        store(gauss, half + Gauss);
        store(edge, half + Edge);
        store(point, half + Point);
    }
};

/// The vertical sums of one image. The pointers are to its half of ring entries.
struct VerticalSums {
    V y, cx, cz1, cz2, edgeX, edgeY, pointX, pointY;

    HWY_INLINE void start(const Tap& tap, const float* centre, ptrdiff_t)
    {
        y = hn::Mul(splat(tap.y), load(centre + Y));
        cx = hn::Mul(splat(tap.cx), load(centre + Cx));
        cz1 = hn::Mul(splat(tap.cz1), load(centre + Cz1));
        cz2 = hn::Mul(splat(tap.cz2), load(centre + Cz2));
        edgeX = hn::Mul(splat(tap.gauss), load(centre + Edge));
        edgeY = splat(0);
        pointX = hn::Mul(splat(tap.gauss), load(centre + Point));
        pointY = hn::Mul(splat(tap.point), load(centre + Gauss));
    }

    template <bool narrow, bool features>
    HWY_INLINE void add(const Tap& tap, const float* above, const float* below, ptrdiff_t)
    {
        addWeighted(cz1, tap.cz1, hn::Add(load(above + Cz1), load(below + Cz1)));
        addWeighted(cz2, tap.cz2, hn::Add(load(above + Cz2), load(below + Cz2)));
        if constexpr (features) {
            const V a = load(above + Gauss);
            const V b = load(below + Gauss);
            addWeighted(edgeX, tap.gauss, hn::Add(load(above + Edge), load(below + Edge)));
            addWeighted(edgeY, tap.edge, hn::Sub(a, b));
            addWeighted(pointX, tap.gauss, hn::Add(load(above + Point), load(below + Point)));
            addWeighted(pointY, tap.point, hn::Add(a, b));
        }
        if constexpr (narrow) {
            addWeighted(y, tap.y, hn::Add(load(above + Y), load(below + Y)));
            addWeighted(cx, tap.cx, hn::Add(load(above + Cx), load(below + Cx)));
        }
    }

    HWY_INLINE void finish(float* half) const
    {
        store(y, half);
        store(cx, half + lanes);
        store(hn::Add(cz1, cz2), half + 2 * lanes);
        store(squaredLength(edgeX, edgeY), half + 3 * lanes);
        store(squaredLength(pointX, pointY), half + 4 * lanes);
    }
};

/// Where a pass reads: the first image's values at a signed distance from the centre.
struct AlongRow {
    const float* centre;
    HWY_INLINE const float* at(ptrdiff_t distance) const { return centre + distance; }
};

struct AlongRing {
    const float* column;
    const ptrdiff_t* centre;
    HWY_INLINE const float* at(ptrdiff_t distance) const { return column + centre[distance]; }
};

template <bool narrow, bool features, typename Sums, typename Source>
HWY_INLINE void addTaps(Sums& first, Sums& second, const Tap* taps, int from, int to, Source source, ptrdiff_t start, ptrdiff_t other, ptrdiff_t pitch)
{
    for (ptrdiff_t k = from; k <= to; ++k) {
        const float* before = source.at(-k) + start;
        const float* after = source.at(k) + start;
        first.template add<narrow, features>(taps[k], before, after, pitch);
        if constexpr (imagesAtOnce == 2)
            second.template add<narrow, features>(taps[k], before + other, after + other, pitch);
    }
}

/// Filters one vector of both images. The second image's input follows at `other`, and its output at `outputHalf`.
template <typename Sums, typename Source>
HWY_INLINE void filter(const flip::Filters& filters, Source source, ptrdiff_t other, ptrdiff_t pitch, float* output, ptrdiff_t outputHalf)
{
    const Tap* taps = filters.taps.data();
    for (ptrdiff_t image = 0; image < 2; image += imagesAtOnce) {
        const ptrdiff_t start = image * other;
        Sums first;
        Sums second;
        first.start(taps[0], source.at(0) + start, pitch);
        if constexpr (imagesAtOnce == 2)
            second.start(taps[0], source.at(0) + other, pitch);
        addTaps<true, true>(first, second, taps, 1, filters.narrowRadius, source, start, other, pitch);
        addTaps<false, true>(first, second, taps, filters.narrowRadius + 1, filters.featureRadius, source, start, other, pitch);
        addTaps<false, false>(first, second, taps, filters.featureRadius + 1, filters.radius, source, start, other, pitch);
        first.finish(output + image * outputHalf);
        if constexpr (imagesAtOnce == 2)
            second.finish(output + outputHalf);
    }
}

class Strip {
public:
    Strip(const flip::Job& job, const QRect& area, flip::Maps& maps)
        : job_(job), maps_(maps), area_(area), radius_(job.filters.radius), columns_((area.width() + lanes - 1) / lanes),
          span_((columns_ * lanes + 2 * ptrdiff_t(radius_) + lanes - 1) / lanes * lanes), ringRows_(2 * radius_ + blockRows), offsets_(ringRows_)
    {
        const ptrdiff_t rowFloats = 6 * span_;
        const ptrdiff_t ringFloats = columns_ * ringColumn();
        memory_ = Buffer(sizeof(float) * (2 * rowFloats + ringFloats + blockRows * (2 * filteredHalf + differenceRow)));
        rows_ = memory_.as<float>();
        ring_ = rows_ + 2 * rowFloats;
        filtered_ = ring_ + ringFloats;
        differences_ = filtered_ + 2 * filteredHalf * blockRows;
    }

    void run(int pass, const Execution& execution)
    {
        const VectorToneMapper toneMapper(job_.toneMapper, job_.gain(pass));
        const int top = area_.top() - radius_;
        int filled = 0;
        convertRow(top, toneMapper, rowBuffer(0));
        for (int done = 0; done < area_.height(); done += blockRows) {
            execution.throwIfStopped();
            const int rows = std::min(blockRows, area_.height() - done);
            for (; filled < done + rows + 2 * radius_; ++filled) {
                // Converting a row ahead gives the stores time to land before they are read at other alignments.
                convertRow(top + filled + 1, toneMapper, rowBuffer(filled + 1));
                filterRow(rowBuffer(filled), top + filled + 3, ring_ + filled % ringRows_ * ringEntry);
            }
            for (int i = 0; i < ringRows_; ++i)
                offsets_[i] = (done + i) % ringRows_ * ringEntry;
            for (ptrdiff_t column = 0; column < columns_; ++column) {
                filterColumn(column, rows, area_.top() + done);
                toLab(rows);
                takeDifferences(column, rows);
            }
            for (int row = 0; row < rows; ++row) {
                mapColorDifference(differences_ + row * differenceRow);
                writeRow(differences_ + row * differenceRow, area_.top() + done + row, pass);
            }
        }
    }

private:
    /// A row of colour, edge and point differences.
    static constexpr ptrdiff_t edgeOffset = stripWidth;
    static constexpr ptrdiff_t pointOffset = 2 * edgeOffset;
    static constexpr ptrdiff_t differenceRow = 3 * edgeOffset;

    ptrdiff_t ringColumn() const { return ringRows_ * ringEntry + lanes; }
    float* rowBuffer(int row) const { return rows_ + span_ * 6 * (row % 2); }

    /// Both images' row, with its margins, as opponent channels.
    HWY_NOINLINE void convertRow(int y, const VectorToneMapper toneMapper, float* out) const
    {
        const auto matrix = flip::colorModel().rgbToOpponent;
        const bool hdr = job_.isHdr();
        const ptrdiff_t span = span_;
        const int left = area_.left() - radius_;
        y = std::clamp(y, 0, job_.reference.height() - 1);
        for (const Image* image : {&job_.reference, &job_.test}) {
            std::array<const float*, 3> in{};
            for (int c = 0; c < 3; ++c) {
                const bool inside = left >= 0 && left + span <= image->width();
                if (!inside)
                    (*image)[c].copyClamped(left, y, int(span), out + c * span);
                in[c] = inside ? (*image)[c].row(y) + left : out + c * span;
            }
            for (ptrdiff_t x = 0; x < span; x += lanes) {
                V r = load(in[0] + x);
                V g = load(in[1] + x);
                V b = load(in[2] + x);
                if (hdr) {
                    toneMapper(r, g, b);
                } else {
                    r = clampTo(r, 1);
                    g = clampTo(g, 1);
                    b = clampTo(b, 1);
                }
                transform(matrix, r, g, b);
                store(r, out + x);
                store(g, out + span + x);
                store(b, out + 2 * span + x);
            }
            out += 3 * span;
        }
    }

    /// The horizontal pass. It also fetches a later source row, since a strip's stride defeats the hardware prefetcher.
    HWY_NOINLINE void filterRow(const float* row, int laterRow, float* entry) const
    {
        const int y = std::clamp(laterRow, 0, job_.reference.height() - 1);
        const int left = std::max(0, area_.left() - radius_);
        const ptrdiff_t length = std::min<ptrdiff_t>(span_, job_.reference.width() - left);
        std::array<const float*, 6> later{};
        for (int c = 0; c < 3; ++c) {
            later[c] = job_.reference[c].row(y) + left;
            later[c + 3] = job_.test[c].row(y) + left;
        }
        ptrdiff_t fetched = 0;
        for (ptrdiff_t column = 0; column < columns_; ++column) {
            for (; fetched * columns_ < (column + 1) * length; fetched += 16) {
                for (const float* source : later)
                    hwy::Prefetch(source + fetched);
            }
            filter<HorizontalSums>(job_.filters, AlongRow{row + radius_ + column * lanes}, 3 * span_, span_, entry + column * ringColumn(), ringHalf);
        }
    }

    HWY_NOINLINE void filterColumn(ptrdiff_t column, int rows, int firstRow) const
    {
        for (int row = 0; row < rows; ++row) {
            hwy::Prefetch(maps_.error.row(firstRow + row) + area_.left() + column * lanes);
            filter<VerticalSums>(job_.filters, AlongRing{ring_ + column * ringColumn(), &offsets_[radius_ + row]}, ringHalf, 0, filtered_ + 2 * filteredHalf * row, filteredHalf);
        }
    }

    /// Replaces the filtered colours by CIELAB's f(x), f(y) and f(z).
    HWY_NOINLINE void toLab(int rows) const
    {
        const flip::ColorModel model = flip::colorModel();
        float* const end = filtered_ + 2 * filteredHalf * rows;
        for (float* half = filtered_; half != end; half += filteredHalf) {
            V a = load(half);
            V b = load(half + lanes);
            V c = load(half + 2 * lanes);
            transform(model.opponentToRgb, a, b, c);
            a = clampTo(a, 1);
            b = clampTo(b, 1);
            c = clampTo(c, 1);
            transform(model.rgbToXyz, a, b, c);
            store(a, half);
            store(b, half + lanes);
            store(c, half + 2 * lanes);
        }
        const V knee = splat(216.0F / 24389);
        for (float* half = filtered_; half != end; half += filteredHalf) {
            for (ptrdiff_t c = 0; c < 3 * lanes; c += lanes) {
                const V t = load(half + c);
                store(hn::IfThenElse(hn::Gt(t, knee), cubeRoot(hn::Max(t, knee)), polynomial(t, 4.0F / 29, 841.0F / 108)), half + c);
            }
        }
    }

    struct Hunt {
        V l, a, b;

        HWY_INLINE explicit Hunt(const float* f)
            : l(polynomial(load(f + lanes), -16.0F, 116.0F)), a(hn::Mul(l, hn::Sub(load(f), load(f + lanes)))), b(hn::Mul(l, hn::Sub(load(f + lanes), load(f + 2 * lanes))))
        {
        }
    };

    HWY_NOINLINE void takeDifferences(ptrdiff_t column, int rows) const
    {
        for (int row = 0; row < rows; ++row) {
            const float* reference = filtered_ + 2 * filteredHalf * row;
            const float* test = reference + filteredHalf;
            float* out = differences_ + row * differenceRow + column * lanes;
            const Hunt first(reference);
            const Hunt second(test);
            const V chroma = squaredLength(hn::Mul(splat(5), hn::Sub(first.a, second.a)), hn::Mul(splat(2), hn::Sub(first.b, second.b)));
            store(hn::Add(hn::AbsDiff(first.l, second.l), hn::Sqrt(chroma)), out);
            store(hn::AbsDiff(hn::Sqrt(load(reference + 3 * lanes)), hn::Sqrt(load(test + 3 * lanes))), out + edgeOffset);
            store(hn::AbsDiff(hn::Sqrt(load(reference + 4 * lanes)), hn::Sqrt(load(test + 4 * lanes))), out + pointOffset);
        }
    }

    static HWY_INLINE V power(V base, V exponent)
    {
        const V smallest = splat(1e-30F);
        return hn::IfThenElseZero(hn::Gt(base, smallest), exp2(hn::Mul(exponent, log2(hn::Max(base, smallest)))));
    }

    static HWY_INLINE V featureDifference(V response) { return hn::Sqrt(hn::Mul(response, splat(1 / std::numbers::sqrt2_v<float>))); }

    HWY_NOINLINE void mapColorDifference(float* row) const
    {
        const float top = flip::colorModel().largestDistance;
        const float steep = 0.95F / (0.4F * top);
        const float shallow = 0.05F / (0.6F * top);
        const float* end = row + columns_ * lanes;
        for (; row != end; row += lanes) {
            const V d = power(load(row), splat(0.7F));
            store(hn::Min(hn::Mul(d, splat(steep)), polynomial(d, 0.95F - 0.4F * top * shallow, shallow)), row);
        }
    }

    HWY_NOINLINE void writeRow(const float* row, int y, int pass) const
    {
        const auto start = [&](Plane& plane) { return plane.isEmpty() ? nullptr : plane.row(y) + area_.left(); };
        float* const errors = start(maps_.error);
        const std::array<float*, 4> extras{start(maps_.exposure), start(maps_.color), start(maps_.edge), start(maps_.point)};
        const V exposure = splat(job_.exposureValue(pass));
        const ptrdiff_t width = area_.width();
        for (ptrdiff_t x = 0; x < width; x += lanes) {
            const V color = load(row + x);
            const V edge = load(row + edgeOffset + x);
            const V point = load(row + pointOffset + x);
            const V error = power(color, hn::Sub(splat(1), featureDifference(hn::Max(edge, point))));
            const V soFar = pass == 0 ? splat(-1) : loadSome(errors + x, width - x);
            const auto worse = hn::Gt(error, soFar);
            storeSome(hn::Max(error, soFar), errors + x, width - x);
            if (extras[0])
                storeWhere(worse, pass, exposure, extras[0] + x, width - x);
            if (extras[1]) {
                storeWhere(worse, pass, color, extras[1] + x, width - x);
                storeWhere(worse, pass, featureDifference(edge), extras[2] + x, width - x);
                storeWhere(worse, pass, featureDifference(point), extras[3] + x, width - x);
            }
        }
    }

    static HWY_INLINE void storeWhere(hn::Mask<Floats> mask, int pass, V value, float* to, ptrdiff_t count)
    {
        storeSome(pass == 0 ? value : hn::IfThenElse(mask, value, loadSome(to, count)), to, count);
    }

    const flip::Job& job_;
    flip::Maps& maps_;
    const QRect area_;
    const int radius_;
    const ptrdiff_t columns_; ///< Vectors across the strip.
    const ptrdiff_t span_;    ///< Floats in a converted row.
    const int ringRows_;
    std::vector<ptrdiff_t> offsets_; ///< Where in a column of the ring each row of the current block is.
    Buffer memory_;
    float* rows_;
    float* ring_;
    float* filtered_;
    float* differences_;
};

} // namespace

void flipStrip(const flip::Job& job, const QRect& area, flip::Maps& maps, const Execution& execution)
{
    Strip strip(job, area, maps);
    for (int pass = 0; pass < job.passCount(); ++pass)
        strip.run(pass, execution);
}

} // namespace flipside::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace flipside {

HWY_EXPORT(flipStrip);

void flip::computeStrip(const Job& job, const QRect& strip, Maps& maps, const Execution& execution)
{
    HWY_DYNAMIC_DISPATCH(flipStrip)(job, strip, maps, execution);
}

} // namespace flipside
#endif
