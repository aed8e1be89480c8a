// FLIP over one strip, with no image-sized intermediate. Each source row is converted and filtered horizontally into a
// ring of rows. Then a block of rows is filtered vertically, one vector's column at a time so that the column's part of
// the ring stays in the first-level cache. The long dependent chains of the colour maths run in short loops of their
// own, which lets the processor overlap their iterations.
#include "plugins/flip/cpu_kernel.h"

#include <numbers>

#include "metrics/system/simd_dispatch-inl.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "plugins/flip/cpu_kernel.cpp"
#include <hwy/foreach_target.h>

#include "plugins/flip/cpu_filters-inl.h"

#include <hwy/cache_control.h>

HWY_BEFORE_NAMESPACE();
namespace flipside::HWY_NAMESPACE {
namespace {

using flip::stripWidth;
constexpr int blockRows = 16;

HWY_INLINE void transform(const flip::ColorModel::Matrix& m, V& a, V& b, V& c)
{
    const V first = hn::MulAdd(splat(m[0]), a, hn::MulAdd(splat(m[1]), b, hn::Mul(splat(m[2]), c)));
    const V second = hn::MulAdd(splat(m[3]), a, hn::MulAdd(splat(m[4]), b, hn::Mul(splat(m[5]), c)));
    c = hn::MulAdd(splat(m[6]), a, hn::MulAdd(splat(m[7]), b, hn::Mul(splat(m[8]), c)));
    a = first;
    b = second;
}

HWY_INLINE V squaredLength(V a, V b)
{
    return hn::MulAdd(a, a, hn::Mul(b, b));
}

class Strip {
public:
    Strip(const flip::Job& job, const QRect& area, flip::Maps& maps)
        : job_(job), maps_(maps), area_(area), radius_(job.filters.radius),
          columns_((area.width() + lanes - 1) / lanes), margin_(int((radius_ + lanes - 1) / lanes * lanes)),
          span_(columns_ * lanes + 2 * ptrdiff_t(margin_)), ringRows_(2 * radius_ + blockRows),
          offsets_(ringRows_ + 2 * flip::tapGroup)
    {
        const ptrdiff_t rowFloats = 6 * span_;
        const ptrdiff_t ringFloats = columns_ * ringColumn();
        memory_ = Buffer(sizeof(float) * (2 * rowFloats + ringFloats + blockRows * filteredRow));
        rows_ = memory_.as<float>();
        ring_ = rows_ + 2 * rowFloats;
        filtered_ = ring_ + ringFloats;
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
                withRadii([&](auto sizes) HWY_ATTR {
                    filterRow(sizes, rowBuffer(filled), top + filled + 3, ring_ + filled % ringRows_ * ringEntry);
                });
            }
            // Rows that only pad a group of taps or of rows must be finite, so they repeat a filled one.
            for (int i = 0; i < int(offsets_.size()); ++i)
                offsets_[i] = std::clamp(done + i - flip::tapGroup, done, filled - 1) % ringRows_ * ringEntry;
            for (ptrdiff_t column = 0; column < columns_; ++column) {
                withRadii([&](auto sizes) HWY_ATTR { filterColumn(sizes, column, rows, area_.top() + done); });
                toLab(rows);
                takeDifferences(rows);
                keepWorst(column * lanes, rows, area_.top() + done, pass);
            }
        }
    }

private:
    template <typename Use>
    HWY_INLINE void withRadii(const Use& use) const
    {
        const Radii radii{job_.filters.radius, job_.filters.featureRadius, job_.filters.narrowRadius};
        if constexpr (lanes >= 8) {
            if (radii == Radii{DefaultRadii::radius, DefaultRadii::featureRadius, DefaultRadii::narrowRadius})
                return use(DefaultRadii());
        }
        use(radii);
    }

    ptrdiff_t ringColumn() const { return ringRows_ * ringEntry + lanes; }
    float* rowBuffer(int row) const { return rows_ + span_ * 6 * (row % 2); }

