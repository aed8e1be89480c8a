#include "app/compare/causes/correlation.h"

#include <unsupported/Eigen/FFT>

#include <bit>
#include <numbers>

namespace flipside::causes {
namespace {

using Complex = std::complex<float>;

/// Adds up the cross spectra of pairs of pictures of one size.
class Correlator {
public:
    explicit Correlator(QSize size)
        : size_(size), width_(int(std::bit_ceil(unsigned(size.width())))),
          height_(int(std::bit_ceil(unsigned(size.height())))), sum_(size_t(width_) * height_)
    {
    }

    /// `values` gives the reference's pixel as the real part and the test's as the imaginary part, so that one
    /// transform does for both.
    template <typename Values>
    void add(const Values& values)
    {
        std::vector<Complex> grid(sum_.size());
        Complex mean;
        for (int y = 0; y < size_.height(); ++y) {
            for (int x = 0; x < size_.width(); ++x)
                mean += grid[indexOf(x, y)] = values(x, y);
        }
        mean /= float(size_.width() * size_.height());
        const std::vector<float> across = taper(size_.width());
        const std::vector<float> down = taper(size_.height());
        for (int y = 0; y < size_.height(); ++y) {
            for (int x = 0; x < size_.width(); ++x)
                grid[indexOf(x, y)] = (grid[indexOf(x, y)] - mean) * (across[x] * down[y]);
        }
        transform(grid);
        for (int y = 0; y < height_; ++y) {
            for (int x = 0; x < width_; ++x) {
                const Complex opposite = std::conj(grid[indexOf(-x, -y)]);
                const Complex reference = grid[indexOf(x, y)] + opposite;
                const Complex test = (grid[indexOf(x, y)] - opposite) * Complex(0, -1);
                sum_[indexOf(x, y)] += reference * std::conj(test);
            }
        }
    }

    /// No further from 0 than `most`.
    QPoint peak(QSize most)
    {
        // Weighing all frequencies alike would let noise decide, and weighing none would blunt the peak.
        for (Complex& value : sum_)
            value /= std::sqrt(std::sqrt(std::norm(value))) + 1e-10F;
        transform(sum_);
        QPoint best;
        for (int y = -most.height(); y <= most.height(); ++y) {
            for (int x = -most.width(); x <= most.width(); ++x) {
                if (sum_[indexOf(x, y)].real() > 1.001F * std::abs(sum_[indexOf(best.x(), best.y())].real()))
                    best = {x, y};
            }
        }
        return best;
    }

private:
    size_t indexOf(int x, int y) const { return size_t(y & (height_ - 1)) * width_ + (x & (width_ - 1)); }

    /// Fades a picture out towards its edges, which would otherwise match one another.
    static std::vector<float> taper(int length)
    {
        std::vector<float> weights(length);
        for (int i = 0; i < length; ++i)
            weights[i] = float(std::sin(std::numbers::pi * (i + 0.5) / length));
        return weights;
    }

    void transform(std::vector<Complex>& grid)
    {
        std::vector<Complex> turned(grid.size());
        std::vector<Complex> line(std::max(width_, height_));
        for (const auto& [length, lines] : {std::pair(width_, height_), {height_, width_}}) {
            for (int i = 0; i < lines; ++i) {
                fft_.fwd(line.data(), &grid[size_t(i) * length], length);
                for (int k = 0; k < length; ++k)
                    turned[size_t(k) * lines + i] = line[k];
            }
            grid.swap(turned);
        }
    }

    QSize size_;
    int width_;
    int height_;
    std::vector<Complex> sum_;
    Eigen::FFT<float> fft_;
};

QPoint shiftOfOutlines(const Evidence& evidence, const Placement& placement)
{
    const Plane& test = evidence.unmoved(1).outline->logarithms;
    const int factor = (std::max(test.width(), test.height()) + 127) / 128;
    const QSize size(test.width() / factor, test.height() / factor);
    if (size.width() < 8 || size.height() < 8)
        return {};
    Correlator correlator(size);
    correlator.add([&](int x, int y) {
        Complex sum;
        for (int row = y * factor; row < (y + 1) * factor; ++row) {
            for (int column = x * factor; column < (x + 1) * factor; ++column)
                sum += Complex(placement.outlineAt(column, row), test.at(column, row));
        }
        return sum;
    });
    return correlator.peak({size.width() / 3, size.height() / 3}) * factor * patchSide;
}

/// The corners of a window in each quarter of `area`, around its strongest corner of the test.
std::vector<QPoint> busyPlaces(const Plane& outline, const QRect& area, QSize window)
{
    std::array<std::pair<float, QPoint>, 4> best;
    best.fill({-1, area.topLeft()});
    for (int y = 1; y + 1 < outline.height(); ++y) {
        for (int x = 1; x + 1 < outline.width(); ++x) {
            const QPoint centre = QPoint(x, y) * patchSide;
            const float strength = std::abs(outline.at(x + 1, y) - outline.at(x - 1, y)) *
                                   std::abs(outline.at(x, y + 1) - outline.at(x, y - 1));
            auto& quarter = best[int(centre.x() > area.center().x()) + 2 * int(centre.y() > area.center().y())];
            if (strength > quarter.first && area.contains(centre))
                quarter = {strength, centre};
        }
    }
    std::vector<QPoint> corners;
    corners.reserve(best.size());
    for (const auto& [strength, centre] : best)
        corners.emplace_back(
            std::clamp(centre.x() - window.width() / 2, area.left(), area.right() + 1 - window.width()),
            std::clamp(centre.y() - window.height() / 2, area.top(), area.bottom() + 1 - window.height()));
    return corners;
}

} // namespace

QPoint likeliestShift(const Evidence& evidence, const Placement& placement)
{
    Placement moved = placement;
    moved.shift = shiftOfOutlines(evidence, placement);
    const QRect whole(QPoint(), evidence.size());
    const QRect shared = whole & whole.translated(moved.shift);
    const QSize window = shared.size().boundedTo({64, 64});
    Correlator correlator(window);
    for (const QPoint corner : busyPlaces(evidence.unmoved(1).outline->logarithms, shared, window)) {
        const auto windowOf = [&](const Placement& side) {
            return brightnessOf(evidence.cut(side, {&corner, 1}, window, 0), side.outline->level, 0.25);
        };
        const Tiles reference = windowOf(moved);
        const Tiles test = windowOf(evidence.unmoved(1));
        correlator.add([&](int x, int y) { return Complex(*reference.at(0, x, y), *test.at(0, x, y)); });
    }
    return moved.shift + correlator.peak({window.width() / 3, window.height() / 3});
}

} // namespace flipside::causes
