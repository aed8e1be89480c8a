#include "metrics/filter/directional.h"

#include "metrics/filter/fitting.h"
#include "metrics/filter/separability.h"

#include <QPoint>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <numeric>

// Places here are offsets from the kernel's centre, with y downwards.
namespace flipside::fitting {
namespace {

/// So that a line at 45°, or a centroid on a pixel, falls on whole numbers.
double snapped(double value)
{
    return std::round(value * 1e9) / 1e9;
}

struct Spot {
    QPoint place;
    double weight;
};

/// The weights of one pass, and the two pixels that each is spread over.
struct Line {
    Line() : points(1), spots{{Spot{{}, 1}, Spot{{}, 0}}}, weights{1} {}

    /// It reaches as far as `origin` plus its places stay within the kernel's longer way.
    Line(double degrees, QPointF through, QPoint origin, const Kernel& kernel)
    {
        const double radians = degrees * std::numbers::pi / 180;
        const bool isSteep = std::abs(std::sin(radians)) > std::abs(std::cos(radians)) + 1e-12;
        const double slope = snapped(isSteep ? -std::cos(radians) / std::sin(radians) : -std::tan(radians));
        const QPointF start = isSteep ? through.transposed() : through;
        const int count = isSteep ? kernel.rows() : kernel.columns();
        for (int i = 0; i < count; ++i) {
            const int along = i - count / 2 - (isSteep ? origin.y() : origin.x());
            const double across = snapped(start.y() + slope * (along - start.x()));
            const double low = std::floor(across);
            const auto place = [&](int other) { return isSteep ? QPoint(other, along) : QPoint(along, other); };
            points.push_back(isSteep ? QPointF(across, along) : QPointF(along, across));
            spots.push_back({Spot{place(int(low)), 1 - (across - low)}, Spot{place(int(low) + 1), across - low}});
        }
        weights.resize(count);
    }

    std::vector<Spot> weightedSpots() const
    {
        std::vector<Spot> all;
        for (size_t i = 0; i < weights.size(); ++i) {
            for (const Spot& spot : spots[i]) {
                if (spot.weight * weights[i] != 0)
                    all.push_back({spot.place, spot.weight * weights[i]});
            }
        }
        return all;
    }

    std::vector<QPointF> points;
    std::vector<std::array<Spot, 2>> spots;
    Vector weights;
};

/// The directions, and how the lines meet the pixels where the kernel's centroid lies between them.
struct Layout {
    std::array<double, 2> degrees{};
    bool isOnPixel = false;
};

struct LineFit {
    Layout layout;
    std::array<Line, 2> lines{};
    double error = HUGE_VAL;
};

class LineFitter {
public:
    LineFitter(Kernel kernel, int count)
        : kernel_(std::move(kernel)), count_(count), energy_(dot(kernel_.values(), kernel_.values())),
          isNonNegative_(std::ranges::min(kernel_.values()) >= 0)
    {
        double mass = 0;
        for (int y = 0; y < kernel_.rows(); ++y) {
            for (int x = 0; x < kernel_.columns(); ++x) {
                const QPoint place(x - kernel_.columns() / 2, y - kernel_.rows() / 2);
                const double size = std::abs(kernel_.at(y, x));
                centroid_ += size * QPointF(place);
                mass += size;
                // Of equal peaks, the middle one has the most about it.
                if (std::pair(size, -place.manhattanLength()) >
                    std::pair(std::abs(at(peak_)), -peak_.manhattanLength()))
                    peak_ = place;
            }
        }
        centroid_ = mass > 0 ? QPointF(snapped(centroid_.x() / mass), snapped(centroid_.y() / mass)) : QPointF();
    }

    bool isNonNegative() const { return isNonNegative_; }

    /// By alternating least squares.
    LineFit fit(const Layout& layout, int rounds) const
    {
        LineFit fit{layout};
        auto& [first, second] = fit.lines;
        const QPoint pixel = centroid_.toPoint();
        first = Line(layout.degrees[0], layout.isOnPixel ? pixel : centroid_, {}, kernel_);
        if (count_ == 2) {
            // If the kernel is of this form, any slice along the second direction is the second pass.
            second = Line(layout.degrees[1], {}, pixel, kernel_);
            const QPoint base = std::abs(at(pixel)) > 0.1 * std::abs(at(peak_)) ? pixel : peak_;
            for (size_t i = 0; i < second.weights.size(); ++i) {
                for (const Spot& spot : second.spots[i])
                    second.weights[i] += spot.weight * at(base + spot.place);
            }
        }
        for (int round = 0; round < count_ * rounds; ++round)
            fit.error = solve(fit.lines[round % count_], fit.lines[1 - round % count_]);
        return fit;
    }

