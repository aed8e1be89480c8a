// Vectorised colour maths. Highway includes this once per instruction set, so the guard toggles.
#if defined(FLIPSIDE_SIMD_COLOR_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef FLIPSIDE_SIMD_COLOR_INL_H
#undef FLIPSIDE_SIMD_COLOR_INL_H
#else
#define FLIPSIDE_SIMD_COLOR_INL_H
#endif

#include "metrics/image/color.h"
#include "metrics/image/tone_mapper.h"

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace flipside::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::CappedTag<float, 16>;
using Ints = hn::RebindToSigned<Floats>;
using V = hn::Vec<Floats>;
constexpr ptrdiff_t lanes = hn::MaxLanes(Floats());

HWY_INLINE V splat(float value)
{
    return hn::Set(Floats(), value);
}
HWY_INLINE V load(const float* from)
{
    return hn::LoadU(Floats(), from);
}
HWY_INLINE void store(V value, float* to)
{
    hn::StoreU(value, Floats(), to);
}
HWY_INLINE V clampTo(V value, float top)
{
    return hn::Min(hn::Max(value, splat(0)), splat(top));
}

/// Loads up to a vector's worth of `count` values; the other lanes are 0.
HWY_INLINE V loadSome(const float* from, ptrdiff_t count)
{
    if (count >= lanes)
        return load(from);
    std::array<float, lanes> part{};
    std::copy_n(from, count, part.data());
    return load(part.data());
}

HWY_INLINE void storeSome(V value, float* to, ptrdiff_t count)
{
    if (count >= lanes) {
        store(value, to);
        return;
    }
    std::array<float, lanes> part{};
    store(value, part.data());
    std::copy_n(part.data(), count, to);
}

/// The vector that starts `count` floats after the aligned `low`. With AVX-512 an unaligned load always straddles two
/// cache lines, at twice the cost of a shuffle.
template <int count>
HWY_INLINE V loadShifted(const float* low)
{
#if HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX3
    if constexpr (count % lanes != 0) {
        const auto bits = [](V vector) HWY_ATTR { return hn::BitCast(Ints(), vector).raw; };
        return hn::BitCast(Floats(), hn::Vec<Ints>{_mm512_maskz_alignr_epi32(0xFFFF, bits(load(low + lanes)),
                                                                             bits(load(low)), count)});
    }
#endif
    return load(low + count);
}

/// c0 + c1 x + c2 x² + …
template <typename... Rest>
HWY_INLINE V polynomial(V x, float c0, Rest... rest)
{
    if constexpr (sizeof...(rest) == 0)
        return splat(c0);
    else
        return hn::MulAdd(polynomial(x, rest...), x, splat(c0));
}

/// For positive normal numbers, to within 4e-7 plus rounding.
HWY_INLINE V log2(V x)
{
    constexpr int sqrtHalfBits = 0x3F3504F3;
    const auto bits = hn::BitCast(Ints(), x);
    const auto exponent = hn::ShiftRight<23>(hn::Sub(bits, hn::Set(Ints(), sqrtHalfBits)));
    const V t = hn::Sub(hn::BitCast(Floats(), hn::Sub(bits, hn::ShiftLeft<23>(exponent))), splat(1));
    return hn::MulAdd(t,
                      polynomial(t, 1.44269973F, -0.721375871F, 0.480465014F, -0.358961895F, 0.297262908F,
                                 -0.272697535F, 0.170632825F),
                      hn::ConvertTo(Floats(), exponent));
}

/// For x from -125 to 125, to within 2e-7 of the result.
HWY_INLINE V exp2(V x)
{
    // Adding 1.5 × 2²³ rounds to a whole number, which is then in the low bits.
    const V shifted = hn::Add(x, splat(12582912.0F));
    const V fraction = hn::Sub(x, hn::Sub(shifted, splat(12582912.0F)));
    const V mantissa =
        polynomial(fraction, 1.0F, 0.693146978F, 0.240222421F, 0.0555073375F, 0.00967151287F, 0.00132647239F);
    return hn::BitCast(Floats(),
                       hn::Add(hn::BitCast(Ints(), mantissa), hn::ShiftLeft<23>(hn::BitCast(Ints(), shifted))));
}

#if HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX3
/// A power of x, from 2⁻¹⁵ to just under 2: a polynomial in its mantissa, times that power of its power of two. The
/// sixteen of those fill one register.
template <typename... Coefficients>
HWY_INLINE V powerByTable(V x, const std::array<float, 16>& ofExponent, Coefficients... coefficients)
{
    const V scale{_mm512_maskz_permutexvar_ps(0xFFFF, hn::ShiftRight<23>(hn::BitCast(Ints(), x)).raw,
                                              load(ofExponent.data()).raw)};
    const V t = hn::Sub(hn::OrAnd(splat(1), x, hn::BitCast(Floats(), hn::Set(Ints(), 0x7FFFFF))), splat(1));
    return hn::Mul(scale, polynomial(t, 1.0F, coefficients...));
}

