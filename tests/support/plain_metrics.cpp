#include "tests/support/plain_metrics.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace flipside::test {
namespace {

using std::numbers::pi;
using Triple = std::array<double, 3>;
using Field = std::function<double(int x, int y)>;

double convolveAt(const Field& field, QSize size, const Kernel& kernel, int x, int y)
{
    double sum = 0;
    for (int row = 0; row < kernel.rows(); ++row) {
        for (int column = 0; column < kernel.columns(); ++column)
            sum += kernel.at(row, column) * field(std::clamp(x + kernel.columns() / 2 - column, 0, size.width() - 1),
                                                  std::clamp(y + kernel.rows() / 2 - row, 0, size.height() - 1));
    }
    return sum;
}

/// Positive weights sum to 1, and negative ones to -1.
Kernel balanced(int radius, const std::function<double(int, int)>& weight)
{
    Kernel kernel = Kernel::fromOffsets(radius, weight);
    std::array<double, 2> sums{};
    for (const double value : kernel.values())
        sums[value > 0] += std::abs(value);
    for (double& value : kernel.values())
        value = value == 0 ? 0 : value / sums[value > 0];
    return kernel;
}

constexpr std::array<Triple, 3> xyzRows{
    {{10135552, 8788810, 4435075}, {2613072, 8788810, 887015}, {1425312, 8788810, 70074185}}};

double dot(const Triple& a, const Triple& b)
{
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}
Triple cross(const Triple& a, const Triple& b)
{
    return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

Triple toXyz(Triple rgb)
{
    for (double& value : rgb)
        value = std::clamp(value, 0.0, 1.0);
    Triple xyz{};
    for (int i = 0; i < 3; ++i)
        xyz[i] = dot(xyzRows[i], rgb) / dot(xyzRows[i], {1, 1, 1});
    return xyz;
}

Triple toRgb(const Triple& xyz)
{
    Triple rgb{};
    for (int i = 0; i < 3; ++i) {
        const Triple column = cross(xyzRows[(i + 1) % 3], xyzRows[(i + 2) % 3]);
        for (int c = 0; c < 3; ++c)
            rgb[c] += column[c] / dot(column, xyzRows[i]) * xyz[i] * dot(xyzRows[i], {1, 1, 1});
    }
    return rgb;
}

double colorDistance(const Triple& first, const Triple& second)
{
    const auto hunt = [](const Triple& rgb) {
        Triple f = toXyz(rgb);
        for (double& t : f)
            t = t > std::pow(6.0 / 29, 3) ? std::cbrt(t) : t / (3 * std::pow(6.0 / 29, 2)) + 4.0 / 29;
        const double lightness = 116 * f[1] - 16;
        return Triple{lightness, 0.01 * lightness * 500 * (f[0] - f[1]), 0.01 * lightness * 200 * (f[1] - f[2])};
    };
    const Triple a = hunt(first);
    const Triple b = hunt(second);
    return std::pow(std::abs(a[0] - b[0]) + std::hypot(a[1] - b[1], a[2] - b[2]), 0.7);
}

struct Seen {
    Triple rgb;
    double edge;
    double point;
};

std::vector<Seen> see(const Image& image, double p)
{
    const auto term = [p](double a, double b, int i, int j) {
        return a * std::sqrt(pi / b) * std::exp(-pi * pi * (i * i + j * j) / (b * p * p));
    };
    const int radius = int(std::ceil(3 * std::sqrt(0.04 / (2 * pi * pi)) * p));
    const std::array colorKernels{
        balanced(radius, [&](int i, int j) { return term(1, 0.0047, i, j); }),
        balanced(radius, [&](int i, int j) { return term(1, 0.0053, i, j); }),
        balanced(radius, [&](int i, int j) { return term(34.1, 0.04, i, j) + term(13.5, 0.025, i, j); })};
    const double sigma = 0.041 * p;
    const auto feature = [&](const std::function<double(int, int)>& factor) {
        return balanced(int(std::ceil(3 * sigma)),
                        [&](int i, int j) { return factor(i, j) * std::exp(-(i * i + j * j) / (2 * sigma * sigma)); });
    };
    const std::array featureKernels{feature([](int i, int) { return -i; }), feature([](int, int j) { return -j; }),
                                    feature([&](int i, int) { return i * i / (sigma * sigma) - 1; }),
                                    feature([&](int, int j) { return j * j / (sigma * sigma) - 1; })};
    std::vector<std::array<double, 4>> channels;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const Triple xyz = toXyz({image[0].at(x, y), image[1].at(x, y), image[2].at(x, y)});
            channels.push_back({116 * xyz[1] - 16, 500 * (xyz[0] - xyz[1]), 200 * (xyz[1] - xyz[2]), xyz[1]});
        }
    }
    std::vector<Seen> seen;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const auto filtered = [&](int c, const Kernel& kernel) {
                return convolveAt([&](int u, int v) { return channels[v * image.width() + u][c]; }, image.size(),
                                  kernel, x, y);
            };
            const double luma = (filtered(0, colorKernels[0]) + 16) / 116;
            seen.push_back(
                {toRgb({luma + filtered(1, colorKernels[1]) / 500, luma, luma - filtered(2, colorKernels[2]) / 200}),
                 std::hypot(filtered(3, featureKernels[0]), filtered(3, featureKernels[1])),
                 std::hypot(filtered(3, featureKernels[2]), filtered(3, featureKernels[3]))});
        }
    }
    return seen;
}

