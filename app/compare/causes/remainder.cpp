#include "app/compare/causes/remainder.h"

#include "app/compare/causes/prediction.h"
#include "metrics/system/simd.h"

#include <numeric>

namespace flipside::causes {
namespace {

constexpr int cellSide = 32;
constexpr int blockSide = 4;

/// What may pass for no bias after a chain.
struct Leeway {
    Leeway(const Evidence& evidence, const Chain& chain)
        : rounding(evidence.rounding(1)), floor(0.05F * evidence.level()),
          lag(2 + std::max(0, reachOf(chain, false) + reachOf(chain, true) - 3))
    {
        for (const Step& step : chain) {
            isFitted |= !step.amounts.empty();
            isCurved |= !step.kind->info().isLinear;
        }
        isClipped = !evidence.test().isHdr || !evidence.reference().isHdr;
        isCurved |= isClipped; // Such a file may have been tone mapped.
    }

    Rounding rounding;
    float floor; ///< A magnitude that is added to each, so that black does not make every change a large one.
    int lag;     ///< From how far apart two pixels have independent noise.
    bool isFitted = false;
    bool isCurved = false;
    bool isClipped = false;
};

/// The sums of the metric Bias, for one channel of a cell. See docs/metrics.md.
struct BiasSums {
    double difference = 0;
    double squares = 0;
    double allowed = 0; ///< How large the difference may be through rounding, clipping and an inexact fit.
    double magnitude = 0;

    void add(const BiasSums& other)
    {
        *this = {difference + other.difference, squares + other.squares, allowed + other.allowed,
                 magnitude + other.magnitude};
    }
};

/// The sums down a tile's columns, so that the loops vectorise.
enum Sum : size_t {
    Known,
    Differing,
    Excess,
    Detailed,
    Energy,
    Across,
    Down,
    AcrossSquared,
    DownSquared, // Of the difference times itself, `lag` pixels away.
    PlainEnergy,
    PlainBoth,
    Clipped,
    AlongX,
    SlopeX,
    AlongY,
    SlopeY,
    AlongCurve,
    Curve, // Of the difference times a probe, and of that probe squared.
    SumCount
};

struct Cell {
    std::array<double, SumCount> sums{};
    std::array<BiasSums, 3> bias{};
    double meanChanges = 0; ///< The sum over the channels of the square of the relative change.
    bool hasSpeck = false;

    /// Whether its differences go together over more pixels than noise does.
    bool hasShape(const Leeway& leeway) const
    {
        if (leeway.isFitted && sums[Energy] < 0.003 * 0.003 * sums[Known])
            return false;
        const auto isCoherent = [&](double sum, double squares, double energy) {
            return sum > 0.4 * energy && sum * sum > 24 * squares;
        };
        // At few samples most pixels are too dark, and only the plain differences of the bright ones make up for that.
        // Clipping takes those away.
        const bool losesPeaks =
            sums[Clipped] > 0.02 * sums[Known] || (leeway.isCurved && sums[Excess] > 0.08 * sums[Known]);
        const bool isSkew = sums[PlainBoth] < (losesPeaks ? 1.1 : 0.4) * sums[PlainEnergy];
        return hasSpeck || (!isSkew && (isCoherent(sums[Across], sums[AcrossSquared], sums[Energy]) ||
                                        isCoherent(sums[Down], sums[DownSquared], sums[Energy]) ||
                                        isCoherent(sums[Across] + sums[Down], sums[AcrossSquared] + sums[DownSquared],
                                                   2 * sums[Energy])));
    }
};

/// One channel of a tile, with a margin.
struct Differences {
    explicit Differences(size_t count)
        : plain(count), excess(count), sum(count), perMagnitude(count), rounding(count), clipped(count)
    {
    }

