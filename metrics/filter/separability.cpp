#include "metrics/filter/separability.h"

#include "metrics/api/text.h"

#include <Eigen/SVD>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace flipside {
namespace {

/// Divided by the largest magnitude, so that no product of entries overflows or vanishes.
Eigen::MatrixXd scaledMatrix(const Kernel& kernel)
{
    const double scale = kernel.largestMagnitude();
    return Eigen::MatrixXd::NullaryExpr(kernel.rows(), kernel.columns(), [&](Eigen::Index y, Eigen::Index x) {
        return kernel.at(int(y), int(x)) / scale;
    });
}

/// Box-filters a large kernel down, since the angle needs no detail.
Eigen::MatrixXd reduced(const Eigen::MatrixXd& matrix)
{
    const Eigen::Index factor = (std::max(matrix.rows(), matrix.cols()) + 63) / 64;
    Eigen::MatrixXd result =
        Eigen::MatrixXd::Zero((matrix.rows() + factor - 1) / factor, (matrix.cols() + factor - 1) / factor);
    for (Eigen::Index x = 0; x < matrix.cols(); ++x) {
        for (Eigen::Index y = 0; y < matrix.rows(); ++y)
            result(y / factor, x / factor) += matrix(y, x);
    }
    return result;
}

/// Resamples on a grid whose rows run `degrees` anticlockwise from the x axis.
Eigen::MatrixXd rotated(const Eigen::MatrixXd& matrix, double degrees)
{
    const auto side = Eigen::Index(std::ceil(std::hypot(matrix.rows(), matrix.cols()))) + 2;
    const double cosine = std::cos(degrees * std::numbers::pi / 180);
    const double sine = std::sin(degrees * std::numbers::pi / 180);
    const auto at = [&](double y, double x) {
        const bool inside = y >= 0 && x >= 0 && y < double(matrix.rows()) && x < double(matrix.cols());
        return inside ? matrix(Eigen::Index(y), Eigen::Index(x)) : 0.0;
    };
    return Eigen::MatrixXd::NullaryExpr(side, side, [&](Eigen::Index row, Eigen::Index column) {
        const double u = double(column) - double(side - 1) / 2;
        const double v = double(row) - double(side - 1) / 2;
        const double x = double(matrix.cols() - 1) / 2 + u * cosine + v * sine;
        const double y = double(matrix.rows() - 1) / 2 - u * sine + v * cosine;
        const double left = std::floor(x);
        const double top = std::floor(y);
        const auto along = [&](double line) {
            return at(line, left) + (x - left) * (at(line, left + 1) - at(line, left));
        };
        return along(top) + (y - top) * (along(top + 1) - along(top));
    });
}

double spread(const Eigen::VectorXd& profile)
{
    const Eigen::ArrayXd weights = profile.array().abs() / profile.array().abs().sum();
    const Eigen::ArrayXd position = Eigen::ArrayXd::LinSpaced(profile.size(), 0, double(profile.size() - 1));
    return (weights * (position - (weights * position).sum()).square()).sum();
}

/// Fits one term along the rotated axes, by power iteration.
RotatedAxes fitAt(const Eigen::MatrixXd& matrix, double degrees)
{
    const Eigen::MatrixXd turned = rotated(matrix, degrees);
    Eigen::Index strongest = 0;
    turned.rowwise().squaredNorm().maxCoeff(&strongest);
    Eigen::VectorXd row = turned.row(strongest).transpose();
    Eigen::VectorXd column;
    for (int i = 0; i < 6; ++i) {
        column = (turned * row).normalized();
        row = turned.transpose() * column;
    }
    const double longAxis = std::remainder(spread(row) >= spread(column) ? degrees : degrees + 90, 180);
    return {longAxis, std::sqrt(std::max(0.0, 1 - row.squaredNorm() / turned.squaredNorm()))};
}

} // namespace

void checkKernel(const Kernel& kernel)
{
    if (kernel.isEmpty())
        throw Error(Text("Kernel", "the kernel has no numbers"));
    if (kernel.rows() > Kernel::maxSide || kernel.columns() > Kernel::maxSide)
        throw Error(Text("Kernel", "the kernel is %1×%2; the limit is %3×%3")
                        .arg(kernel.columns())
                        .arg(kernel.rows())
                        .arg(Kernel::maxSide));
    for (int y = 0; y < kernel.rows(); ++y) {
        for (int x = 0; x < kernel.columns(); ++x) {
            if (!(std::abs(kernel.at(y, x)) <= 1e300))
                throw Error(Text("Kernel", "the weight in row %1, column %2 is NaN or infinite").arg(y + 1).arg(x + 1));
        }
    }
    if (kernel.largestMagnitude() == 0)
        throw Error(Text("Kernel", "every weight is zero, so there is nothing to separate"));
}

