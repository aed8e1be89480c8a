#include "metrics/image/tone_mapper.h"

#include <cmath>

namespace flipside {

std::array<double, 6> toneCurve(ToneMapper mapper)
{
    if (mapper == ToneMapper::Aces)
        return {0.9036, 0.018, 0, 0.8748, 0.354, 0.14};
    if (mapper == ToneMapper::Hable)
        return {0.231683, 0.013791, 0, 0.18, 0.3, 0.018};
    return {0, 1, 0, 0, 1, 1};
}

double inverseToneCurve(ToneMapper mapper, double level)
{
    const auto k = toneCurve(mapper);
    const double a = k[0] - level * k[3];
    const double b = k[1] - level * k[4];
    const double c = k[2] - level * k[5];
    return a == 0 ? -c / b : (-b + std::sqrt(b * b - 4 * a * c)) / (2 * a);
}

Rgb toneMap(Rgb color, ToneMapper mapper, float gain)
{
    toneMapRows({&color[0], &color[1], &color[2]}, 1, mapper, gain);
    return color;
}

Image toneMapped(const Image& image, ToneMapper mapper, double stops)
{
    Image result = image.clone();
    for (int y = 0; y < image.height(); ++y)
        toneMapRows({result[0].row(y), result[1].row(y), result[2].row(y)}, image.width(), mapper,
                    float(std::exp2(stops)));
    return result;
}

} // namespace flipside