    std::vector<float> plain;
    std::vector<float> excess; ///< What is beyond rounding, relative to the magnitude: from -1 to 1.
    std::vector<float> sum;    ///< Of both sides.
    std::vector<float> perMagnitude;
    std::vector<float> rounding;
    std::vector<float> clipped; ///< 1 where the sides differ and one is at white.
};

FLIPSIDE_WIDE_LOOPS void takeDifferences(const Prediction& prediction, int channel, const Leeway& leeway,
                                         Differences& out)
{
    const float* expected = prediction.expected.at(channel, 0, 0);
    const float* actual = prediction.actual.at(channel, 0, 0);
    const float* slack = prediction.slack.at(channel, 0, 0);
    const float* known = prediction.known.data();
    float* __restrict plain = out.plain.data();
    float* __restrict excess = out.excess.data();
    float* __restrict sum = out.sum.data();
    float* __restrict perMagnitude = out.perMagnitude.data();
    float* __restrict rounding = out.rounding.data();
    float* __restrict clipped = out.clipped.data();
    const bool hasOpen = prediction.open.count() > 0;
    const float* open = hasOpen ? prediction.open.at(channel, 0, 0) : known;
    const float ofOpen = hasOpen ? 1 : 0;
    const float white = leeway.isClipped ? 0.999F : HUGE_VALF;
    const Leeway own = leeway;
    const float inexact = own.isFitted ? 0.002F : 0.0005F;
#pragma GCC ivdep
    for (size_t i = 0, count = out.plain.size(); i < count; ++i) {
        const float difference = (actual[i] - expected[i]) * known[i];
        const float magnitude = std::abs(actual[i]) + std::abs(expected[i]) + own.floor;
        const float step = 0.55F * own.rounding.stepAt(actual[i]) + slack[i];
        const float beyond = std::abs(difference) - step - inexact * magnitude;
        plain[i] = difference;
        sum[i] = actual[i] + expected[i];
        perMagnitude[i] = known[i] / magnitude;
        rounding[i] = step * known[i];
        const float brighter = actual[i] > expected[i] ? actual[i] : expected[i];
        clipped[i] = (brighter > white ? 1 : ofOpen * open[i]) * (beyond > 0 ? 1.0F : 0.0F);
        excess[i] = std::copysign(beyond > 0 ? beyond : 0, difference) * perMagnitude[i];
    }
}

float bounded(float value)
{
    return value < -1 ? -1 : value > 1 ? 1 : value;
}

/// The widest tile.
constexpr size_t columnCount = 256;
using Columns = std::array<float, columnCount>;

FLIPSIDE_WIDE_LOOPS void addRow(const Differences& in, const float* known, ptrdiff_t first, ptrdiff_t stride, int width,
                                ptrdiff_t lag, std::array<Columns, SumCount>& columns)
{
    const float* excess = in.excess.data() + first;
    const float* plain = in.plain.data() + first;
    const float* sum = in.sum.data() + first;
    const float* perMagnitude = in.perMagnitude.data() + first;
    const float* clipped = in.clipped.data() + first;
    known += first;
#pragma GCC ivdep
    for (ptrdiff_t x = 0; x < width; ++x) {
        const float across = excess[x] * excess[x + lag];
        const float down = excess[x] * excess[x + lag * stride];
        // The probes leave out the pixel itself, so that its noise does not count.
        const float slopeX = bounded((sum[x + 1] - sum[x - 1]) * perMagnitude[x]);
        const float slopeY = bounded((sum[x + stride] - sum[x - stride]) * perMagnitude[x]);
        const float curve = bounded((sum[x + 2] + sum[x - 2] + sum[x + 2 * stride] + sum[x - 2 * stride] -
                                     (sum[x + 1] + sum[x - 1] + sum[x + stride] + sum[x - stride])) *
                                    perMagnitude[x]);
        const float change = plain[x] * perMagnitude[x];
        columns[Known][x] += known[x];
        columns[Differing][x] += excess[x] != 0 ? 1.0F : 0.0F;
        columns[Excess][x] += std::abs(excess[x]);
        columns[Detailed][x] += std::abs(slopeX) + std::abs(slopeY) > 1e-4F ? 1.0F : 0.0F;
        columns[Energy][x] += excess[x] * excess[x];
        columns[PlainEnergy][x] += plain[x] * plain[x];
        columns[PlainBoth][x] += plain[x] * (plain[x + lag] + plain[x + lag * stride]);
        columns[Clipped][x] += clipped[x];
        columns[Across][x] += across;
        columns[Down][x] += down;
        columns[AcrossSquared][x] += across * across;
        columns[DownSquared][x] += down * down;
        columns[AlongX][x] += change * slopeX;
        columns[SlopeX][x] += slopeX * slopeX;
        columns[AlongY][x] += change * slopeY;
        columns[SlopeY][x] += slopeY * slopeY;
        columns[AlongCurve][x] += change * curve;
        columns[Curve][x] += curve * curve;
    }
}

struct BiasColumns {
    Columns block{}, magnitude{}, allowed{};
};

FLIPSIDE_WIDE_LOOPS void addBiasRow(const Differences& in, ptrdiff_t first, int width, const Leeway& leeway,
                                    BiasColumns& columns)
{
    const float* plain = in.plain.data() + first;
    const float* sum = in.sum.data() + first;
    const float* perMagnitude = in.perMagnitude.data() + first;
    const float* rounding = in.rounding.data() + first;
    const float* clipped = in.clipped.data() + first;
    const float ofFit = leeway.isFitted ? 0.005F : 0;
    const float ofCurve = leeway.isCurved ? 1 : 0;
    const float floor = leeway.floor;
#pragma GCC ivdep
    for (ptrdiff_t x = 0; x < width; ++x) {
        const float magnitude = perMagnitude[x] > 0 ? std::abs(sum[x]) : 0;
        // Noise that went through a curve shifts the mean by about its variance, and clipping hides what was above.
        const float variance = plain[x] * plain[x] * perMagnitude[x];
        columns.block[x] += plain[x];
        columns.magnitude[x] += perMagnitude[x] > 0 ? magnitude + floor : 0;
        columns.allowed[x] +=
            0.5F * rounding[x] + ofFit * magnitude + ofCurve * variance + clipped[x] * 1.5F * magnitude;
    }
}

/// Whether 3×3 pixels all differ one way, by about as much, and by far more than is usual around them. A firefly has a
/// peak instead.
bool isSpeckAt(const Differences& in, ptrdiff_t centre, ptrdiff_t stride, float threshold)
{
    const float sign = in.excess[centre] > 0 ? 1 : -1;
    float least = HUGE_VALF;
    float most = 0;
    for (const ptrdiff_t row : {centre - stride, centre, centre + stride}) {
        for (ptrdiff_t i = row - 1; i <= row + 1; ++i) {
            if (sign * in.excess[i] < threshold)
                return false;
            least = std::min(least, sign * in.plain[i]);
            most = std::max(most, sign * in.plain[i]);
        }
    }
    return least > 0.5F * most;
}

class Surveyor {
public:
    Surveyor(const Evidence& evidence, const Chain& chain)
        : evidence_(evidence), chain_(chain), leeway_(evidence, chain),
          count_((evidence.size().width() + cellSide - 1) / cellSide,
                 (evidence.size().height() + cellSide - 1) / cellSide),
          cells_(size_t(count_.width()) * count_.height())
    {
    }