    /// Both images' row, with its margins, as opponent channels.
    HWY_NOINLINE void convertRow(int y, const VectorToneMapper toneMapper, float* out) const
    {
        const auto matrix = flip::colorModel().rgbToOpponent;
        const bool hdr = job_.isHdr();
        const ptrdiff_t span = span_;
        const int left = area_.left() - margin_;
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
    template <typename Sizes>
    HWY_NOINLINE void filterRow(Sizes sizes, const float* row, int laterRow, float* entry) const
    {
        const int y = std::clamp(laterRow, 0, job_.reference.height() - 1);
        const int left = std::max(0, area_.left() - margin_);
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
            for (ptrdiff_t image = 0; image < 2; ++image)
                HorizontalPass(sizes, job_.filters.taps.data(), row + 3 * image * span_ + margin_ + column * lanes,
                               span_)
                    .run(entry + column * ringColumn() + image * ringHalf);
        }
    }

    template <typename Sizes>
    HWY_NOINLINE void filterColumn(Sizes sizes, ptrdiff_t column, int rows, int firstRow) const
    {
        for (ptrdiff_t image = 0; image < 2; ++image) {
            const Plane& map = image == 0 || maps_.exposure.isEmpty() ? maps_.error : maps_.exposure;
            for (int row = 0; row < rows; row += rowsAtOnce) {
                for (int y = row; y < std::min(rows, row + rowsAtOnce); ++y)
                    hwy::Prefetch(map.row(firstRow + y) + area_.left() + column * lanes);
                verticalPass(sizes, job_.filters.taps.data(), ring_ + column * ringColumn() + image * ringHalf,
                             &offsets_[flip::tapGroup + radius_ + row],
                             filtered_ + row * filteredRow + image * filteredHalf);
            }
        }
    }

    /// Replaces the filtered colours by CIELAB's f(x), f(y) and f(z).
    HWY_NOINLINE void toLab(int rows) const
    {
        const flip::ColorModel model = flip::colorModel();
        float* const end = filtered_ + filteredRow * rows;
        for (float* half = filtered_; half != end; half += filteredHalf) {
            // Grey has no opponent colour, so the matrix's first column is all ones.
            const auto channel = [&, y = load(half), cx = load(half + lanes),
                                  cz = load(half + 2 * lanes)](int row) HWY_ATTR {
                const auto& m = model.opponentToRgb;
                return clampTo(hn::MulAdd(splat(m[3 * row + 1]), cx, hn::MulAdd(splat(m[3 * row + 2]), cz, y)), 1);
            };
            V a = channel(0);
            V b = channel(1);
            V c = channel(2);
            transform(model.rgbToXyz, a, b, c);
            store(a, half);
            store(b, half + lanes);
            store(c, half + 2 * lanes);
        }
        const V knee = splat(216.0F / 24389);
        for (float* half = filtered_; half != end; half += filteredHalf) {
            for (ptrdiff_t c = 0; c < 3 * lanes; c += lanes) {
                const V t = load(half + c);
                store(hn::IfThenElse(hn::Gt(t, knee), cubeRoot(t), polynomial(t, 4.0F / 29, 841.0F / 108)), half + c);
            }
        }
    }

    struct Hunt {
        V l, a, b;

        HWY_INLINE explicit Hunt(const float* f)
            : l(polynomial(load(f + lanes), -16.0F, 116.0F)), a(hn::Mul(l, hn::Sub(load(f), load(f + lanes)))),
              b(hn::Mul(l, hn::Sub(load(f + lanes), load(f + 2 * lanes))))
        {
        }
    };

    /// What takeDifferences() leaves in a filtered row.
    enum Difference : ptrdiff_t { Distance = 0, Exponent = lanes, EdgeResponse = 3 * lanes, PointResponse = 4 * lanes };

    static HWY_INLINE V featureDifference(V response)
    {
        return hn::Sqrt(hn::Mul(response, splat(1 / std::numbers::sqrt2_v<float>)));
    }