Image mapped(const Image& image, const std::function<double(const Triple&, int)>& function)
{
    Image result(image.size());
    for (size_t i = 0; i < image[0].values().size(); ++i) {
        for (int c = 0; c < 3; ++c)
            result[c].values()[i] =
                float(function({image[0].values()[i], image[1].values()[i], image[2].values()[i]}, c));
    }
    return result;
}

} // namespace

PlainFlip plainFlip(const Image& reference, const Image& test, double pixelsPerDegree)
{
    const std::vector<Seen> a = see(reference, pixelsPerDegree);
    const std::vector<Seen> b = see(test, pixelsPerDegree);
    const double top = colorDistance({0, 1, 0}, {0, 0, 1});
    PlainFlip maps{Plane(test.size()), Plane(test.size()), Plane(test.size()), Plane(test.size())};
    for (size_t i = 0; i < a.size(); ++i) {
        const double d = colorDistance(a[i].rgb, b[i].rgb);
        const double color = d < 0.4 * top ? 0.95 * d / (0.4 * top) : 0.95 + 0.05 * (d - 0.4 * top) / (0.6 * top);
        const double edge = std::sqrt(std::abs(a[i].edge - b[i].edge) / std::numbers::sqrt2);
        const double point = std::sqrt(std::abs(a[i].point - b[i].point) / std::numbers::sqrt2);
        maps.error.values()[i] = float(std::pow(color, 1 - std::max(edge, point)));
        maps.color.values()[i] = float(color);
        maps.edge.values()[i] = float(edge);
        maps.point.values()[i] = float(point);
    }
    return maps;
}

Image plainToneMap(const Image& image, const QString& toneMapper, double stops)
{
    const auto k = toneMapper == "aces" ? std::array{0.9036, 0.018, 0.8748, 0.354, 0.14}
                                        : std::array{0.231683, 0.013791, 0.18, 0.3, 0.018};
    return mapped(image, [&](Triple rgb, int c) {
        for (double& value : rgb)
            value = std::clamp(value, 0.0, 65536.0) * std::exp2(stops);
        const double v = rgb[c];
        return std::min(1.0, toneMapper == "reinhard" ? v / (1 + dot(rgb, {0.2126, 0.7152, 0.0722}))
                                                      : (k[0] * v * v + k[1] * v) / (k[2] * v * v + k[3] * v + k[4]));
    });
}

Image plainSrgb(const Image& image)
{
    return mapped(image, [](const Triple& rgb, int c) {
        const double v = std::clamp(rgb[c], 0.0, 1.0);
        return v <= 0.0031308 ? 12.92 * v : 1.055 * std::pow(v, 1 / 2.4) - 0.055;
    });
}

Plane plainSsim(const Image& reference, const Image& test)
{
    const Kernel window = balanced(5, [](int i, int j) { return std::exp(-(i * i + j * j) / 4.5); });
    Plane map(test.size(), 0);
    for (int c = 0; c < 3; ++c) {
        for (int y = 0; y < map.height(); ++y) {
            for (int x = 0; x < map.width(); ++x) {
                const auto moment = [&](const Plane& first, const Plane* second) {
                    return convolveAt(
                        [&](int u, int v) { return double(first.at(u, v)) * (second ? second->at(u, v) : 1); },
                        map.size(), window, x, y);
                };
                const double a = moment(reference[c], nullptr);
                const double b = moment(test[c], nullptr);
                const double variances =
                    moment(reference[c], &reference[c]) - a * a + moment(test[c], &test[c]) - b * b;
                const double covariance = moment(reference[c], &test[c]) - a * b;
                map.at(x, y) += float((2 * a * b + 1e-4) * (2 * covariance + 9e-4) /
                                      ((a * a + b * b + 1e-4) * (variances + 9e-4)) / 3);
            }
        }
    }
    return map;
}

Image plainConvolution(const Image& image, const Kernel& kernel)
{
    Image result(image.size());
    for (int c = 0; c < 3; ++c) {
        for (int y = 0; y < image.height(); ++y) {
            for (int x = 0; x < image.width(); ++x)
                result[c].at(x, y) =
                    float(convolveAt([&](int u, int v) { return image[c].at(u, v); }, image.size(), kernel, x, y));
        }
    }
    return result;
}

} // namespace flipside::test
