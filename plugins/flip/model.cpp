#include "plugins/flip/model.h"

#include <cmath>
#include <numbers>

namespace flipside::flip {
namespace {

using std::numbers::pi;

/// A term of a contrast sensitivity function.
struct Sensitivity {
    double a;
    double b;

    /// The term's 1D factor: its 2D weight is this at x times this at y.
    double factor(int offset, double p) const
    {
        return std::sqrt(a * std::sqrt(pi / b)) * std::exp(-pi * pi * offset * offset / (b * p * p));
    }
};

constexpr Sensitivity achromatic{1, 0.0047};
constexpr Sensitivity redGreen{1, 0.0053};
constexpr Sensitivity blueYellow1{34.1, 0.04};
constexpr Sensitivity blueYellow2{13.5, 0.025};

int colorRadius(double p)
{
    return int(std::ceil(3 * std::sqrt(0.04 / (2 * pi * pi)) * p));
}

/// The seven kernels in double precision, each from the centre outwards.
struct Halves {
    explicit Halves(double p) : radius(colorRadius(p)), featureRadius(int(std::ceil(3 * 0.041 * p)))
    {
        const double sigma = 0.041 * p;
        for (int i = 0; i <= radius; ++i) {
            y.push_back(achromatic.factor(i, p));
            cx.push_back(redGreen.factor(i, p));
            cz1.push_back(blueYellow1.factor(i, p));
            cz2.push_back(blueYellow2.factor(i, p));
            gauss.push_back(i <= featureRadius ? std::exp(-i * i / (2 * sigma * sigma)) : 0);
            edge.push_back(i * gauss.back());
            point.push_back((i * i / (sigma * sigma) - 1) * gauss.back());
        }
        const double czNorm = std::hypot(sum(cz1), sum(cz2));
        divide(cz1, czNorm, czNorm);
        divide(cz2, czNorm, czNorm);
        for (auto* half : {&y, &cx, &gauss})
            divide(*half, sum(*half), 1);
        divide(edge, sum(edge) / 2, 1);
        divide(point, sum(point), sum(point, -1));
    }

    /// Of the whole kernel's weights that have this sign, as a magnitude.
    static double sum(const std::vector<double>& half, int sign = 1)
    {
        double total = 0;
        for (size_t i = 0; i < half.size(); ++i)
            total += std::max(0.0, sign * half[i]) * (i == 0 ? 1 : 2);
        return total;
    }

    static void divide(std::vector<double>& half, double positive, double negative)
    {
        for (double& weight : half)
            weight /= weight >= 0 ? positive : negative;
    }

    int radius;
    int featureRadius;
    std::vector<double> y, cx, cz1, cz2, gauss, edge, point;
};

const Matrix3 toXyz{{{{10135552.0 / 24577794, 8788810.0 / 24577794, 4435075.0 / 24577794},
                      {2613072.0 / 12288897, 8788810.0 / 12288897, 887015.0 / 12288897},
                      {1425312.0 / 73733382, 8788810.0 / 73733382, 70074185.0 / 73733382}}}};

Matrix3 toUnitXyz()
{
    Matrix3 matrix = toXyz;
    for (auto& row : matrix.rows) {
        const double white = row[0] + row[1] + row[2];
        for (double& entry : row)
            entry /= white;
    }
    return matrix;
}

std::array<double, 3> huntLab(const std::array<double, 3>& rgb)
{
    auto f = toUnitXyz() * rgb;
    for (double& t : f)
        t = t > 216.0 / 24389 ? std::cbrt(t) : t * 841 / 108 + 4.0 / 29;
    const double lightness = 116 * f[1] - 16;
    return {lightness, 5 * lightness * (f[0] - f[1]), 2 * lightness * (f[1] - f[2])};
}

ColorModel::Matrix flattened(const Matrix3& matrix)
{
    ColorModel::Matrix result{};
    for (int i = 0; i < 9; ++i)
        result[i] = float(matrix.rows[i / 3][i % 3]);
    return result;
}

} // namespace

Filters::Filters(double pixelsPerDegree)
{
    const Halves h(pixelsPerDegree);
    radius = h.radius;
    featureRadius = h.featureRadius;
    narrowRadius = 0;
    for (int i = 0; i <= radius; ++i) {
        taps.push_back({float(h.y[i]), float(h.cx[i]), float(h.cz1[i]), float(h.cz2[i]), float(h.gauss[i]),
                        float(h.edge[i]), float(h.point[i]), 0});
        if (h.cx[i] >= 2e-7 && i <= featureRadius)
            narrowRadius = i;
    }
    taps.resize(1 + (radius + tapGroup - 1) / tapGroup * tapGroup);
}

std::vector<NamedKernel> fullKernels(double pixelsPerDegree)
{
    const Halves h(pixelsPerDegree);
    const auto square = [](const std::vector<double>& half, int x, int y) {
        return half[std::abs(x)] * half[std::abs(y)];
    };
    const auto color = [&](const auto& weight) { return Kernel::fromOffsets(h.radius, weight); };
    const auto feature = [&](const auto& weight) {
        return Kernel::fromOffsets(h.featureRadius, [&](int x, int y) { return weight(x) * h.gauss[std::abs(y)]; });
    };
    return {
        {"y", Text("FLIP", "Y (light and dark)"), color([&](int x, int y) { return square(h.y, x, y); })},
        {"cx", Text("FLIP", "Cx (red and green)"), color([&](int x, int y) { return square(h.cx, x, y); })},
        {"cz", Text("FLIP", "Cz (blue and yellow)"),
         color([&](int x, int y) { return square(h.cz1, x, y) + square(h.cz2, x, y); })},
        {"edge", Text("FLIP", "Edge detector"), feature([&](int x) { return x > 0 ? -h.edge[x] : h.edge[-x]; })},
        {"point", Text("FLIP", "Point detector"), feature([&](int x) { return h.point[std::abs(x)]; })},
    };
}

const ColorModel& colorModel()
{
    static const ColorModel model = [] {
        const Matrix3 toOpponent = Matrix3{{{{0, 1, 0}, {1, -1, 0}, {0, 1, -1}}}} * toUnitXyz();
        const auto green = huntLab({0, 1, 0});
        const auto blue = huntLab({0, 0, 1});
        const double distance = std::abs(green[0] - blue[0]) + std::hypot(green[1] - blue[1], green[2] - blue[2]);
        return ColorModel{flattened(toOpponent), flattened(toOpponent.inverse()), flattened(toUnitXyz()),
                          float(std::pow(distance, 0.7))};
    }();
    return model;
}

} // namespace flipside::flip