Separation::Separation(const Kernel& kernel)
{
    checkKernel(kernel);
    const double scale = kernel.largestMagnitude();
    const Eigen::MatrixXd matrix = scaledMatrix(kernel);
    const auto take = [&](const auto& svd) {
        singularValues_.clear();
        terms_.clear();
        for (Eigen::Index i = 0; i < svd.singularValues().size(); ++i) {
            singularValues_.push_back(svd.singularValues()[i] * scale);
            const Eigen::VectorXd u = svd.matrixU().col(i);
            // Of entries that tie but for rounding, the first decides the sign.
            const double largest = u.cwiseAbs().maxCoeff() * (1 - 1e-12);
            const auto leading =
                std::find_if(u.begin(), u.end(), [&](double value) { return std::abs(value) >= largest; });
            const double factor = std::copysign(std::sqrt(singularValues_.back()), leading == u.end() ? 1 : *leading);
            const Eigen::VectorXd column = factor * u;
            const Eigen::VectorXd row = factor * svd.matrixV().col(i);
            terms_.push_back({{column.begin(), column.end()}, {row.begin(), row.end()}});
        }
    };
    constexpr int wanted = int(Eigen::ComputeThinU) | int(Eigen::ComputeThinV);
    take(Eigen::BDCSVD<Eigen::MatrixXd>(matrix, wanted));
    // Eigen 3.4's divide-and-conquer SVD can go wrong where many singular values repeat. Jacobi's is slow but sure.
    const Kernel residual = kernel - sumOfTerms(terms(rank(1e-14)));
    const bool finite = std::isfinite(residual.sum());
    if (!finite || residual.norm() > 1e-9 * kernel.norm() ||
        !std::is_sorted(singularValues_.rbegin(), singularValues_.rend()))
        take(Eigen::JacobiSVD<Eigen::MatrixXd>(matrix, wanted));
}

std::span<const SeparableTerm> Separation::terms(int count) const
{
    return {terms_.data(), size_t(std::clamp(count, 0, int(terms_.size())))};
}

int Separation::rank(double tolerance) const
{
    return int(
        std::ranges::count_if(singularValues_, [&](double value) { return value > tolerance * singularValues_[0]; }));
}

double Separation::share(int count) const
{
    const auto begin = singularValues_.begin();
    return std::accumulate(begin, begin + ptrdiff_t(terms(count).size()), 0.0) /
           std::accumulate(begin, singularValues_.end(), 0.0);
}

double Separation::relativeError(int count) const
{
    double all = 0;
    double leftOver = 0;
    for (int i = 0; i < int(singularValues_.size()); ++i) {
        const double square = std::pow(singularValues_[i] / singularValues_[0], 2);
        all += square;
        leftOver += i >= count ? square : 0;
    }
    return std::sqrt(leftOver / all);
}

std::optional<RotatedAxes> findRotatedAxes(const Kernel& kernel, const Separation& separation)
{
    const double upright = separation.relativeError(1);
    if (upright < 0.03 || std::min(kernel.rows(), kernel.columns()) < 5)
        return std::nullopt;
    const Eigen::MatrixXd matrix = reduced(scaledMatrix(kernel));
    // Resampling smooths, which alone lowers the error. The upright fit gets the same treatment, to compare with.
    RotatedAxes best = fitAt(matrix, 1);
    const double baseline = std::min(upright, best.relativeError);
    for (int degrees = 3; degrees < 90; degrees += 2)
        best = std::min(best, fitAt(matrix, degrees),
                        [](const auto& a, const auto& b) { return a.relativeError < b.relativeError; });
    const double coarse = best.degrees;
    for (int step = -6; step <= 6; ++step)
        best = std::min(best, fitAt(matrix, coarse + step * 0.25),
                        [](const auto& a, const auto& b) { return a.relativeError < b.relativeError; });
    if (best.relativeError < 0.2 && best.relativeError < 0.4 * baseline)
        return best;
    return std::nullopt;
}

} // namespace flipside
