// The functions of tiles.h that take a power.
#include "metrics/system/simd_dispatch-inl.h"

#include "app/compare/causes/tiles.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "app/compare/causes/powers.cpp"
#include <hwy/foreach_target.h>

#include "metrics/image/simd_color-inl.h"

HWY_BEFORE_NAMESPACE();
namespace flipside::HWY_NAMESPACE {

HWY_INLINE V powerOfMagnitude(V value, float exponent)
{
    const V logarithm = hn::Mul(log2(hn::Max(hn::Abs(value), splat(1e-30F))), splat(exponent));
    return exp2(hn::Min(hn::Max(logarithm, splat(-60)), splat(60)));
}

void raiseValues(float* values, ptrdiff_t count, float exponent)
{
    for (ptrdiff_t i = 0; i < count; i += lanes) {
        const V value = loadSome(values + i, count - i);
        const V raised = hn::CopySignToAbs(powerOfMagnitude(value, exponent), value);
        storeSome(hn::IfThenZeroElse(hn::Eq(value, splat(0)), raised), values + i, count - i);
    }
}

void encodeValues(float* values, ptrdiff_t count)
{
    for (ptrdiff_t i = 0; i < count; i += lanes) {
        const V value = loadSome(values + i, count - i);
        const V curve = hn::MulAdd(powerOfMagnitude(value, 1 / 2.4F), splat(1.055F), splat(-0.055F));
        storeSome(hn::IfThenElse(hn::Le(value, splat(0.0031308F)), hn::Mul(value, splat(12.92F)), curve), values + i,
                  count - i);
    }
}

} // namespace flipside::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace flipside::causes {

void raise(std::span<float> values, double exponent)
{
    FLIPSIDE_DISPATCH(raiseValues)(values.data(), ptrdiff_t(values.size()), float(exponent));
}

void encode(std::span<float> values)
{
    FLIPSIDE_DISPATCH(encodeValues)(values.data(), ptrdiff_t(values.size()));
}

} // namespace flipside::causes
#endif