    HWY_NOINLINE void takeDifferences(int rows) const
    {
        float* const end = filtered_ + filteredRow * rows;
        for (float* reference = filtered_; reference != end; reference += filteredRow) {
            const float* test = reference + filteredHalf;
            const Hunt first(reference);
            const Hunt second(test);
            const V chroma = squaredLength(hn::Mul(splat(5), hn::Sub(first.a, second.a)),
                                           hn::Mul(splat(2), hn::Sub(first.b, second.b)));
            const V edge = hn::AbsDiff(load(reference + 3 * lanes), load(test + 3 * lanes));
            const V point = hn::AbsDiff(load(reference + 4 * lanes), load(test + 4 * lanes));
            store(hn::Add(hn::AbsDiff(first.l, second.l), hn::Sqrt(chroma)), reference + Distance);
            store(hn::Sub(splat(1), featureDifference(hn::Max(edge, point))), reference + Exponent);
            store(edge, reference + EdgeResponse);
            store(point, reference + PointResponse);
        }
    }

    /// Stands for the logarithm of 0.
    static constexpr float noError = -120;

    static HWY_INLINE V fromLogarithm(V value)
    {
        return hn::IfThenElseZero(hn::Gt(value, splat(noError)), exp2(value));
    }

    /// Until the last exposure, the error map holds logarithms. They order the exposures as well, and below the knee of
    /// the colour difference they take one transcendental function in place of four.
    HWY_NOINLINE void keepWorst(ptrdiff_t x, int rows, int firstRow, int pass) const
    {
        const float top = flip::colorModel().largestDistance;
        const float shallow = 0.05F / (0.6F * top);
        const V exposure = splat(job_.exposureValue(pass));
        const V steep = splat(logOfSteep_);
        const V knee = splat(std::log2(0.95F));
        const bool isLast = pass + 1 == job_.passCount();
        const ptrdiff_t count = area_.width() - x;
        const ptrdiff_t stride = job_.reference.width();
        const auto start = [&](Plane& plane) {
            return plane.isEmpty() ? nullptr : plane.row(firstRow) + area_.left() + x;
        };
        float* const errors = start(maps_.error);
        const std::array<float*, 4> extras{start(maps_.exposure), start(maps_.color), start(maps_.edge),
                                           start(maps_.point)};
        for (ptrdiff_t row = 0, at = 0; row < rows; ++row, at += stride) {
            const float* in = filtered_ + filteredRow * row;
            const auto differs = hn::Gt(load(in + Distance), splat(1e-30F));
            const V logDistance = log2(hn::Max(load(in + Distance), splat(1e-30F)));
            V color = hn::MulAdd(logDistance, splat(0.7F), steep);
            if (const auto isPastKnee = hn::Gt(color, knee); !hn::AllFalse(Floats(), isPastKnee)) {
                const V distance = exp2(hn::Mul(logDistance, splat(0.7F)));
                color = hn::IfThenElse(isPastKnee, log2(polynomial(distance, 0.95F - 0.4F * top * shallow, shallow)),
                                       color);
            }
            const V error = hn::IfThenElse(differs, hn::Mul(color, load(in + Exponent)), splat(noError));
            const V soFar = pass == 0 ? splat(noError) : loadSome(errors + at, count);
            const auto worse = hn::Gt(error, soFar);
            storeSome(isLast ? fromLogarithm(hn::Max(error, soFar)) : hn::Max(error, soFar), errors + at, count);
            if (extras[0])
                storeWhere(worse, pass, exposure, extras[0] + at, count);
            if (extras[1]) {
                storeWhere(worse, pass, hn::IfThenElseZero(differs, exp2(color)), extras[1] + at, count);
                storeWhere(worse, pass, featureDifference(load(in + EdgeResponse)), extras[2] + at, count);
                storeWhere(worse, pass, featureDifference(load(in + PointResponse)), extras[3] + at, count);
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
    const int margin_;        ///< The radius, in whole vectors' worth of floats.
    const ptrdiff_t span_;    ///< Floats in a converted row.
    const int ringRows_;
    std::vector<ptrdiff_t> offsets_; ///< Where in a column of the ring each row of the current block is.
    const float logOfSteep_ = std::log2(0.95F / (0.4F * flip::colorModel().largestDistance));
    Buffer memory_;
    float* rows_;
    float* ring_;
    float* filtered_;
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

void flip::computeStrip(const Job& job, const QRect& strip, Maps& maps, const Execution& execution)
{
    FLIPSIDE_DISPATCH(flipStrip)(job, strip, maps, execution);
}

} // namespace flipside
#endif