    /// Turns the directions that are free by ever smaller steps.
    LineFit refine(const Layout& start, std::array<bool, 2> isFree, double step, double finest,
                   const Execution& execution) const
    {
        constexpr int rounds = 4;
        LineFit best = fit(start, rounds);
        const auto attempt = [&](const Layout& layout) {
            execution.throwIfStopped();
            LineFit other = fit(layout, rounds);
            const bool isBetter = other.error < best.error - 1e-7;
            if (isBetter)
                best = std::move(other);
            return isBetter;
        };
        if (centroid_ != centroid_.toPoint())
            attempt({start.degrees, !start.isOnPixel});
        for (int moves = 0; step >= finest && moves < 60; ++moves) {
            bool hasMoved = false;
            for (int move = 0; move < 2 * count_; ++move) {
                Layout turned = best.layout;
                turned.degrees[move / 2] += move % 2 == 0 ? step : -step;
                hasMoved |= isFree[move / 2] && attempt(turned);
            }
            step /= hasMoved ? 1 : 2;
        }
        return best;
    }

private:
    double at(QPoint place) const
    {
        const int x = place.x() + kernel_.columns() / 2;
        const int y = place.y() + kernel_.rows() / 2;
        return x >= 0 && y >= 0 && x < kernel_.columns() && y < kernel_.rows() ? kernel_.at(y, x) : 0;
    }

    /// How much each two of a line's weights overlap once the other pass has spread them.
    static Kernel overlapsOf(const Line& line, const std::vector<Spot>& other)
    {
        const auto [left, right] = std::ranges::minmax(other, {}, [](const Spot& spot) { return spot.place.x(); });
        const auto [top, bottom] = std::ranges::minmax(other, {}, [](const Spot& spot) { return spot.place.y(); });
        const QPoint reach(right.place.x() - left.place.x(), bottom.place.y() - top.place.y());
        Kernel correlation(2 * reach.y() + 1, 2 * reach.x() + 1);
        for (const Spot& a : other) {
            for (const Spot& b : other) {
                const QPoint offset = reach + a.place - b.place;
                correlation.at(offset.y(), offset.x()) += a.weight * b.weight;
            }
        }
        const int count = int(line.weights.size());
        Kernel overlaps(count, count);
        for (int i = 0; i < count; ++i) {
            for (int j = 0; j <= i; ++j) {
                for (int corner = 0; corner < 4; ++corner) {
                    const Spot& a = line.spots[i][corner / 2];
                    const Spot& b = line.spots[j][corner % 2];
                    if (const QPoint offset = a.place - b.place;
                        std::abs(offset.x()) <= reach.x() && std::abs(offset.y()) <= reach.y())
                        overlaps.at(i, j) +=
                            a.weight * b.weight * correlation.at(reach.y() + offset.y(), reach.x() + offset.x());
                }
                overlaps.at(j, i) = overlaps.at(i, j);
            }
        }
        return overlaps;
    }

    /// The best weights for `line` with the other's fixed, by coordinate descent. Returns the relative error, which
    /// includes whatever spills beyond the kernel.
    double solve(Line& line, const Line& fixed) const
    {
        const std::vector<Spot> other = fixed.weightedSpots();
        if (other.empty())
            return 1;
        const Kernel overlaps = overlapsOf(line, other);
        Vector& weights = line.weights;
        const size_t count = weights.size();
        Vector matches(count);
        for (size_t i = 0; i < count; ++i) {
            for (const Spot& spot : line.spots[i]) {
                for (size_t n = 0; spot.weight != 0 && n < other.size(); ++n)
                    matches[i] += spot.weight * other[n].weight * at(spot.place + other[n].place);
            }
        }
        Vector unmatched = matches;
        const auto move = [&](size_t i, double by) {
            addScaled(unmatched.data(), -by, overlaps.values().subspan(i * count, count));
        };
        for (size_t i = 0; i < count; ++i)
            move(i, weights[i]);
        for (int sweep = 0; sweep < 30; ++sweep) {
            double gain = 0;
            for (size_t n = 0; n < count; ++n) {
                const size_t i = sweep % 2 == 0 ? n : count - 1 - n;
                const double own = overlaps.at(int(i), int(i));
                const double by = own > 0 ? std::max(unmatched[i] / own, isNonNegative_ ? -weights[i] : -HUGE_VAL) : 0;
                weights[i] += by;
                gain += by * by * own;
                if (by != 0)
                    move(i, by);
            }
            if (gain < 1e-12 * energy_)
                break;
        }
        return std::sqrt(std::max(0.0, 1 - (dot(weights, matches) + dot(weights, unmatched)) / (energy_ + 1e-300)));
    }

