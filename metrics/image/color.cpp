#include "metrics/image/color.h"

#include <cmath>

namespace flipside {
namespace {

std::array<double, 3> whiteXyz(const Chromaticities& space)
{
    const auto [x, y] = space.white;
    return {x / y, 1, (1 - x - y) / y};
}

Matrix3 diagonal(const std::array<double, 3>& v)
{
    return {{{{v[0], 0, 0}, {0, v[1], 0}, {0, 0, v[2]}}}};
}

} // namespace

double srgbToLinear(double encoded)
{
    return encoded <= 0.04045 ? encoded / 12.92 : std::pow((encoded + 0.055) / 1.055, 2.4);
}

double linearToSrgb(double linear)
{
    return linear <= 0.0031308 ? 12.92 * linear : 1.055 * std::pow(linear, 1 / 2.4) - 0.055;
}

Matrix3 Matrix3::operator*(const Matrix3& other) const
{
    Matrix3 product;
    for (int i = 0; i < 3; ++i) {
        for (int j = 0; j < 3; ++j)
            product.rows[i][j] =
                rows[i][0] * other.rows[0][j] + rows[i][1] * other.rows[1][j] + rows[i][2] * other.rows[2][j];
    }
    return product;
}

std::array<double, 3> Matrix3::operator*(const std::array<double, 3>& vector) const
{
    std::array<double, 3> product{};
    for (int i = 0; i < 3; ++i)
        product[i] = rows[i][0] * vector[0] + rows[i][1] * vector[1] + rows[i][2] * vector[2];
    return product;
}

Matrix3 Matrix3::inverse() const
{
    const auto cofactor = [this](int i, int j) {
        return rows[(i + 1) % 3][(j + 1) % 3] * rows[(i + 2) % 3][(j + 2) % 3] -
               rows[(i + 1) % 3][(j + 2) % 3] * rows[(i + 2) % 3][(j + 1) % 3];
    };
    const double determinant = rows[0][0] * cofactor(0, 0) + rows[0][1] * cofactor(0, 1) + rows[0][2] * cofactor(0, 2);
    Matrix3 result;
    for (int i = 0; i < 3; ++i) {
        for (int j = 0; j < 3; ++j)
            result.rows[i][j] = cofactor(j, i) / determinant;
    }
    return result;
}

bool Matrix3::isNearIdentity(double tolerance) const
{
    for (int i = 0; i < 3; ++i) {
        for (int j = 0; j < 3; ++j) {
            if (!(std::abs(rows[i][j] - (i == j ? 1 : 0)) <= tolerance))
                return false;
        }
    }
    return true;
}

bool Matrix3::isFinite() const
{
    return isNearIdentity(1e30);
}

Matrix3 rgbToXyz(const Chromaticities& space)
{
    Matrix3 primaries;
    int column = 0;
    for (const auto& [x, y] : {space.red, space.green, space.blue}) {
        primaries.rows[0][column] = x;
        primaries.rows[1][column] = y;
        primaries.rows[2][column++] = 1 - x - y;
    }
    return primaries * diagonal(primaries.inverse() * whiteXyz(space));
}

Matrix3 toRec709(const Chromaticities& space)
{
    const Chromaticities rec709;
    const Matrix3 fromXyz = rgbToXyz(rec709).inverse();
    if (std::abs(space.white[0] - 1.0 / 3) < 1e-3 && std::abs(space.white[1] - 1.0 / 3) < 1e-3)
        return fromXyz * rgbToXyz(space);
    const Matrix3 bradford{{{{0.8951, 0.2664, -0.1614}, {-0.7502, 1.7135, 0.0367}, {0.0389, -0.0685, 1.0296}}}};
    const auto from = bradford * whiteXyz(space);
    const auto to = bradford * whiteXyz(rec709);
    return fromXyz * bradford.inverse() * diagonal({to[0] / from[0], to[1] / from[1], to[2] / from[2]}) * bradford *
           rgbToXyz(space);
}

} // namespace flipside
