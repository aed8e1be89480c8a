#include "app/kernel/trial_images.h"

#include <algorithm>
#include <cmath>

namespace flipside {
namespace {

/// From 0 to 1; the same on every platform.
float scatter(int index, int salt)
{
    uint32_t bits = uint32_t(index) * 0x9E3779B1U + uint32_t(salt) * 0x85EBCA77U;
    bits = (bits ^ bits >> 15) * 0x2C1B3C6DU;
    bits = (bits ^ bits >> 13) * 0x297A2D39U;
    return float(bits >> 8) * 0x1p-24F;
}

} // namespace

Image nightLights()
{
    Image image({640, 360});
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const float glow = float(y) / 360;
            const bool isSky = float(y) < 130 + 130 * scatter(x / 46, 1);
            const bool isWindow = !isSky && x % 8 > 3 && y % 12 > 5 && scatter(x / 8 + 97 * (y / 12), 2) > 0.8F;
            image.setPixel(x, y,
                           isSky      ? Rgb{0.02F + 0.2F * glow * glow, 0.035F + 0.08F * glow, 0.1F + 0.05F * glow}
                           : isWindow ? Rgb{0.5F, 0.35F, 0.15F}
                                      : Rgb{0.02F, 0.022F, 0.03F});
        }
    }
    constexpr std::array<Rgb, 4> tints{{{1, 0.7F, 0.3F}, {0.5F, 0.75F, 1}, {1, 0.2F, 0.12F}, {1, 0.95F, 0.85F}}};
    for (int i = 0; i < 36; ++i) {
        const float power = 60 + 500 * scatter(i, 3) * scatter(i, 4);
        const Rgb tint = tints[i % tints.size()];
        image.setPixel(int(20 + 600 * scatter(i, 5)), int(40 + 300 * scatter(i, 6)),
                       {power * tint[0], power * tint[1], power * tint[2]});
    }
    return image;
}

Image withHighlightBoost(const Image& image, double stops)
{
    Image result = image.clone();
    for (int y = 0; stops > 0 && y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const Rgb color = image.pixel(x, y);
            const float nearness = std::clamp((std::ranges::max(color) - 0.7F) / 0.3F, 0.0F, 1.0F);
            const float gain = std::exp2(float(stops) * nearness * nearness);
            result.setPixel(x, y, {color[0] * gain, color[1] * gain, color[2] * gain});
        }
    }
    return result;
}

} // namespace flipside