    const Leeway& leeway() const { return leeway_; }
    const std::vector<Cell>& cells() const { return cells_; }

    /// Of one row of cells.
    void survey(const QRect& area)
    {
        const Prediction prediction = predict(evidence_, chain_, area.adjusted(-2, -2, leeway_.lag, leeway_.lag));
        const ptrdiff_t stride = prediction.actual.rowLength();
        Cell* const cells = &cells_[size_t(area.top() / cellSide) * count_.width() + area.left() / cellSide];
        Differences differences(prediction.known.size());
        std::array<Columns, SumCount> columns{};
        for (int c = 0; c < 3; ++c) {
            takeDifferences(prediction, c, leeway_, differences);
            for (int y = 0; y < area.height(); ++y)
                addRow(differences, prediction.known.data(), (y + 2) * stride + 2, stride, area.width(), leeway_.lag,
                       columns);
            addBias(differences, prediction, c, area.size(), cells);
            for (int left = 0; left < area.width() && c == 1; left += cellSide)
                cells[left / cellSide].hasSpeck = hasSpeck(differences, stride, area.size(), left, columns);
        }
        for (size_t sum = 0; sum < SumCount; ++sum) {
            for (int left = 0; left < area.width(); left += cellSide)
                cells[left / cellSide].sums[sum] = sumOf(columns[sum], left, cellSide);
        }
    }

    /// The mean over the cells of what their means and the probes account for. Few of a cell's pixels lie on edges, so
    /// the probes are summed over four cells.
    double systematic() const
    {
        double sum = 0;
        for (int top = 0; top < count_.height(); top += 2) {
            for (int left = 0; left < count_.width(); left += 2) {
                std::array<double, SumCount> sums{};
                for (int y = top; y < std::min(top + 2, count_.height()); ++y) {
                    for (int x = left; x < std::min(left + 2, count_.width()); ++x) {
                        const Cell& cell = cells_[size_t(y) * count_.width() + x];
                        std::ranges::transform(sums, cell.sums, sums.begin(), std::plus());
                        sum += std::sqrt(cell.meanChanges / 3) * cell.sums[Known];
                    }
                }
                double energy = 0;
                for (const Sum along : {AlongX, AlongY, AlongCurve})
                    energy += sums[along] * sums[along] / (sums[along + 1] + 1e-4 * sums[Known] + 1e-9);
                sum += std::sqrt(energy * sums[Known]);
            }
        }
        return sum;
    }