/// From 0.003 to just under 2, to float precision.
HWY_INLINE V cubeRoot(V x)
{
    static constexpr std::array<float, 16> roots{0.03125F,      0.0393725328F, 0.0496062829F, 0.0625F,
                                                 0.0787450656F, 0.0992125657F, 0.125F,        0.157490131F,
                                                 0.198425131F,  0.25F,         0.314980262F,  0.396850263F,
                                                 0.5F,          0.629960525F,  0.793700526F,  1};
    return powerByTable(x, roots, 0.333330865F, -0.1110407F, 0.0610414635F, -0.0378793529F, 0.0213089179F,
                        -0.00847052363F, 0.00163041472F);
}

/// x^(1/2.4), likewise.
HWY_INLINE V srgbPower(V x)
{
    static constexpr std::array<float, 16> powers{0.0131390065F, 0.0175384695F, 0.0234110481F, 0.03125F,
                                                  0.0417137454F, 0.0556811699F, 0.0743254447F, 0.0992125657F,
                                                  0.132432887F,  0.176776695F,  0.235968578F,  0.314980262F,
                                                  0.420448208F,  0.561231024F,  0.749153538F,  1};
    return powerByTable(x, powers, 0.416664328F, -0.121460749F, 0.0634837119F, -0.0382930713F, 0.0212032774F,
                        -0.00836074535F, 0.00160313711F);
}
#else
/// From 0.003 up, to float precision and with no division. Smaller numbers give any value.
HWY_INLINE V cubeRoot(V x)
{
    x = hn::Max(x, splat(0.003F));
    // A float's bits are nearly its logarithm, which gives x^(-1/3) to 3.5%. A cubic and a Newton step refine it.
    const V bits = hn::ConvertTo(Floats(), hn::BitCast(Ints(), x));
    V r = hn::BitCast(Floats(), hn::NearestInt(hn::MulAdd(bits, splat(-1.0F / 3), splat(1419915520.0F))));
    V e = hn::NegMulAdd(hn::Mul(x, r), hn::Mul(r, r), splat(1));
    r = hn::MulAdd(hn::Mul(r, e), polynomial(e, 1.0F / 3, 2.0F / 9), r);
    const V root = hn::Mul(hn::Mul(x, r), r);
    e = hn::NegMulAdd(root, r, splat(1));
    return hn::MulAdd(hn::Mul(root, splat(2.0F / 3)), e, root);
}

/// x^(1/2.4) is x^(1/3) times its fourth root.
HWY_INLINE V srgbPower(V x)
{
    const V third = cubeRoot(x);
    return hn::Mul(third, hn::Sqrt(hn::Sqrt(third)));
}
#endif

HWY_INLINE V srgbEncoded(V linear)
{
    const V x = clampTo(linear, 1);
    const V curve = hn::MulAdd(hn::Sub(srgbPower(x), splat(1)), splat(1.055F), splat(1));
    return hn::IfThenElse(hn::Le(x, splat(0.0031308F)), hn::Mul(x, splat(12.92F)), curve);
}

/// See flipside::toneMap().
class VectorToneMapper {
public:
    VectorToneMapper(ToneMapper mapper, float gain)
        : reinhard_(mapper == ToneMapper::Reinhard), gain_(gain),
          top_(reinhard_ ? maxRadiance : std::min(maxRadiance, 1e9F / gain))
    {
        const auto curve = toneCurve(mapper);
        std::copy(curve.begin(), curve.end(), k_.begin());
    }

    HWY_INLINE void operator()(V& r, V& g, V& b) const
    {
        r = exposed(r);
        g = exposed(g);
        b = exposed(b);
        if (reinhard_) {
            const auto& w = luminanceWeights;
            const V scale = hn::Div(
                splat(1), hn::MulAdd(r, splat(w[0]), hn::MulAdd(g, splat(w[1]), hn::MulAdd(b, splat(w[2]), splat(1)))));
            r = hn::Min(hn::Mul(r, scale), splat(1));
            g = hn::Min(hn::Mul(g, scale), splat(1));
            b = hn::Min(hn::Mul(b, scale), splat(1));
        } else {
            r = curve(r);
            g = curve(g);
            b = curve(b);
        }
    }

private:
    HWY_INLINE V exposed(V v) const { return hn::Mul(clampTo(v, top_), splat(gain_)); }

    HWY_INLINE V curve(V v) const
    {
        return hn::Min(hn::Div(polynomial(v, k_[2], k_[1], k_[0]), polynomial(v, k_[5], k_[4], k_[3])), splat(1));
    }

    bool reinhard_;
    float gain_;
    float top_; ///< Once exposed, it is far past white, and its square stays finite.
    std::array<float, 6> k_{};
};

} // namespace flipside::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