    Kernel kernel_;
    int count_;
    double energy_;
    bool isNonNegative_;
    QPointF centroid_;
    QPoint peak_;
};

struct Lead {
    Layout layout;
    std::array<bool, 2> isFree;
};

/// The best few pairs of directions on a coarse grid, and the best that have one along each axis: such a pass blurs
/// nothing sideways, and its taps can be merged.
std::vector<Lead> findLeads(const Kernel& kernel, int count, const Execution& execution)
{
    const LineFitter fitter(reducedBy(kernel, factorFor(kernel, 33)), count);
    std::vector<std::pair<double, Layout>> grid;
    for (int first = 0; first < 180; first += 5) {
        for (int second = count == 1 ? 175 : first + 5; second < 180; second += 5)
            grid.emplace_back(0, Layout{{double(first), double(second)}});
    }
    parallelFor(int(grid.size()), execution.quiet(),
                [&](int i) { grid[i].first = fitter.fit(grid[i].second, 2).error; });
    std::ranges::stable_sort(grid, {}, &std::pair<double, Layout>::first);
    std::vector<Lead> leads;
    for (const auto& entry : grid) {
        const auto isNear = [&](const Lead& lead) {
            const auto apart = [&](int i) {
                return std::abs(std::remainder(lead.layout.degrees[i] - entry.second.degrees[i], 180));
            };
            return apart(0) + apart(1) <= 15;
        };
        if (leads.size() < 3 && std::ranges::none_of(leads, isNear))
            leads.push_back({entry.second, {true, true}});
    }
    for (const double axis : {0, 90}) {
        const auto best = std::ranges::find_if(
            grid, [&](const auto& entry) { return std::ranges::count(entry.second.degrees, axis) > 0; });
        const auto [first, second] = best->second.degrees;
        // The first line goes through the centroid, so the one along the axis comes second, and stays on whole pixels.
        leads.push_back(count == 1 ? Lead{best->second, {false, false}}
                                   : Lead{{{first == axis ? second : first, axis}}, {true, false}});
    }
    if (count == 2)
        leads.push_back({{{0, 90}}, {false, false}});
    return leads;
}

std::vector<DirectionalPass> passesOf(const LineFit& fit, int count)
{
    std::vector<DirectionalPass> passes;
    for (int n = 0; n < count; ++n) {
        const Line& line = fit.lines[n];
        TapPass taps;
        for (size_t i = line.weights.size(); i-- > 0;)
            taps.push_back({0 - line.points[i].x(), 0 - line.points[i].y(), line.weights[i]});
        const double degrees = std::remainder(fit.layout.degrees[n], 180);
        passes.push_back({degrees == -90 ? 90 : degrees + 0, withoutLightTaps(taps, 3e-4)});
    }
    return passes;
}

size_t fetchesOf(const std::vector<DirectionalPass>& passes)
{
    return std::accumulate(passes.begin(), passes.end(), size_t(0),
                           [](size_t sum, const DirectionalPass& pass) { return sum + mergedTaps(pass.taps).size(); });
}

/// Brings the passes to the kernel's scale. All but the last keep the image's range.
void rescale(std::vector<DirectionalPass>& passes, const Kernel& kernel, bool keepsSum)
{
    double rest = kernel.largestMagnitude();
    for (DirectionalPass& pass : passes) {
        const double mass = std::accumulate(pass.taps.begin(), pass.taps.end(), 0.0,
                                            [](double sum, const Tap& tap) { return sum + std::abs(tap.weight); });
        for (Tap& tap : pass.taps)
            tap.weight /= mass;
        rest *= mass;
    }
    for (Tap& tap : passes.back().taps)
        tap.weight *= keepsSum ? kernel.sum() : rest;
}

} // namespace
} // namespace flipside::fitting

namespace flipside {

std::vector<DirectionalPass> fitDirections(const Kernel& kernel, int count, const Execution& execution)
{
    using namespace fitting;
    checkKernel(kernel);
    count = std::clamp(count, 1, 2);
    const std::vector<Lead> leads = findLeads(kernel, count, execution);
    const int factor = factorFor(kernel, 129);
    const LineFitter medium(reducedBy(kernel, factor), count);
    const LineFitter whole(reducedBy(kernel, 1), count);
    std::vector<LineFit> fits(leads.size());
    parallelFor(int(leads.size()), execution.quiet(), [&](int i) {
        const auto& [layout, isFree] = leads[i];
        const LineFit near = medium.refine(layout, isFree, 4, 0.03, execution);
        fits[i] =
            whole.fit(factor == 1 ? near.layout : whole.refine(near.layout, isFree, 0.125, 0.06, execution).layout, 12);
    });
    const double tolerated = 1.1 * std::ranges::min(fits, {}, &LineFit::error).error + 0.002;
    const auto costOf = [&](const LineFit& fit) {
        return std::tuple(fit.error > tolerated, fetchesOf(passesOf(fit, count)), fit.error);
    };
    std::vector<DirectionalPass> passes = passesOf(*std::ranges::min_element(fits, {}, costOf), count);
    rescale(passes, kernel, whole.isNonNegative());
    return passes;
}

} // namespace flipside