    /// By the test of the metric Bias, on ever larger cells.
    bool hasBias(double noise) const
    {
        // A fit spreads the bias that a curve or a cut gives to the noisy places over all the others.
        const double spread = leeway_.isFitted && leeway_.isCurved ? 0.15 * noise : 0;
        const double bound = 2 * std::log(2 * 4 * double(cells_.size()) / 0.001);
        for (int side = 1; side < 2 * std::max(count_.width(), count_.height()); side *= 2) {
            const int across = (count_.width() + side - 1) / side;
            std::vector<BiasSums> larger(3 * size_t(across) * ((count_.height() + side - 1) / side));
            for (int i = 0; i < int(cells_.size()); ++i) {
                for (size_t c = 0; c < 3; ++c)
                    larger[3 * size_t(i / count_.width() / side * across + i % count_.width() / side) + c].add(
                        cells_[i].bias[c]);
            }
            if (std::ranges::any_of(larger, [&](const BiasSums& sums) {
                    return sums.difference * sums.difference > bound * sums.squares &&
                           std::abs(sums.difference) > sums.allowed + spread * sums.magnitude;
                }))
                return true;
        }
        return false;
    }

private:
    static float sumOf(const Columns& columns, int left, int count)
    {
        std::array<float, blockSide> parts{};
        for (int x = left; x < left + count; x += blockSide) {
            for (int i = 0; i < blockSide; ++i)
                parts[i] += columns[x + i];
        }
        return (parts[0] + parts[1]) + (parts[2] + parts[3]);
    }

    void addBias(const Differences& differences, const Prediction& prediction, int channel, QSize size,
                 Cell* cells) const
    {
        const ptrdiff_t stride = prediction.actual.rowLength();
        BiasColumns columns;
        for (int top = 0; top < size.height(); top += blockSide) {
            columns.block = {};
            for (int y = top; y < std::min(top + blockSide, size.height()); ++y)
                addBiasRow(differences, (y + 2) * stride + 2, size.width(), leeway_, columns);
            for (int left = 0; left < size.width(); left += blockSide) {
                const double block = sumOf(columns.block, left, blockSide);
                cells[left / cellSide].bias[channel].add({block, block * block});
            }
        }
        for (int left = 0; left < size.width(); left += cellSide) {
            Cell& cell = cells[left / cellSide];
            cell.bias[channel].allowed = sumOf(columns.allowed, left, cellSide);
            cell.bias[channel].magnitude = sumOf(columns.magnitude, left, cellSide);
            const double change = cell.bias[channel].difference / (cell.bias[channel].magnitude + 1e-20);
            cell.meanChanges += std::min(1.0, change * change);
        }
    }

    static bool hasSpeck(const Differences& differences, ptrdiff_t stride, QSize size, int left,
                         const std::array<Columns, SumCount>& columns)
    {
        const float usual = sumOf(columns[Excess], left, cellSide) / (sumOf(columns[Known], left, cellSide) + 1);
        const float threshold = std::max(0.1F, 6 * usual);
        for (int y = 0; y < size.height() && usual > 0; ++y) {
            for (int x = left; x < std::min(left + cellSide, size.width()); ++x) {
                const ptrdiff_t centre = (y + 2) * stride + x + 2;
                if (std::abs(differences.excess[centre]) >= threshold &&
                    isSpeckAt(differences, centre, stride, threshold))
                    return true;
            }
        }
        return false;
    }

    const Evidence& evidence_;
    const Chain& chain_;
    const Leeway leeway_;
    const QSize count_;
    std::vector<Cell> cells_;
};

} // namespace

Remainder Remainder::of(const Evidence& evidence, const Chain& chain, const Execution& execution)
{
    Surveyor surveyor(evidence, chain);
    forEachTile(evidence.size(), execution, [&](const QRect& area) { surveyor.survey(area); });
    std::array<double, SumCount> total{};
    Remainder remainder;
    int detailed = 0;
    int noisy = 0;
    int shaped = 0;
    for (const Cell& cell : surveyor.cells()) {
        std::ranges::transform(total, cell.sums, total.begin(), std::plus());
        detailed += int(cell.sums[Detailed] > 0.1 * cell.sums[Known]);
        const bool hasShape = cell.hasShape(surveyor.leeway());
        shaped += int(hasShape);
        noisy += int(!hasShape && cell.sums[Differing] > 0.02 * cell.sums[Known]);
    }
    const double known = total[Known] + 1e-9;
    remainder.share = total[Differing] / known;
    remainder.difference = total[Excess] / known;
    remainder.systematic = surveyor.systematic() / known;
    remainder.isRounding =
        total[Known] > 0 && total[Differing] <= 1e-3 * known && total[Energy] <= 1e-4 * total[Differing] && shaped == 0;
    remainder.isMostlyNoise = 2 * noisy > detailed && noisy > 2 * shaped && total[Differing] > 0.05 * total[Detailed];
    remainder.isNoise = remainder.isMostlyNoise && shaped == 0 && !surveyor.hasBias(remainder.difference);
    return remainder;
}

} // namespace flipside::causes
