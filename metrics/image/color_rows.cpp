// The vectorised row functions that color.h and tone_mapper.h declare.
#include "metrics/system/simd_dispatch-inl.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "metrics/image/color_rows.cpp"
#include <hwy/foreach_target.h>

#include "metrics/image/simd_color-inl.h"

HWY_BEFORE_NAMESPACE();
namespace flipside::HWY_NAMESPACE {

void encodeRow(const float* linear, float* encoded, int count)
{
    for (ptrdiff_t x = 0; x < count; x += lanes)
        storeSome(srgbEncoded(loadSome(linear + x, count - x)), encoded + x, count - x);
}

void decodeRow(float* values, int count)
{
    for (ptrdiff_t x = 0; x < count; x += lanes) {
        const V encoded = loadSome(values + x, count - x);
        const V bounded = hn::Min(hn::Max(encoded, splat(0)), splat(1e15F));
        const V base = hn::MulAdd(hn::Sub(bounded, splat(1)), splat(1 / 1.055F), splat(1));
        const V curve = hn::Mul(hn::Mul(base, base), exp2(hn::Mul(log2(base), splat(0.4F))));
        storeSome(hn::IfThenElse(hn::Le(encoded, splat(0.04045F)), hn::Mul(encoded, splat(1 / 12.92F)), curve),
                  values + x, count - x);
    }
}

void mapRows(const std::array<float*, 3>& rows, int count, ToneMapper mapper, float gain)
{
    const VectorToneMapper map(mapper, gain);
    for (ptrdiff_t x = 0; x < count; x += lanes) {
        V r = loadSome(rows[0] + x, count - x);
        V g = loadSome(rows[1] + x, count - x);
        V b = loadSome(rows[2] + x, count - x);
        map(r, g, b);
        storeSome(r, rows[0] + x, count - x);
        storeSome(g, rows[1] + x, count - x);
        storeSome(b, rows[2] + x, count - x);
    }
}

} // namespace flipside::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace flipside {

void encodeSrgb(const float* linear, float* encoded, int count)
{
    FLIPSIDE_DISPATCH(encodeRow)(linear, encoded, count);
}

void decodeSrgb(float* values, int count)
{
    FLIPSIDE_DISPATCH(decodeRow)(values, count);
}

void toneMapRows(const std::array<float*, 3>& rows, int count, ToneMapper mapper, float gain)
{
    FLIPSIDE_DISPATCH(mapRows)(rows, count, mapper, gain);
}

} // namespace flipside
#endif
